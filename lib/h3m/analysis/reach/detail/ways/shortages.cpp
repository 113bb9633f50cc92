#include "h3m/analysis/reach/detail/ways/shortages.hpp"

#include <algorithm>
#include <span>

namespace h3m::detail {
namespace {

/// Without a bound, a map of nothing but quests would take quadratic time. Quests beyond it count as possible.
constexpr std::ptrdiff_t most_floods = 64;

using Demand = CountedArtifact::Demand;

Flood flood_without(Flood flood, std::span<const Demand> demands, Means means) {
  for (const Demand& demand : demands) flood.withhold(demand.lock->satisfied);
  flood.allow(means);
  return flood;
}

int copies_obtained(const CountedArtifact& counted, const Flood& flood) {
  const auto is_obtained = [&](const CountedArtifact::Copy& copy) { return flood.holders(copy.obtained) != 0; };
  return static_cast<int>(std::ranges::count_if(counted.copies, is_obtained));
}

void add_shortages(ArtifactId artifact, const CountedArtifact& counted, const Flood& start, Means means,
                   std::vector<Shortage>& found) {
  const std::vector<Demand>& demands = counted.demands;
  const Flood with_all = flood_without(start, {}, means);
  std::vector<Flood> without;
  without.reserve(demands.size());
  for (const Demand& demand : demands) without.push_back(flood_without(start, {&demand, 1}, means));
  for (std::size_t index = 0; index < demands.size(); ++index) {
    const Lock& lock = *demands[index].lock;
    if (with_all.holders(lock.opened) == 0) continue;
    Shortage shortage{&lock, artifact, 0, copies_obtained(counted, without[index])};
    for (std::size_t other = 0; other < demands.size(); ++other) {
      if (without[other].holders(lock.opened) != 0) continue;
      shortage.needed += demands[other].copies;
      if (other != index) shortage.earlier_quest = demands[other].lock->object;
    }
    if (shortage.available < shortage.needed) found.push_back(shortage);
  }
}

}  // namespace

std::vector<Shortage> find_shortages(const Locks& locks, Flood start, Means means) {
  std::vector<Shortage> found;
  std::ptrdiff_t floods_left = most_floods;
  for (const auto& [artifact, counted] : locks.counted()) {
    if (--floods_left <= std::ssize(counted.demands)) continue;
    int demanded = 0;
    for (const Demand& demand : counted.demands) demanded += demand.copies;
    if (copies_obtained(counted, flood_without(start, counted.demands, means)) >= demanded) continue;
    floods_left -= std::ssize(counted.demands) + 1;
    add_shortages(artifact, counted, start, means, found);
    for (const Shortage& shortage : found) start.withhold(shortage.lock->satisfied);
  }
  return found;
}

}  // namespace h3m::detail
