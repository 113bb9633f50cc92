#include <algorithm>

#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/passage.hpp"
#include "h3m/analysis/reach/detail/ground/surroundings.hpp"
#include "h3m/analysis/reach/detail/questions/landmarks.hpp"
#include "h3m/analysis/reach/detail/questions/obstructions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// An area of this many tiles that a placed spell leads to is a part of the map's design, such as an island.
constexpr int tiles_of_a_design = 150;

class UnreachableAreas {
 public:
  UnreachableAreas(const MapView& map, Report& report)
      : map_(map), report_(report), reach_(reachability(map, report)), landmarks_(reach_), obstructions_(reach_) {}

  void report_all() {
    std::vector<const Object*> objects = reach_.unvisited();
    std::erase_if(objects, [&](const Object* object) { return !is_of_interest(*object); });
    const auto rank = [&](const Object* object) { return std::pair{!matters(*object), object}; };
    std::sort(objects.begin(), objects.end(),
              [&](const Object* one, const Object* other) { return rank(one) < rank(other); });
    for (const SealedArea& area : obstructions_.areas_of(objects)) report_on(area);
  }

 private:
  [[nodiscard]] bool matters(const Object& object) const {
    return is_town(map_.type(object)) || landmarks_.is_missed(object) || landmarks_.is_target(object);
  }

  [[nodiscard]] bool is_of_interest(const Object& object) const {
    if (matters(object)) return !is_walled_in(reach_, object);
    return report_.wants(Severity::note) && is_meant_to_be_visited(map_, object) && !reach_.is_reachable(object) &&
           !is_walled_in(reach_, object);
  }

  /// A target of the victory condition, and a barrier that stays shut, have findings of their own.
  Severity severity_of(const SealedArea& area) {
    const auto is_target = [&](const Object* object) { return landmarks_.is_target(*object); };
    const Object& first = *area.objects.front();
    if (!matters(first) || std::any_of(area.objects.begin(), area.objects.end(), is_target) ||
        obstructions_.barrier_before(first) != nullptr)
      return Severity::note;
    const bool by_design = area.tiles >= tiles_of_a_design && reach_.visitors(first, Means::placed_spells) != 0;
    return by_design ? Severity::note : Severity::warning;
  }

  void report_on(const SealedArea& area) {
    const Severity severity = severity_of(area);
    if (!report_.wants(severity)) return;
    const Object& first = *area.objects.front();
    report_.at(first, "No player can reach {}{}", map_.name(first),
               reach_.is_reachable(first) ? " without a spell" : "");
    add_reasons(report_.severity(severity), obstructions_.why_out_of_reach(first));
    add_the_others(map_, report_, "the same area holds", area.objects);
    mention_blind_spot(map_, report_);
  }

  const MapView& map_;
  Report& report_;
  const Reachability& reach_;
  Landmarks landmarks_;
  Obstructions obstructions_;
};

}  // namespace

extern const Rule object_unreachable{
    .id = "object-unreachable",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "No player can get to an object.",
    .explanation =
        "Each sealed area is one finding. Ordinary objects count only if no spell gets there either. A town, or a tent "
        "or quest item that has no other source, counts as soon as it takes a spell, and is a warning. It stays a note "
        "where another rule names the cause (a barrier that never opens, a target of the victory condition), and in an "
        "area of 150 tiles or more that a spell placed by the author leads to.",
    .advice = "Open the way where the finding says, or remove what is not meant to be visited.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      if (reach.starters() != 0 && !reach.unvisited().empty()) UnreachableAreas(map, report).report_all();
    }};

}  // namespace h3m::lint::rules
