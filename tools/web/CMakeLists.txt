# The C interface. The web page calls it, and so can other programs.
add_library(h3mkit_interface OBJECT EXCLUDE_FROM_ALL)
h3mkit_configure(h3mkit_interface)
h3mkit_add_sources(h3mkit_interface "${CMAKE_CURRENT_SOURCE_DIR}" ${H3MKIT_UNITY})
set_target_properties(h3mkit_interface PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(h3mkit_interface PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}/include" PRIVATE ..)
target_link_libraries(h3mkit_interface PUBLIC h3mkit::rules)

if(NOT EMSCRIPTEN)
  add_library(h3mkit_c SHARED EXCLUDE_FROM_ALL)
  target_link_libraries(h3mkit_c PRIVATE h3mkit_interface)
  set_target_properties(h3mkit_c PROPERTIES
    OUTPUT_NAME h3mkit LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib" WINDOWS_EXPORT_ALL_SYMBOLS ON)
  return()
endif()

add_executable(h3mkit_module)
target_link_libraries(h3mkit_module PRIVATE h3mkit_interface)
set_target_properties(h3mkit_module PROPERTIES OUTPUT_NAME h3mkit RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
add_dependencies(commands h3mkit_module)

set(functions malloc free h3mkit_version h3mkit_open h3mkit_close h3mkit_set h3mkit_choices h3mkit_lint h3mkit_diff
  h3mkit_fix h3mkit_view)
list(JOIN functions ",_" functions)
target_link_options(h3mkit_module PRIVATE --no-entry -lworkerfs.js -sASSERTIONS=0
  -sMODULARIZE -sEXPORT_NAME=startH3mkit -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0
  -sEXPORTED_FUNCTIONS=_${functions}
  -sEXPORTED_RUNTIME_METHODS=FS,WORKERFS,HEAPU8,HEAPU32,UTF8ToString,stringToNewUTF8,addFunction
  -sALLOW_MEMORY_GROWTH -sALLOW_TABLE_GROWTH
  # As much stack as on Linux, for the limits on nesting. Below the data, an overflow stops the module at once.
  -sSTACK_SIZE=8MB -Wl,--stack-first)
