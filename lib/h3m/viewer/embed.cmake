file(GLOB_RECURSE page_code CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/page/*.css" "${CMAKE_CURRENT_LIST_DIR}/page/*.js")

# The page's security policy names each script and style by its hash. NAME.sha256 holds that in hexadecimal digits.
set(page_hashes "${CMAKE_CURRENT_BINARY_DIR}/page_hashes")
foreach(path IN LISTS page_code)
  file(SHA256 "${path}" hash)
  cmake_path(GET path FILENAME name)
  file(CONFIGURE OUTPUT "${page_hashes}/${name}.sha256" CONTENT "${hash}")
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page_code})

h3mkit_embed(h3m_core viewer_files
  "${CMAKE_CURRENT_LIST_DIR}/page/body.html" ${page_code} "${page_hashes}/*.sha256")
