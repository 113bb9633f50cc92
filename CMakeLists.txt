cmake_minimum_required(VERSION 3.25)
project(h3mkit VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Lint, diff, round-trip and index Heroes of Might and Magic III maps")

option(H3MKIT_BUILD_TOOLS "Build the five commands" ${PROJECT_IS_TOP_LEVEL})
option(H3MKIT_BUILD_TESTS "Offer the targets `tests` and `benchmarks`" OFF)
option(H3MKIT_UNITY "Compile each folder of the library as one unit, which makes a clean build faster" ON)
option(H3MKIT_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

add_subdirectory(lib)
add_subdirectory(rules)
if(H3MKIT_BUILD_TOOLS)
  add_subdirectory(tools)
endif()
if(H3MKIT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
