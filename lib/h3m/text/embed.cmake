h3mkit_embed(h3m_core language_statistics
  "${CMAKE_CURRENT_LIST_DIR}/statistics/*.pairs" "${CMAKE_CURRENT_LIST_DIR}/statistics/*.characters")
