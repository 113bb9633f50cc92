#include <fmt/format.h>

#include "cli/output.hpp"
#include "h3m/analysis/detail/summary_facts.hpp"
#include "h3m/analysis/summary.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct InfoOptions {
  std::vector<std::string> paths;
  std::string format = "text";
  std::filesystem::path output;
};

std::string info_json(const std::string& path, const MapSummary& map) {
  JsonWriter json;
  json.begin_object().field("path", path).field("format", map.format).field("sub_version", map.sub_version);
  json.field("size", map.size)
      .field("levels", map.levels)
      .field("templates", map.templates)
      .field("objects", map.objects);
  json.field("towns", map.towns).field("heroes", map.heroes).field("monsters", map.monsters);
  json.field("timed_events", map.timed_events).field("rumors", map.rumors);
  json.field("encoding", map.encoding).field("encoding_confidence", map.encoding_confidence);
  json.field("name", map.name).field("description", map.description).field("difficulty", map.difficulty);
  json.field("players", map.players).field("humans", map.humans).field("teams", map.teams);
  json.field("victory", map.victory).field("loss", map.loss);
  json.field("needs", map.needs).field("needs_reason", map.needs_reason);
  return json.end_object().take();
}

std::string info_text(const std::string& path, const MapView& view, const MapSummary& map, bool color) {
  std::string text = styled(printable(path), Style::bold, color) + "\n";
  for (const detail::Fact& fact : detail::facts_of(map, view.edition()))
    text += fmt::format("  {:<9}{}\n", fact.heading, printable(fact.text));
  return text;
}

cli::ExitCode info(const InfoOptions& options, cli::Context& context) {
  cli::refuse_to_overwrite(options.output, options.paths);
  cli::Output output(context, options.output);
  const bool as_json = options.format == "jsonl";
  const auto describe_map = [as_json, color = output.color()](const LoadedMap& loaded) {
    const MapView view(loaded.map, loaded.text);
    const MapSummary summary(view);
    return as_json ? info_json(loaded.path, summary) : info_text(loaded.path, view, summary, color);
  };
  const auto print = [&](const std::string& text) { output.write(text); };
  const auto report = [&](const LoadFailure& failure) {
    if (!as_json) return context.report(failure.path, failure.error.what());
    print(JsonWriter()
              .begin_object()
              .field("path", failure.path)
              .field("error", failure.error.what())
              .end_object()
              .take());
  };
  WalkOptions walk = context.walk_options();
  walk.needs_container = false;
  return output.finish(for_each_map(options.paths, walk, describe_map, print, report));
}

}  // namespace

void add_info(cli::Command& parent) {
  cli::Command& verb = parent.verb("info", "Say what each map is and what it holds");
  auto& options = verb.keep<InfoOptions>();
  verb.paths(options.paths);
  verb.choice("--format", options.format, {"text", "jsonl"}, "The form of the results");
  cli::add_output_option(verb, options.output);
  verb.example("h3m info isles.h3m", "Show one map");
  verb.example("h3m info --format jsonl Maps", "A line of JSON for each map of a collection");
  verb.action([&options](cli::Context& context) { return info(options, context); });
}

}  // namespace h3m::verbs
