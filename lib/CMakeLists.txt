find_package(nlohmann_json REQUIRED)

# The core works on bytes in memory. It uses no files, threads, SQLite or libarchive; tests/core/ holds it to that.
add_library(h3m_core OBJECT)
add_library(h3mkit::core ALIAS h3m_core)
# The whole library has the core in it.
add_library(h3m STATIC $<TARGET_OBJECTS:h3m_core>)
add_library(h3mkit::h3m ALIAS h3m)

# Each is a folder or a file of h3m/. All the rest is in the core.
set(outside_the_core
  catalogue index sql_rules
  diff/detail/compare/collections.cpp diff/review_paths.cpp
  lint/baseline.cpp lint/configuration.cpp lint/fix.cpp lint/linter.cpp lint/reporter.cpp
  lint/detail/path_pattern.cpp lint/detail/reference.cpp lint/detail/reporters lint/detail/rule_planner.cpp
  source/detail source/game_sprites.cpp source/input.cpp source/load_paths.cpp source/read_file.cpp source/walk.cpp
  source/write_file.cpp)

# Takes the files at or below these paths out of a list, and names them in `taken`.
function(take_sources list taken)
  list(JOIN ARGN "|" paths)
  set(${taken} ${${list}})
  list(FILTER ${taken} INCLUDE REGEX "/lib/h3m/(${paths})(/|$)")
  list(REMOVE_ITEM ${list} ${${taken}})
  return(PROPAGATE ${list} ${taken})
endfunction()

h3mkit_add_sources(h3m_core "${CMAKE_CURRENT_SOURCE_DIR}/h3m" ${H3MKIT_UNITY})
get_target_property(sources h3m_core SOURCES)
if(EMSCRIPTEN)  # The web page has no use for these, and no SQLite.
  take_sources(sources unused catalogue index merge sql_rules translation)
endif()
take_sources(sources outside ${outside_the_core})
set_target_properties(h3m_core PROPERTIES SOURCES "${sources}")
target_sources(h3m PRIVATE ${outside})

# These come first: a static libarchive needs zlib and liblzma after it.
if(NOT EMSCRIPTEN)
  target_link_libraries(h3m
    PRIVATE SQLite3::SQLite3 PkgConfig::re2 PkgConfig::libutf8proc Snowball::stemmer Threads::Threads ${CMAKE_DL_LIBS})
endif()
target_link_libraries(h3m PRIVATE LibArchive::LibArchive PkgConfig::tomlplusplus)
foreach(target h3m_core h3m)
  h3mkit_configure(${target})
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON
    UNITY_BUILD ${H3MKIT_UNITY} UNITY_BUILD_MODE GROUP)
  if(NOT MSVC AND NOT EMSCRIPTEN)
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
