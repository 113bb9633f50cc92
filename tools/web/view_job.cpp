#include <fmt/format.h>

#include <vector>

#include "h3m/analysis/detail/summary_facts.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/viewer/detail/map_data.hpp"
#include "web/jobs.hpp"

namespace h3m::web {
namespace {

std::string facts_as_json(const LoadedMap& loaded) {
  const MapSummary summary(MapView(loaded.map, loaded.text));
  std::vector<detail::Fact> facts = detail::facts_of(summary, loaded.map.edition);
  if (loaded.campaign) facts.push_back({"Campaign", loaded.campaign->text(loaded.campaign->header.name), true});
  if (!summary.description.empty()) facts.push_back({"Description", summary.description, true});
  JsonWriter json;
  json.begin_array();
  for (const detail::Fact& fact : facts) {
    json.begin_object().field("heading", fact.heading).field("text", printable_lines(fact.text));
    json.field("own", fact.is_map_text).end_object();
  }
  return json.end_array().take();
}

}  // namespace

int view_path(const Session& session, const std::string& path) {
  const lint::Linter linter(lint::builtin_rules(), session.configuration, {.encoding = session.encoding});
  const LoadedMap loaded = load_map(path, linter.encoding_for(path));
  session.send("facts", facts_as_json(loaded));
  if (session.format != "viewer") return H3MKIT_CLEAN;
  if (const auto map = viewer::map_data(loaded.map, loaded.text, session.game ? &session.game->library : nullptr)) {
    session.send("map", map->block.text());
    session.send("sprites", viewer::to_json(map->sprites));
  }
  return H3MKIT_CLEAN;
}

}  // namespace h3m::web
