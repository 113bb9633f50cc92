#include "h3m/analysis/detail/sites.hpp"

#include <fmt/format.h>

namespace h3m {

std::string name_of(const Site& site, const MapView& view) {
  const auto settings_for = [&](auto id) { return view.name(id) + "'s settings"; };
  const auto number = static_cast<std::int32_t>(site.index);
  if (site.object != nullptr) return view.name(*site.object);
  if (site.part == "events") return fmt::format("timed event {}", number + 1);
  if (site.part == "rumors") return fmt::format("rumor {}", number + 1);
  if (site.part == "players") return settings_for(Player{number});
  if (site.part == "hero_settings") return settings_for(HeroId{number});
  if (site.part == "custom_heroes") return settings_for(view.header().custom_heroes.at(site.index).hero);
  if (site.part == "victory" || site.part == "loss") return fmt::format("the {} condition", site.part);
  return site.part == "scripts" ? "a script" : "the map's specifications";
}

void SiteVisitor::walk(const MapView& view) {
  in_header_ = true;
  visit_fields(view.header(), view.edition(), *this);
  in_header_ = false;
  for (const Object& object : view.features()) {
    if (!object.body || !wants(object)) continue;
    site_ = {.object = &object};
    visit_fields(object.body, view.edition(), *this);
  }
  for (std::size_t index = 0; index < view.map().events.size(); ++index) {
    site_ = {.part = "events", .index = index};
    visit_fields(view.map().events[index], view.edition(), *this);
  }
  site_ = {};
}

bool SiteVisitor::enter(const Field& field) {
  if (field.use == Use::storage) return false;
  if (in_header_ && depth_ == 0) site_.part = field.name;
  if (in_header_ && depth_ == 1) site_.index = field.index;
  ++depth_;
  return true;
}

void SiteVisitor::leave() {
  if (--depth_ == 0 && in_header_) site_ = {};
}

}  // namespace h3m
