find_package(CLI11 REQUIRED)

# What the commands share: arguments, common options, the terminal, exit codes.
add_library(h3mkit_cli STATIC)
h3mkit_configure(h3mkit_cli)
h3mkit_add_sources(h3mkit_cli "${CMAKE_CURRENT_SOURCE_DIR}/cli" ${H3MKIT_UNITY})
target_include_directories(h3mkit_cli PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(h3mkit_cli PUBLIC h3mkit::h3m PRIVATE CLI11::CLI11)

add_custom_target(commands)
file(GLOB mains CONFIGURE_DEPENDS */main.cpp)
foreach(main IN LISTS mains)
  cmake_path(GET main PARENT_PATH folder)
  cmake_path(GET folder FILENAME command)
  add_executable(${command}_command)
  h3mkit_configure(${command}_command)
  h3mkit_add_sources(${command}_command "${folder}" ${H3MKIT_UNITY})
  target_link_libraries(${command}_command PRIVATE h3mkit_cli $<TARGET_NAME_IF_EXISTS:h3m_rules>)
  set_target_properties(${command}_command PROPERTIES
    OUTPUT_NAME ${command} RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  add_dependencies(commands ${command}_command)
  list(APPEND names ${command})
endforeach()
set(H3MKIT_COMMANDS ${names} PARENT_SCOPE)
