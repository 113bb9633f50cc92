#include "detail/other_game.hpp"

#include <set>
#include <tuple>

#include "h3m/analysis/detail/foreign_content.hpp"
#include "h3m/analysis/intent/detail/patterns.hpp"

namespace h3m::lint::rules {

bool is_made_for_another_game(const MapView& map, const Report& report) {
  const Edition engine = content_of(report.target(), map.edition());
  const Edition needed = map.derived<NeededEngine>().edition;
  std::set<std::tuple<Vocabulary, std::int32_t, std::int32_t>> kinds;
  for (const ForeignUse& use : map.derived<ForeignContent>().all) {
    if (use.is_monolith_subclass() || use.is_part_of(engine) || !use.is_part_of(needed)) continue;
    kinds.emplace(use.vocabulary, use.id, use.subclass);
    if (is_pattern(kinds.size())) return true;
  }
  return false;
}

}  // namespace h3m::lint::rules
