h3mkit_embed(h3m index_migrations "${PROJECT_SOURCE_DIR}/db/migrations/*.sql")
h3mkit_embed(h3m index_one_map "${PROJECT_SOURCE_DIR}/db/one_map.sql")
h3mkit_embed(h3m index_queries "${PROJECT_SOURCE_DIR}/db/queries/*.sql")
h3mkit_embed(h3m index_letter_triples "${PROJECT_SOURCE_DIR}/lib/h3m/text/statistics/*.triples")
