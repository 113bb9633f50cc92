h3mkit_embed(h3m catalogue_files
  "${CMAKE_CURRENT_LIST_DIR}/page/*.css" "${CMAKE_CURRENT_LIST_DIR}/page/*.html" "${CMAKE_CURRENT_LIST_DIR}/page/*.js")
