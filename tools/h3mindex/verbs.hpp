#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "h3m/index/detail/result_writer.hpp"

namespace h3m::index::verbs {

void add_update(cli::Command& parent);
void add_forget(cli::Command& parent);
void add_query(cli::Command& parent);
void add_schema(cli::Command& parent);
void add_search(cli::Command& parent);
void add_dupes(cli::Command& parent);
void add_similar(cli::Command& parent);

/// Adds --db, and gives the variable its default.
void add_database_option(cli::Command& verb, std::filesystem::path& database);

/// Adds --format. `plain` is the word for the format that people read; "table" and "text" both work.
void add_format_option(cli::Command& verb, ResultFormat& format, const std::string& plain = "table");

/// Writes to standard output. On a terminal, a table's cells are cut to `widest_cell`.
ResultWriter result_writer(cli::Context& context, std::vector<std::string> columns, ResultFormat format,
                           std::size_t widest_cell = 0);

/// Opens an index for reading and calls `read` with it. An error of SQLite then names the file.
void read_index(const std::filesystem::path& database, const std::function<void(Connection&)>& read);

}  // namespace h3m::index::verbs
