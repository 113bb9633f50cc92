find_package(GTest REQUIRED)
include(GoogleTest)

# Test code is compiled without optimisation, which halves its build time; the library under test keeps its own.
function(h3mkit_configure_test target)
  h3mkit_configure(${target})
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -O0)
  endif()
  if(H3MKIT_PRECOMPILE AND target STREQUAL "test_support")
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <filesystem> <functional> <map> <optional> <random>
      <set> <span> <string> <unordered_map> <variant> <vector> <fmt/format.h> <gmock/gmock.h>)
  elseif(H3MKIT_PRECOMPILE)
    target_precompile_headers(${target} REUSE_FROM test_support)
  endif()
endfunction()

add_library(test_support STATIC EXCLUDE_FROM_ALL)
h3mkit_configure_test(test_support)
h3mkit_add_sources(test_support "${CMAKE_CURRENT_SOURCE_DIR}/support" ${H3MKIT_UNITY})
target_include_directories(test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
set_property(SOURCE support/locations.cpp PROPERTY COMPILE_DEFINITIONS
  H3MKIT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" H3MKIT_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
target_link_libraries(test_support PUBLIC h3mkit::h3m $<TARGET_NAME_IF_EXISTS:h3m_rules>
  GTest::gmock ZLIB::ZLIB LibLZMA::LibLZMA SQLite3::SQLite3 LibArchive::LibArchive)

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

# A program with all of the core and the rules, and nothing else of the library.
add_executable(core_only EXCLUDE_FROM_ALL core/main.cpp)
h3mkit_configure(core_only)
target_include_directories(core_only PRIVATE "${PROJECT_SOURCE_DIR}/rules/include")
target_link_libraries(core_only PRIVATE h3mkit::core $<TARGET_FILE:h3m_rules>)
add_dependencies(core_only h3m_rules)
add_dependencies(tests core_only)
add_test(NAME Core.ReadsLintsComparesAndMergesByItself COMMAND core_only)
if(CMAKE_NM)
  add_test(NAME Core.UsesNoFilesOrThreads COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}"
    "-DOBJECTS=$<TARGET_OBJECTS:h3m_core>;$<TARGET_FILE:h3m_rules>" -P "${CMAKE_CURRENT_SOURCE_DIR}/core/symbols.cmake")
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

if(H3MKIT_FUZZ)
  add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer/main.cpp fuzz/targets.cpp)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
else()
  # Puts the fuzzer's entry points among the units that clang-tidy checks.
  add_library(fuzzer OBJECT EXCLUDE_FROM_ALL fuzzer/main.cpp)
endif()
h3mkit_configure_test(fuzzer)
target_link_libraries(fuzzer PRIVATE test_support)
