#include "h3m/lint/fix.hpp"

namespace h3m::lint {

void apply_fixes(Map& map, std::span<const Finding> findings) {
  std::vector<bool> removed(map.objects.size());
  for (const Finding& finding : findings) {
    if (finding.fix.change) finding.fix.change(map);
    if (finding.fix.object_to_remove) removed.at(*finding.fix.object_to_remove) = true;
  }
  std::vector<Object> kept;
  kept.reserve(removed.size());
  for (std::size_t index = 0; index < removed.size(); ++index) {
    if (!removed[index]) kept.push_back(std::move(map.objects.at(index)));
  }
  map.objects = std::move(kept);
}

}  // namespace h3m::lint
