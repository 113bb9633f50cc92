#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/output.hpp"
#include "h3m/index/detail/query/result_writer.hpp"

namespace h3m::index::verbs {

void add_update(cli::Command& parent);
void add_forget(cli::Command& parent);
void add_query(cli::Command& parent);
void add_schema(cli::Command& parent);
void add_search(cli::Command& parent);
void add_dupes(cli::Command& parent);
void add_similar(cli::Command& parent);
void add_site(cli::Command& parent);

/// Adds --db, and gives the variable its default.
void add_database_option(cli::Command& verb, std::filesystem::path& database);

/// The options of every verb that asks the index something.
struct ResultOptions {
  std::filesystem::path database;
  ResultFormat format = ResultFormat::table;
  std::filesystem::path output;
};

/// Adds --db, --format and -o. Where the text is a table, "table" is another word for it.
void add_result_options(cli::Command& verb, ResultOptions& options, bool text_is_table = false);

/// Where -o says, unless that is the index.
cli::Output open_output(cli::Context& context, const ResultOptions& options);

/// On a terminal, a table's cells are cut to `widest_cell`.
ResultWriter result_writer(cli::Output& output, std::vector<std::string> columns, ResultFormat format,
                           std::size_t widest_cell = 0);

/// Opens an index for reading and calls `read` with it. An error of SQLite then names the file.
void read_index(const std::filesystem::path& database, const std::function<void(Connection&)>& read);

}  // namespace h3m::index::verbs
