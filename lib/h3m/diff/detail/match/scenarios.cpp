#include "h3m/diff/detail/match/scenarios.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace h3m::diff::detail {
namespace {

void mark_as_storage(Node& node) {
  node.use = Use::storage;
  for (Node& child : node.children) mark_as_storage(child);
}

}  // namespace

std::size_t region_count(const Document& document) {
  const auto* campaign = std::get_if<Campaign>(&document.content);
  return campaign != nullptr ? campaign->header.scenarios.size() : 0;
}

std::optional<ScenarioMap> scenario_map(const Document& campaign, std::size_t region) {
  const auto& content = std::get<Campaign>(campaign.content);
  const std::vector<Scenario>& scenarios = content.header.scenarios;
  if (region >= scenarios.size() || !scenarios[region].has_map()) return std::nullopt;
  const auto earlier = std::count_if(scenarios.begin(), scenarios.begin() + static_cast<std::ptrdiff_t>(region),
                                     [](const Scenario& scenario) { return scenario.has_map(); });
  return ScenarioMap{content.maps.at(earlier), campaign.map_texts.at(earlier)};
}

Node campaign_tree(const CampaignHeader& header, const Origin& origin) {
  Node tree = settings_tree(header, origin);
  for (Node& field : tree.children) {
    if (!field.is(FieldRole::scenarios)) continue;
    for (std::size_t region = 0; region < field.children.size(); ++region) {
      if (!header.scenarios[region].has_map()) mark_as_storage(field.children[region]);
    }
  }
  return tree;
}

void require_same_file_type(const Document& one, const Document& other) {
  if (one.content.index() == other.content.index()) return;
  const bool first_is_map = std::holds_alternative<Map>(one.content);
  throw Error(fmt::format("{0} is a map and {1} is a campaign; name one of its maps, as in {1}!/1",
                          (first_is_map ? one : other).path, (first_is_map ? other : one).path));
}

}  // namespace h3m::diff::detail
