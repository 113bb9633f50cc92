# The file <family>/<name>.cpp defines `extern const Rule <name>` in h3m::lint::rules. What the rules of a family share
# lies in <family>/detail/, and what several families share in detail/.
add_library(h3m_rules STATIC)
add_library(h3mkit::rules ALIAS h3m_rules)
h3mkit_configure(h3m_rules)
set_target_properties(h3m_rules PROPERTIES EXPORT_NAME rules POSITION_INDEPENDENT_CODE ON)
target_include_directories(h3m_rules
  PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>" PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(h3m_rules PUBLIC h3mkit::h3m)

# Always a unit for each family: a rule is far shorter than the headers that it includes.
h3mkit_add_sources(h3m_rules "${CMAKE_CURRENT_SOURCE_DIR}" ON)

file(GLOB files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.cpp)
list(FILTER files EXCLUDE REGEX "^detail/")
set(declarations "")
set(additions "")
foreach(file IN LISTS files)
  cmake_path(GET file PARENT_PATH family)
  cmake_path(GET file STEM name)
  string(APPEND declarations "extern const Rule ${name};\n")
  string(APPEND additions "  add(\"${family}\", rules::${name});\n")
endforeach()
configure_file(registry.cpp.in registry.cpp @ONLY)
target_sources(h3m_rules PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/registry.cpp")

# examples/<id>.txt is what a rule says about its example in tests/examples/. The target `snapshots` writes these files
# and docs/rules.md again.
h3mkit_embed(h3m_rules rule_example_files "${CMAKE_CURRENT_SOURCE_DIR}/examples/*.txt")
if(H3MKIT_BUILD_TESTS AND NOT H3MKIT_FUZZ)
  add_custom_target(snapshots
    COMMAND "${CMAKE_COMMAND}" -E env H3M_UPDATE_SNAPSHOTS=1 "$<TARGET_FILE:examples_tests>" --gtest_brief=1
    VERBATIM)
  add_dependencies(snapshots examples_tests)
endif()
