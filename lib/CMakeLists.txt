find_package(nlohmann_json REQUIRED)

# The core works on bytes in memory. It uses no files, threads, SQLite or libarchive; tests/core/ holds it to that.
add_library(h3m_core OBJECT)
add_library(h3mkit::core ALIAS h3m_core)
# The whole library has the core in it.
add_library(h3m STATIC $<TARGET_OBJECTS:h3m_core>)
add_library(h3mkit::h3m ALIAS h3m)

set(outside_the_core
  source/ index/ sql_rules/
  diff/review_paths diff/detail/compare/collections
  lint/baseline lint/configuration lint/fix\\. lint/linter lint/reporter lint/detail/path_pattern lint/detail/reporters/
  lint/detail/reference lint/detail/rule_planner)
set(in_the_core_after_all source/game_sprite_names source/load\\. source/paths)
list(JOIN outside_the_core "|" outside)
list(JOIN in_the_core_after_all "|" inside)
h3mkit_add_sources(h3m_core "${CMAKE_CURRENT_SOURCE_DIR}/h3m" ${H3MKIT_UNITY})
get_target_property(core h3m_core SOURCES)
set(rest ${core})
list(FILTER rest INCLUDE REGEX "/lib/h3m/(${outside})")
list(FILTER rest EXCLUDE REGEX "/lib/h3m/(${inside})")
list(REMOVE_ITEM core ${rest})
set_target_properties(h3m_core PROPERTIES SOURCES "${core}")
target_sources(h3m PRIVATE ${rest})

# These come first: a static libarchive needs zlib and liblzma after it.
target_link_libraries(h3m
  PRIVATE Threads::Threads SQLite3::SQLite3 LibArchive::LibArchive PkgConfig::tomlplusplus ${CMAKE_DL_LIBS})
foreach(target h3m_core h3m)
  h3mkit_configure(${target})
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON
    UNITY_BUILD ${H3MKIT_UNITY} UNITY_BUILD_MODE GROUP)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  endif()
  target_compile_definitions(${target} PRIVATE H3MKIT_VERSION="${PROJECT_VERSION}")
  target_link_libraries(${target}
    PUBLIC fmt::fmt
    PRIVATE ZLIB::ZLIB PNG::PNG LibLZMA::LibLZMA PkgConfig::libdeflate PkgConfig::libxxhash
            "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
endforeach()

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
