find_package(nlohmann_json REQUIRED)

add_library(h3m STATIC)
add_library(h3mkit::h3m ALIAS h3m)
h3mkit_configure(h3m)
h3mkit_add_sources(h3m "${CMAKE_CURRENT_SOURCE_DIR}/h3m" ${H3MKIT_UNITY})
target_include_directories(h3m PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
set_target_properties(h3m PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
if(NOT MSVC)
  target_compile_options(h3m PRIVATE -fno-semantic-interposition)
endif()
target_compile_definitions(h3m PRIVATE H3MKIT_VERSION="${PROJECT_VERSION}")
target_link_libraries(h3m
  PUBLIC fmt::fmt
  PRIVATE Threads::Threads ZLIB::ZLIB PNG::PNG SQLite3::SQLite3 LibArchive::LibArchive Iconv::Iconv ${CMAKE_DL_LIBS}
          LibLZMA::LibLZMA PkgConfig::libdeflate PkgConfig::libxxhash PkgConfig::tomlplusplus
          "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")

# See source/detail/archives/libarchive_stream.cpp. The linker leaves out a library to which nothing refers.
file(REAL_PATH "${LibArchive_LIBRARY}" libarchive)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND libarchive MATCHES "^(.*)/(libarchive\\.so\\.[0-9]+)")
  if(CMAKE_MATCH_1 IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES)
    target_compile_definitions(h3m PRIVATE H3MKIT_LIBARCHIVE_FILE="${CMAKE_MATCH_2}")
  endif()
endif()

# A folder that compiles data files in says so in its own embed.cmake.
file(GLOB embeds CONFIGURE_DEPENDS h3m/*/embed.cmake)
foreach(embed IN LISTS embeds)
  include("${embed}")
endforeach()
