find_package(GTest REQUIRED)
include(GoogleTest)

# Test code is compiled without optimisation, which halves its build time; the library under test keeps its own.
function(h3mkit_configure_test target)
  h3mkit_configure(${target})
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -O0)
  endif()
endfunction()

# The preset `fuzz` builds only the fuzzer. It needs just the readers, and sanitizers make compiling slow.
if(H3MKIT_FUZZ)
  get_target_property(sources h3m SOURCES)
  set(readers model/ names/ text/ format/ edit/blank_map translation/po_ translation/detail/po_
    game/game_archive game/def game/pcx game/detail/picture_reader picture/image)
  list(JOIN readers "|" readers)
  list(FILTER sources INCLUDE REGEX "/lib/(embedded/|h3m/(${readers}))")
  set_target_properties(h3m PROPERTIES SOURCES "${sources}")
  add_executable(fuzzer fuzzer/main.cpp fuzz/targets.cpp
    support/game_files.cpp support/map_builder.cpp support/pieces.cpp support/random_map.cpp)
  h3mkit_configure_test(fuzzer)
  target_include_directories(fuzzer PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
  target_link_libraries(fuzzer PRIVATE h3mkit::h3m ZLIB::ZLIB)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  return()
endif()

add_library(test_support STATIC EXCLUDE_FROM_ALL)
h3mkit_configure_test(test_support)
h3mkit_add_sources(test_support "${CMAKE_CURRENT_SOURCE_DIR}/support" ${H3MKIT_UNITY})
target_include_directories(test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(test_support PRIVATE
  H3MKIT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" H3MKIT_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
target_link_libraries(test_support PUBLIC
  h3mkit::h3m $<TARGET_NAME_IF_EXISTS:h3m_rules> GTest::gmock ZLIB::ZLIB SQLite::SQLite3 LibArchive::LibArchive)

# Each folder that holds *_test.cpp files is one test program, <folder>_tests.
add_custom_target(tests)
file(GLOB_RECURSE test_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
list(TRANSFORM test_files REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  add_executable(${folder}_tests EXCLUDE_FROM_ALL)
  h3mkit_configure_test(${folder}_tests)
  h3mkit_add_sources(${folder}_tests "${CMAKE_CURRENT_SOURCE_DIR}/${folder}" ${H3MKIT_UNITY})
  target_link_libraries(${folder}_tests PRIVATE test_support GTest::gmock_main)
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
    PROPERTIES LABELS ${folder} TIMEOUT 600)
  add_dependencies(tests ${folder}_tests)
endforeach()
if(TARGET commands)
  add_dependencies(tests commands)
  target_link_libraries(cli_tests PRIVATE h3mkit_cli)
endif()

# Each file in benchmarks/ is one program, <file name>.
add_custom_target(benchmarks)
file(GLOB benchmark_files CONFIGURE_DEPENDS benchmarks/*_benchmark.cpp)
if(benchmark_files)
  find_package(benchmark REQUIRED)
endif()
foreach(file IN LISTS benchmark_files)
  cmake_path(GET file STEM name)
  add_executable(${name} EXCLUDE_FROM_ALL "${file}")
  h3mkit_configure(${name})
  target_link_libraries(${name} PRIVATE test_support benchmark::benchmark)
  add_dependencies(benchmarks ${name})
  if(TARGET commands)
    add_dependencies(${name} commands)
  endif()
endforeach()

# Puts the fuzzer's entry points among the units that clang-tidy checks.
add_library(fuzzer_entry OBJECT EXCLUDE_FROM_ALL fuzzer/main.cpp)
h3mkit_configure(fuzzer_entry)
target_link_libraries(fuzzer_entry PRIVATE test_support)
