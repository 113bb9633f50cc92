#include <algorithm>
#include <tuple>
#include <vector>

#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/closed_ways.hpp"
#include "h3m/analysis/intent/detail/props.hpp"
#include "h3m/analysis/reach/detail/causes/explainer.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/reach/detail/questions/airships.hpp"
#include "h3m/analysis/reach/detail/questions/landmarks.hpp"
#include "h3m/analysis/reach/detail/questions/surroundings.hpp"
#include "h3m/lint/rule.hpp"
#include "reachability/detail/one_cause.hpp"

namespace h3m::lint::rules {
namespace {

class UnreachableAreas {
 public:
  UnreachableAreas(const MapView& map, Report& report)
      : map_(map), report_(report), reach_(reachability(map, report)), landmarks_(reach_), explainer_(reach_) {}

  void report_all() {
    std::vector<const Object*> objects = reach_.unvisited();
    for (const StrandedAirship& stranded : find_stranded_airships(reach_, human_players(map_, report_))) {
      report_airship(stranded);
      std::erase(objects, stranded.airship);
    }
    std::vector<std::tuple<Interest, const Object*>> ranked;
    for (const Object* object : objects) {
      if (const Interest interest = interest_in(*object); interest != Interest::none)
        ranked.emplace_back(interest, object);
    }
    std::ranges::sort(ranked);
    objects.clear();
    for (const auto& [interest, object] : ranked) objects.push_back(object);
    std::vector<SealedArea> areas = explainer_.areas_of(objects);
    // Only from the end: all searches for walls share one limit, so each can change the findings after it.
    while (!report_.wants(Severity::note) && !areas.empty() && is_surely_a_note(areas.back())) areas.pop_back();
    for (const SealedArea& area : areas) report_on(area);
  }

 private:
  enum class Interest { needed, behind_a_dead_end, ordinary, none };

  [[nodiscard]] bool is_needed(const Object& object) const {
    return is_town(map_.type(object)) || !landmarks_.waiting_for(object).empty() || landmarks_.is_target(object);
  }

  Interest interest_in(const Object& object) {
    Interest interest = Interest::none;
    if (is_needed(object)) {
      interest = Interest::needed;
    } else if (!is_meant_to_be_visited(map_, object)) {
      return Interest::none;
    } else if (explainer_.dead_end_before(object) != nullptr) {
      interest = Interest::behind_a_dead_end;
    } else if (report_.wants(Severity::note) && !reach_.is_reachable(object)) {
      interest = Interest::ordinary;
    }
    return interest == Interest::none || is_walled_in(reach_, object) ? Interest::none : interest;
  }

  void report_airship(const StrandedAirship& stranded) {
    report_.at(*stranded.airship, "No hero can board {}: it is on open water, and a hero in a boat cannot board it",
               map_.name(*stranded.airship));
    if (const Object* objective = stranded.objective)
      report_
          .detail("so the player cannot fly to {} at {}, which is needed to win", map_.name(*objective),
                  to_string(map_.position(*objective)))
          .related(*objective);
    report_.severity(Severity::warning).oddity("airship");
  }

  /// What is known without a search for the wall.
  std::string why_not_missed(const SealedArea& area) {
    const Object& first = *area.objects.front();
    if (std::ranges::any_of(area.objects, [&](const Object* object) { return landmarks_.is_target(*object); }))
      return reported_by("objective-unreachable");
    if (explainer_.barrier_before(first) != nullptr) return "a guard or a gate that stays shut is the cause";
    const auto is_worth_it = [&](const Object* asker) {
      return !is_seer_without_reward(*asker) && a_human_gets_to(map_, report_, *asker);
    };
    const auto askers = landmarks_.waiting_for(first);
    if (!askers.empty() && std::ranges::none_of(askers, is_worth_it)) return "no human player would gain by it";
    if (!is_needed(first) && explainer_.dead_end_before(first) == nullptr) return "no town or quest depends on it";
    return {};
  }

  /// Whatever the wall is like.
  bool is_surely_a_note(const SealedArea& area) {
    const Obstacle least_likely_meant{Obstacle::Kind::scenery, 1};
    return !why_not_missed(area).empty() ||
           !spell_or_script_opens(reach_, reach_.means_to(*area.objects.front()), least_likely_meant).empty();
  }

  std::string why_meant(const SealedArea& area, const Obstacle& obstacle) {
    const Object& first = *area.objects.front();
    if (std::string reason = spell_or_script_opens(reach_, reach_.means_to(first), obstacle); !reason.empty())
      return reason;
    if (!obstacle.is_no_thicker_than(1)) return "more than one tile closes the way, so it is probably meant";
    if (!is_needed(first) &&
        std::ranges::all_of(area.objects, [&](const Object* object) { return is_often_decoration(map_, *object); }))
      return "such objects are often decoration";
    return shut_in_players(map_, report_) != 0 ? reported_by("start-enclosed") : "";
  }

  void report_on(const SealedArea& area) {
    std::string reason = why_not_missed(area);
    if (!reason.empty() && !report_.wants(Severity::note)) return;
    const Object& first = *area.objects.front();
    const Explanation why = explainer_.why_out_of_reach(first);
    if (reason.empty()) reason = why_meant(area, why.obstacle);
    report_.at(first, "No player can reach {}{}", map_.name(first),
               reach_.is_reachable(first) ? " on foot or by boat" : "");
    add_explanation(map_, report_, why);
    add_the_others(map_, report_, "the same area has", area.objects);
    if (note_if(report_, reason)) return;
    mention_blind_spot(map_, report_);
    report_.severity(Severity::warning).cause(to_string(why.obstacle.position));
  }

  const MapView& map_;
  Report& report_;
  const Reachability& reach_;
  Landmarks landmarks_;
  Explainer explainer_;
};

}  // namespace

extern const Rule object_unreachable{
    .id = "object-unreachable",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "No player can reach an object.",
    .explanation =
        "Each closed area is one finding. It is a warning in three cases. A town, or a tent or an item that a quest "
        "needs, is cut off by a single tile or by the north side of an entrance. A corpse, a buoy or a similar object "
        "stands in the only way: heroes can visit those, but never pass them. Or an airship is on open water, where "
        "nobody can board it. It stays a note if the map provides a spell that gets there, or if another rule reports "
        "the cause. Other objects are reported only if no spell gets there.",
    .advice = "Open the way at the place that the finding names, or remove what nobody should visit.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      if (reach.starters() != 0 && !reach.unvisited().empty()) UnreachableAreas(map, report).report_all();
    }};

}  // namespace h3m::lint::rules
