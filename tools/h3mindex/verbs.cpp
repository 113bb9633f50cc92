#include "h3mindex/verbs.hpp"

#include "h3m/index/detail/store/database.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::index::verbs {

void add_database_option(cli::Command& verb, std::filesystem::path& database) {
  database = "maps.db";
  verb.option("--db", "FILE", database, "The index");
}

void add_result_options(cli::Command& verb, ResultOptions& options, bool text_is_table) {
  add_database_option(verb, options.database);
  using enum ResultFormat;
  std::vector<std::pair<std::string, ResultFormat>> formats{
      {"text", table}, {"csv", csv}, {"json", json}, {"jsonl", jsonl}, {"markdown", markdown}};
  if (text_is_table) formats.insert(formats.begin() + 1, {"table", table});
  verb.choice<ResultFormat>("--format", options.format, formats, "The form of the results");
  cli::add_output_option(verb, options.output);
}

cli::Output open_output(cli::Context& context, const ResultOptions& options) {
  const std::string database = to_utf8(options.database);
  cli::refuse_to_overwrite(options.output, {&database, 1});
  return {context, options.output};
}

ResultWriter result_writer(cli::Output& output, std::vector<std::string> columns, ResultFormat format,
                           std::size_t widest_cell) {
  return {std::move(columns),
          {format, output.color(), output.is_terminal() ? widest_cell : 0},
          [&output](std::string_view text) { output.write(text); }};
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
