h3mkit_embed(h3m diff_page_files "${CMAKE_CURRENT_LIST_DIR}/page/review.*")
