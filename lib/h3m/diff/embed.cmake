h3mkit_embed(h3m_core diff_page_files "${CMAKE_CURRENT_LIST_DIR}/page/review.*")
