#include "h3m/index/detail/query/query.hpp"

#include <fmt/format.h>

#include <cstdio>

#include "h3m/index/detail/query/read_only.hpp"
#include "h3m/index/detail/query/text_place.hpp"
#include "h3m/index/detail/store/database.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {
namespace {

constexpr std::size_t widest_cell_on_a_terminal = 60;

struct QueryArguments {
  ResultOptions result;
  std::vector<std::string> words;  ///< The query, unless it is in a file, and then the values.
  std::optional<std::string> file;
  NamedValues parameters;
  int timeout = 0;
  bool list = false;
  bool show = false;
  bool verbose = false;
  bool byte_order_mark = false;
};

struct SqlText {
  std::string origin;  ///< For messages.
  std::string text;
};

SqlText sql_in_file(const std::string& path) { return {path == "-" ? "SQL" : path, read_text_file(to_path(path))}; }

SqlText sql_named_by(const std::string& word) {
  std::vector<std::string_view> names;
  for (const SavedQuery& query : saved_queries()) {
    if (query.name == word) return {word, std::string(query.sql)};
    names.push_back(query.name);
  }
  std::error_code unknown;
  const bool is_one_word = !word.empty() && word.find_first_of(" \t\r\n(*;") == std::string::npos;
  if (word == "-" || (word.ends_with(".sql") && (is_one_word || std::filesystem::exists(to_path(word), unknown)))) {
    return sql_in_file(word);
  }
  if (!is_one_word) return {"SQL", word};
  const std::string hint = did_you_mean(word, names);
  throw cli::UsageError(fmt::format("\"{}\" is neither a whole query nor a saved one{}", word,
                                    hint.empty() ? "; put SQL in quotes, or see --list" : hint));
}

SqlText sql_of(const QueryArguments& arguments) {
  if (arguments.file) return sql_in_file(*arguments.file);
  if (!arguments.words.empty()) return sql_named_by(arguments.words.front());
  if (platform::is_terminal(stdin)) throw cli::UsageError("give SQL, the name of a saved query, or --file");
  return sql_in_file("-");
}

void list_saved_queries(const QueryArguments& arguments, cli::Output& output) {
  ResultWriter writer = result_writer(output, {"name", "defaults", "summary"}, arguments.result.format);
  for (const SavedQuery& query : saved_queries()) {
    std::string defaults;
    for (const auto& [name, value] : defaults_in(query.sql)) {
      defaults += fmt::format("{}{}={}", defaults.empty() ? "" : ", ", name, value);
    }
    writer.add({std::string(query.name), defaults.empty() ? Value() : Value(defaults), std::string(query.summary)});
  }
  writer.finish();
}

void report_mistake(const SqlText& sql, const SqlError& error, cli::Context& context) {
  if (!error.offset()) return context.report(sql.origin, error.what());
  const auto [line, column] = place_of(sql.text, *error.offset());
  context.report(fmt::format("{}:{}:{}", sql.origin, line, column), error.what());
  const std::string picture = point_at(sql.text, *error.offset());
  context.note("    " + picture.substr(0, picture.find('\n')));
  context.note("    " + picture.substr(picture.find('\n') + 1));
}

void write_rows(ReadOnlyConnection& index, const SqlText& sql, const QueryArguments& arguments, cli::Output& output) {
  if (!checks_the_file(sql.text)) index.use_unicode();
  Statement statement = index.prepare(sql.text);
  const std::size_t query_words = arguments.file || arguments.words.empty() ? 0 : 1;
  bind_values(statement, arguments.parameters, std::span(arguments.words).subspan(query_words), defaults_in(sql.text));
  if (arguments.byte_order_mark) output.write("\uFEFF");
  ResultWriter writer = result_writer(output, column_names_of(statement), arguments.result.format,
                                      arguments.verbose ? 0 : widest_cell_on_a_terminal);
  index.for_each_row(
      statement, [&](const Statement& row) { writer.add(values_of(row)); },
      arguments.timeout > 0 ? std::optional(std::chrono::seconds(arguments.timeout)) : std::nullopt);
  writer.finish();
}

cli::ExitCode run_query(const QueryArguments& arguments, cli::Context& context) {
  if (arguments.byte_order_mark && arguments.result.format != ResultFormat::csv)
    throw cli::UsageError("--bom is for --format csv");
  cli::Output output = open_output(context, arguments.result);
  if (arguments.list) {
    list_saved_queries(arguments, output);
    output.commit();
    return cli::ExitCode::clean;
  }
  const SqlText sql = sql_of(arguments);
  cli::refuse_to_overwrite(arguments.result.output, {&sql.origin, 1});
  if (arguments.show) {
    output.write(sql.text);
    output.commit();
    return cli::ExitCode::clean;
  }
  ReadOnlyConnection index(open_for_reading(arguments.result.database));
  try {
    write_rows(index, sql, arguments, output);
  } catch (const SqlError& error) {
    report_mistake(sql, error, context);
    if (std::string_view(error.what()).starts_with("no such ") && !is_current_schema(index.unguarded()))
      context.note("the index is from an older release; \"h3mindex update\" adds the new columns and views");
    return cli::ExitCode::failure;
  }
  output.commit();
  if (index.reads("stored_starts") && !has_starts(index.unguarded()))
    context.note("the view starts is empty; \"h3mindex update --starts\" fills it");
  return cli::ExitCode::clean;
}

cli::Command::Target parameter_target(NamedValues& parameters) {
  cli::Command::Target target([&parameters](const std::string& given) {
    const std::size_t start = given.find_first_not_of(":@$?");
    const std::size_t sign = given.find('=');
    if (sign == std::string::npos || sign == start) {
      throw cli::UsageError(fmt::format("\"{}\" is not NAME=VALUE", given));
    }
    parameters[given.substr(start, sign - start)] = given.substr(sign + 1);
  });
  target.is_list = true;
  return target;
}

}  // namespace

void add_query(cli::Command& parent) {
  cli::Command& verb = parent.verb("query", "Run SQL, or a saved query, without changing the index");
  auto& arguments = verb.keep<QueryArguments>();
  verb.positional("SQL", arguments.words,
                  "One SELECT, the name of a saved query, a .sql file, or - for standard input; then the values of its "
                  "parameters, in order")
      .optional();
  verb.option("--file", "FILE", arguments.file, "Read the SQL from this file");
  verb.option("-p,--param", "NAME=VALUE", parameter_target(arguments.parameters), "The value of :NAME in the SQL");
  add_result_options(verb, arguments.result, true);
  verb.flag("-v,--verbose", arguments.verbose, "Do not cut long cells of a table on a terminal");
  verb.flag("--bom", arguments.byte_order_mark, "Begin CSV with a byte-order mark, which Excel needs to see UTF-8");
  verb.number("--timeout", arguments.timeout, 1, 86'400, "The time limit of the query").value_name = "SECONDS";
  verb.flag("--list", arguments.list, "List the saved queries");
  verb.flag("--show", arguments.show, "Print the SQL of a saved query, and do not run it");
  verb.describe("\"h3mindex schema\" describes the views.");
  verb.example("h3mindex query \"SELECT path, name FROM maps WHERE size = :size\" --param size=36", "The small maps");
  verb.example("h3mindex query artifact \"Angel Wings\"", "A saved query, with the value of its parameter");
  verb.example("h3mindex query --format csv --bom catalogue -o maps.csv", "A list for a spreadsheet");
  verb.action([&arguments](cli::Context& context) { return run_query(arguments, context); });
}

}  // namespace h3m::index::verbs
