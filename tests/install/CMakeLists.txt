# A program outside the project. .ci/install.sh builds it in both ways.
cmake_minimum_required(VERSION 3.25)
project(count_towns LANGUAGES CXX)

if(H3MKIT_URL)
  include(FetchContent)
  FetchContent_Declare(h3mkit GIT_REPOSITORY "${H3MKIT_URL}" GIT_TAG "${H3MKIT_TAG}")
  FetchContent_MakeAvailable(h3mkit)
else()
  find_package(h3mkit 1.0 REQUIRED)
endif()

add_executable(count_towns count_towns.cpp)
target_link_libraries(count_towns PRIVATE h3mkit::h3m)
