#include "h3m/index/detail/search/search.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "h3m/analysis/map_view.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3mindex/record_writer.hpp"
#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {
namespace {

constexpr std::size_t hits_on_a_terminal = 50;

struct SearchArguments {
  ResultOptions result;
  std::vector<std::string> words;
  SearchOptions options;
  int limit = -1;
};

double rounded_score(const Hit& hit) { return std::round(hit.score * 100) / 100; }

std::int64_t hit_count(const Hit& hit) { return static_cast<std::int64_t>(hit.hits_in_map); }

std::string marked_snippet(const Hit& hit, bool color) {
  const std::string_view snippet = hit.snippet;
  std::string marked;
  std::size_t done = 0;
  for (const auto& [begin, end] : hit.matches) {
    marked += printable(snippet.substr(done, begin - done));
    marked += styled(printable(snippet.substr(begin, end - begin)), Style::red, color);
    done = end;
  }
  return marked + printable(snippet.substr(done));
}

std::string hit_as_text(const Hit& hit, bool color) {
  const std::string path = styled(printable(hit.path), Style::bold, color);
  if (hit.hits_in_map > 0) {
    return fmt::format("{} \"{}\", {}: {}\n", path, printable(hit.name), counted(hit_count(hit), "hit"),
                       marked_snippet(hit, color));
  }
  return fmt::format("{}{}: {}, {}: {}\n", path, hit.position ? " " + to_string(*hit.position) : "", hit.place,
                     hit.field, marked_snippet(hit, color));
}

void write_hit(JsonWriter& json, const Hit& hit) {
  json.begin_object(JsonWriter::Layout::one_line).field("path", hit.path).field("name", hit.name);
  json.field("place", hit.place).field("field", hit.field);
  if (hit.position) json.field("position", *hit.position);
  json.field("snippet", hit.snippet).field("score", rounded_score(hit));
  if (hit.hits_in_map > 0) json.field("hits", hit_count(hit));
  json.end_object();
}

void write_hit(ResultWriter& table, const Hit& hit) {
  const Position at = hit.position.value_or(Position{});
  const auto coordinate = [&](std::int64_t value) { return hit.position ? Value(value) : Value(); };
  std::vector<Value> row{hit.path,         hit.name,         hit.place,   hit.field,         coordinate(at.x),
                         coordinate(at.y), coordinate(at.z), hit.snippet, rounded_score(hit)};
  if (hit.hits_in_map > 0) row.emplace_back(hit_count(hit));
  table.add(row);
}

cli::ExitCode run_search(const SearchArguments& arguments, cli::Context& context) {
  cli::Output output = open_output(context, arguments.result);
  SearchOptions options = arguments.options;
  if (arguments.limit > 0) options.limit = arguments.limit;
  if (arguments.limit < 0 && output.is_terminal()) options.limit = hits_on_a_terminal;
  std::string words;
  for (const std::string& word : arguments.words) words += word + ' ';

  std::vector<std::string> columns{"path", "name", "place", "field", "x", "y", "z", "snippet", "score"};
  if (options.by_map) columns.emplace_back("hits");
  RecordWriter records(output, arguments.result.format, columns);
  bool has_more = false;
  read_index(arguments.result.database, [&](Connection& index) {
    has_more = search(index, words, options, [&](const Hit& hit) {
      records.add({.text = [&] { return hit_as_text(hit, output.color()); },
                   .json = [&](JsonWriter& json) { write_hit(json, hit); },
                   .rows = [&](ResultWriter& table) { write_hit(table, hit); }});
    });
  });
  if (records.finish() == 0) context.note("no text has these words");
  if (has_more) {
    context.note(fmt::format("these are the best {}; --limit 0 shows all{}", *options.limit,
                             options.by_map ? "" : ", and --by-map shows one line for each map"));
  }
  return cli::ExitCode::clean;
}

}  // namespace

void add_search(cli::Command& parent) {
  cli::Command& verb = parent.verb("search", "Find words in the text of all maps and campaigns");
  auto& arguments = verb.keep<SearchArguments>();
  verb.positional("WORDS", arguments.words, "All must be in one text");
  verb.flag("--by-map", arguments.options.by_map, "Show one line for each map, with its best hit");
  verb.flag("--exact", arguments.options.exact, "Do not find other forms of the words");
  verb.flag("--phrase", arguments.options.phrase, "The words must follow each other");
  verb.flag("--prefix", arguments.options.prefix, "Find all words that begin like these");
  verb.number("-n,--limit", arguments.limit, 0, std::numeric_limits<int>::max(),
              "At most this many lines; 0 for all. Without it: 50 on a terminal, else all");
  add_result_options(verb, arguments.result);
  verb.describe(
      "The best hits come first. A word also finds its other forms, such as its plural. Letter case, accents and "
      "punctuation do not count, simplified and traditional Chinese are the same, and no word or sign is an operator.");
  verb.example("h3mindex search red dragon", "Texts that have both words");
  verb.example("h3mindex search --by-map дракон", "The maps that have this word, in any form");
  verb.example("h3mindex search --prefix necro", "With any ending");
  verb.action([&arguments](cli::Context& context) { return run_search(arguments, context); });
}

}  // namespace h3m::index::verbs
