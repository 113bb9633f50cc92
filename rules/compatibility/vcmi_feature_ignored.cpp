#include <algorithm>

#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

struct IgnoredMapOption {
  std::string_view words;
  bool (*is_used)(const HotaOptions&);
};

constexpr IgnoredMapOption ignored_map_options[] = {
    {"is a mirror map", [](const HotaOptions& hota) { return static_cast<bool>(hota.mirror); }},
    {"is an arena map", [](const HotaOptions& hota) { return static_cast<bool>(hota.arena); }},
    {"allows only some difficulties", [](const HotaOptions& hota) { return hota.difficulties != every_difficulty(); }},
    {"limits the rounds of a battle", [](const HotaOptions& hota) { return hota.round_limit != -1; }},
    {"forbids a player to hire heroes",
     [](const HotaOptions& hota) { return hota.hiring_banned != HotaOptions{}.hiring_banned; }},
    {"forbids assembling some artifacts", [](const HotaOptions& hota) { return !hota.banned_combinations.empty(); }},
};

std::string_view ignored_option_of(const Body& body) {
  if (const auto* monster = body.get<Monster>(); monster != nullptr && monster->sized_by_value)
    return "is sized by combat value";
  if (const auto* artifact = body.get<Artifact>(); artifact != nullptr && artifact->pickup_mode != PickupMode::none)
    return "has a condition for picking it up";
  if (const auto* market = body.get<BlackMarket>()) {
    const auto is_chosen = [](const Item& item) { return item.artifact != ArtifactId::none; };
    if (std::any_of(market->artifacts.begin(), market->artifacts.end(), is_chosen))
      return "sells artifacts that the author chose";
  }
  if (const auto* school = body.get<University>(); school != nullptr && school->outcome != random_outcome)
    return "teaches skills that the author chose";
  if (const auto* town = body.get<Town>();
      town != nullptr && town->alignment >= Alignment::not_red && town->alignment <= Alignment::not_pink)
    return "must not have the town type of a certain player";
  return {};
}

}  // namespace

extern const Rule vcmi_feature_ignored{
    .id = "vcmi-feature-ignored",
    .severity = Severity::warning,
    .targets = {Engine::vcmi},
    .summary = "The map uses an option of HotA that VCMI ignores.",
    .explanation = "The map loads, but plays differently. The list of options is that of VCMI in August 2026.",
    .advice = "Check that the map is still fair and can be won without the option.",
    .check = [](const MapView& map, Report& report) {
      if (!map.edition().since_hota()) return;
      for (const auto& [words, is_used] : ignored_map_options) {
        if (is_used(map.header().hota)) report.add("The map {}, but VCMI ignores this", words).key(std::string(words));
      }
      for (const Object& object : map.features()) {
        if (const std::string_view words = ignored_option_of(object.body); !words.empty())
          report.at(object, "{} {}, but VCMI ignores this", map.name(object), words).cause(std::string(words));
      }
    }};

}  // namespace h3m::lint::rules
