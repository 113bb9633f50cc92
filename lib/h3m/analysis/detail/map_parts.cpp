#include "h3m/analysis/detail/map_parts.hpp"

#include <fmt/format.h>

namespace h3m {

namespace means = detail::means;

std::string name_of(const MapPart& part, const MapView& view) {
  const auto settings_for = [&](auto id) { return view.name(id) + "'s settings"; };
  const auto number = static_cast<std::int32_t>(part.index);
  if (part.object != nullptr) return view.name(*part.object);
  if (part.meaning == &means::events) return fmt::format("timed event {}", number + 1);
  if (part.meaning == &means::rumors) return fmt::format("rumor {}", number + 1);
  if (part.meaning == &means::players) return settings_for(Player{number});
  if (part.meaning == &means::hero_settings) return settings_for(HeroId{number});
  if (part.meaning == &means::custom_heroes) return settings_for(view.header().custom_heroes.at(part.index).hero);
  if (part.meaning == &means::victory) return "the victory condition";
  if (part.meaning == &means::loss) return "the loss condition";
  return part.meaning == &means::scripts ? "a script" : "the map's specifications";
}

void MapPartVisitor::walk(const MapView& view, Objects objects) {
  visit_fields(view.header(), view.edition(), *this);
  for (const Object& object : objects) {
    if (!object.body) continue;
    part_ = {.object = &object};
    visit_fields(object.body, view.edition(), *this);
  }
  for (std::size_t index = 0; index < view.map().events.size(); ++index) {
    part_ = {.section = "events", .index = index, .meaning = &means::events};
    visit_fields(view.map().events[index], view.edition(), *this);
  }
  part_ = {};
}

MapPart MapPartVisitor::part(const Field& field) const {
  if (part_ != MapPart{} || path.size() == 0) return part_;
  return {nullptr, path[0].field.name, path.size() > 1 ? path[1].field.index : field.index, path[0].field.meaning};
}

}  // namespace h3m
