#include "h3m/analysis/detail/map_parts.hpp"

#include <fmt/format.h>

namespace h3m {

std::string name_of(const MapPart& part, const MapView& view) {
  const auto settings_for = [&](auto id) { return view.name(id) + "'s settings"; };
  const auto number = static_cast<std::int32_t>(part.index);
  if (part.object != nullptr) return view.name(*part.object);
  if (part.section == "events") return fmt::format("timed event {}", number + 1);
  if (part.section == "rumors") return fmt::format("rumor {}", number + 1);
  if (part.section == "players") return settings_for(Player{number});
  if (part.section == "hero_settings") return settings_for(HeroId{number});
  if (part.section == "custom_heroes") return settings_for(view.header().custom_heroes.at(part.index).hero);
  if (part.section == "victory" || part.section == "loss") return fmt::format("the {} condition", part.section);
  return part.section == "scripts" ? "a script" : "the map's specifications";
}

void MapPartVisitor::walk(const MapView& view) {
  in_header_ = true;
  visit_fields(view.header(), view.edition(), *this);
  in_header_ = false;
  for (const Object& object : view.features()) {
    if (!object.body || !wants(object)) continue;
    part_ = {.object = &object};
    visit_fields(object.body, view.edition(), *this);
  }
  for (std::size_t index = 0; index < view.map().events.size(); ++index) {
    part_ = {.section = "events", .index = index};
    visit_fields(view.map().events[index], view.edition(), *this);
  }
  part_ = {};
}

bool MapPartVisitor::enter(const Field& field) {
  if (field.use == Use::storage) return false;
  if (in_header_ && depth_ == 0) part_.section = field.name;
  if (in_header_ && depth_ == 1) part_.index = field.index;
  ++depth_;
  return true;
}

void MapPartVisitor::leave() {
  if (--depth_ == 0 && in_header_) part_ = {};
}

}  // namespace h3m
