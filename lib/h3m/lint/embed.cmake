h3mkit_embed(h3m lint_page_files "${CMAKE_CURRENT_LIST_DIR}/detail/reporters/report.css")
