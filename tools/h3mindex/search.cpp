#include "h3m/index/detail/search/search.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "h3m/analysis/map_view.hpp"
#include "h3m/text/detail/style.hpp"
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

std::string hit_as_text(const Hit& hit, bool color) {
  const std::string_view snippet = hit.snippet;
  std::string marked;
  std::size_t done = 0;
  for (const auto& [begin, end] : hit.matches) {
    marked += printable(snippet.substr(done, begin - done));
    marked += styled(printable(snippet.substr(begin, end - begin)), Style::red, color);
    done = end;
  }
  return fmt::format("{}{}: {}, {}: {}{}\n", styled(printable(hit.path), Style::bold, color),
                     hit.position ? " " + to_string(*hit.position) : "", hit.place, hit.field, marked,
                     printable(snippet.substr(done)));
}

void write_hit(JsonWriter& json, const Hit& hit) {
  json.begin_object(JsonWriter::Layout::one_line).field("path", hit.path).field("name", hit.name);
  json.field("place", hit.place).field("field", hit.field);
  if (hit.position) json.field("position", *hit.position);
  json.field("snippet", hit.snippet).field("score", rounded_score(hit)).end_object();
}

void write_hit(ResultWriter& table, const Hit& hit) {
  const Position at = hit.position.value_or(Position{});
  const auto coordinate = [&](std::int64_t value) { return hit.position ? Value(value) : Value(); };
  table.add({hit.path, hit.name, hit.place, hit.field, coordinate(at.x), coordinate(at.y), coordinate(at.z),
             hit.snippet, rounded_score(hit)});
}

cli::ExitCode run_search(const SearchArguments& arguments, cli::Context& context) {
  cli::Output output = open_output(context, arguments.result);
  SearchOptions options = arguments.options;
  if (arguments.limit > 0) options.limit = arguments.limit;
  if (arguments.limit < 0 && output.is_terminal()) options.limit = hits_on_a_terminal;
  std::string words;
  for (const std::string& word : arguments.words) words += word + ' ';

  RecordWriter records(output, arguments.result.format,
                       {"path", "name", "place", "field", "x", "y", "z", "snippet", "score"});
  bool has_more = false;
  read_index(arguments.result.database, [&](Connection& index) {
    has_more = search(index, words, options, [&](const Hit& hit) {
      records.add({.text = [&] { return hit_as_text(hit, output.color()); },
                   .json = [&](JsonWriter& json) { write_hit(json, hit); },
                   .rows = [&](ResultWriter& table) { write_hit(table, hit); }});
    });
  });
  if (records.finish() == 0) context.note("no text has these words");
  if (has_more) context.note(fmt::format("these are the best {}; --limit 0 shows all", *options.limit));
  return cli::ExitCode::clean;
}

}  // namespace

void add_search(cli::Command& parent) {
  cli::Command& verb = parent.verb("search", "Find words in the text of all maps and campaigns");
  auto& arguments = verb.keep<SearchArguments>();
  verb.positional("WORDS", arguments.words, "All must be in one text");
  verb.flag("--phrase", arguments.options.phrase, "The words must follow each other");
  verb.flag("--prefix", arguments.options.prefix, "Also find longer words that begin like these");
  verb.number("-n,--limit", arguments.limit, 0, std::numeric_limits<int>::max(),
              "At most this many hits; 0 for all. Without it: 50 on a terminal, else all");
  add_result_options(verb, arguments.result);
  verb.describe(
      "The best hits come first. Letter case, accents and punctuation do not count, and no word or sign is an "
      "operator.");
  verb.example("h3mindex search red dragon", "Texts that have both words");
  verb.example("h3mindex search --prefix дракон", "With any ending");
  verb.action([&arguments](cli::Context& context) { return run_search(arguments, context); });
}

}  // namespace h3m::index::verbs
