#include "h3mindex/verbs.hpp"

#include "h3m/index/detail/database.hpp"

namespace h3m::index::verbs {

void add_database_option(cli::Command& verb, std::filesystem::path& database) {
  database = "maps.db";
  verb.option("--db", "FILE", database, "The index");
}

void add_format_option(cli::Command& verb, ResultFormat& format, const std::string& plain) {
  using enum ResultFormat;
  verb.choice<ResultFormat>("--format", format,
                            {{plain, table},
                             {plain == "table" ? "text" : "table", table},
                             {"csv", csv},
                             {"json", json},
                             {"jsonl", jsonl},
                             {"markdown", markdown}},
                            "How to write the result");
}

ResultWriter result_writer(cli::Context& context, std::vector<std::string> columns, ResultFormat format,
                           std::size_t widest_cell) {
  return {std::move(columns),
          {format, context.color(), context.is_terminal() ? widest_cell : 0},
          [&context](std::string_view text) { context.print(text); }};
}

void read_index(const std::filesystem::path& database, const std::function<void(Connection&)>& read) {
  try {
    Connection connection = open_for_reading(database);
    read(connection);
  } catch (const SqlError& error) {
    throw error_in(database, error);
  }
}

}  // namespace h3m::index::verbs
