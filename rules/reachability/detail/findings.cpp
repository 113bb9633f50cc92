#include "reachability/detail/findings.hpp"

#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

const Reachability& reachability(const MapView& map, const Report& report) {
  return reachability_of(map, report.in_campaign());
}

bool lies_on_only_route(const MapView& map, const Report& report, const Object& object) {
  const Reachability& reach = reachability(map, report);
  return reach.blind_spot().empty() && reach.is_on_only_route(object);
}

void add_reasons(Report& report, const std::vector<std::string>& reasons) {
  for (const std::string& reason : reasons) report.detail("{}", reason);
}

void add_the_others(const MapView& map, Report& report, std::string_view lead, std::span<const Object* const> objects) {
  constexpr std::size_t most_named = 3;
  std::vector<std::string> names;
  for (std::size_t index = 1; index < objects.size() && index <= most_named; ++index)
    names.push_back(fmt::format("{} at {}", map.name(*objects[index]), to_string(map.position(*objects[index]))));
  if (objects.size() > most_named + 1) names.push_back(with_separators(objects.size() - most_named - 1) + " more");
  if (!names.empty()) report.detail("{} {}", lead, listed(names));
}

bool mention_blind_spot(const MapView& map, Report& report) {
  const std::string_view blind_spot = reachability(map, report).blind_spot();
  if (!blind_spot.empty()) report.detail("the map's {} may open a way that this check cannot see", blind_spot);
  return !blind_spot.empty();
}

void raise_to_error(const MapView& map, Report& report) {
  if (!mention_blind_spot(map, report)) report.severity(Severity::error);
}

void raise_if_on_only_route(const MapView& map, Report& report, const Object& lock) {
  if (!reachability(map, report).is_on_only_route(lock)) return;
  report.detail("it lies on the only route to victory");
  raise_to_error(map, report);
}

}  // namespace h3m::lint::rules
