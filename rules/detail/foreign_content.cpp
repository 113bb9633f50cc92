#include "detail/foreign_content.hpp"

#include <set>
#include <tuple>

#include "h3m/analysis/detail/added_content.hpp"
#include "h3m/analysis/intent/detail/patterns.hpp"

namespace h3m::lint::rules {

bool is_made_for_another_game(const MapView& map, const Report& report) {
  const Edition engine = content_of(report.target(), map.edition());
  const Edition needed = map.derived<NeededEngine>().edition;
  std::set<std::tuple<Vocabulary, std::int32_t, std::int32_t>> kinds;
  for (const Addition& addition : map.derived<AddedContent>().all) {
    if (addition.is_monolith_subclass() || addition.is_part_of(engine) || !addition.is_part_of(needed)) continue;
    kinds.emplace(addition.vocabulary, addition.id, addition.subclass);
    if (is_pattern(kinds.size())) return true;
  }
  return false;
}

}  // namespace h3m::lint::rules
