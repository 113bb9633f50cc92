#include "h3m/analysis/reach/detail/ways/shortages.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace h3m::detail {
namespace {

// Without bounds, a map of nothing but quests would take quadratic time. Quests beyond them count as possible.
constexpr int most_rounds = 256;
constexpr std::size_t most_floods = 12;

using Demand = CountedArtifact::Demand;

/// A quest that may lack copies.
struct Suspect {
  ArtifactId artifact;
  Demand demand;
  int copies = 0;               ///< Those that players had when they first came to it.
  std::vector<Demand> earlier;  ///< The quests for that artifact that they came to before.
};

int copies_obtained(const CountedArtifact& counted, const Flood& flood) {
  const auto is_obtained = [&](const CountedArtifact::Copy& copy) { return flood.holders(copy.obtained) != 0; };
  return static_cast<int>(std::ranges::count_if(counted.copies, is_obtained));
}

bool could_open(const Lock& lock, const Flood& flood) {
  PlayerMask players = flood.holders(lock.visited);
  for (const Node need : lock.needs) players &= flood.holders(need);
  return players != 0;
}

/// Opens the quests in rounds, with one flood. A quest is safe if the copies so far pay for it and for all before it.
std::vector<Suspect> find_suspects(const Locks& locks, Flood flood, Means means) {
  std::vector<Suspect> suspects;
  std::map<ArtifactId, std::vector<Demand>> paid;
  for (int round = 0; round < most_rounds; ++round) {
    flood.allow(means);
    std::vector<std::pair<ArtifactId, Demand>> opening;
    for (const auto& [artifact, counted] : locks.counted()) {
      int spent = 0;
      for (const Demand& demand : paid[artifact]) spent += demand.copies;
      const int copies = copies_obtained(counted, flood);
      for (const Demand& demand : counted.demands) {
        if (flood.holders(demand.lock->satisfied) != 0 || !could_open(*demand.lock, flood)) continue;
        opening.emplace_back(artifact, demand);
        if (copies < spent + demand.copies && std::ssize(suspects) < most_rounds)
          suspects.push_back({artifact, demand, copies, paid[artifact]});
      }
    }
    if (opening.empty()) break;
    for (const auto& [artifact, demand] : opening) {
      paid[artifact].push_back(demand);
      flood.release(demand.lock->satisfied);
    }
  }
  return suspects;
}

}  // namespace

std::vector<Shortage> find_shortages(const Locks& locks, const Flood& start, Means means) {
  std::map<const Lock*, Flood> floods;
  const auto flood_without = [&](const Lock* lock) -> const Flood* {
    if (const auto known = floods.find(lock); known != floods.end()) return &known->second;
    if (floods.size() == most_floods) return nullptr;
    Flood& flood = floods.emplace(lock, start).first->second;
    for (const Lock* other : locks.counted_quests()) flood.release(other->satisfied);
    flood.withhold(lock->satisfied);
    flood.allow(means);
    return &flood;
  };
  std::vector<Shortage> found;
  for (const Suspect& suspect : find_suspects(locks, start, means)) {
    const Lock* lock = suspect.demand.lock;
    Shortage shortage{lock, suspect.artifact, suspect.demand.copies};
    for (const Demand& other : suspect.earlier) {
      const Flood* flood = flood_without(other.lock);
      if (flood == nullptr || flood->holders(lock->opened) != 0) continue;
      shortage.needed += other.copies;
      shortage.earlier_quest = other.lock->object;
    }
    const Flood* flood = suspect.copies < shortage.needed ? flood_without(lock) : nullptr;
    if (flood == nullptr) continue;
    shortage.available = copies_obtained(locks.counted().at(suspect.artifact), *flood);
    if (shortage.available < shortage.needed) found.push_back(shortage);
  }
  return found;
}

}  // namespace h3m::detail
