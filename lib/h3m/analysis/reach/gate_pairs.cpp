#include "h3m/analysis/reach/gate_pairs.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

namespace h3m {
namespace {

struct PlacedGate {
  int y = 0;
  int x = 0;
  const Object* object = nullptr;
  auto operator<=>(const PlacedGate&) const = default;
};

/// The gates that are still free, by row, so that a search looks at two gates a row rather than at all.
class FreeGates {
 public:
  explicit FreeGates(const std::vector<PlacedGate>& gates) {
    for (const PlacedGate& gate : gates) rows_[gate.y].insert(gate);
  }

  /// Null if none is left.
  const Object* take_nearest(const PlacedGate& from) {
    if (rows_.empty()) return nullptr;
    Candidate best{std::numeric_limits<int>::max(), {}};
    const auto middle = rows_.lower_bound(from.y);
    for (auto row = middle; row != rows_.end() && search(*row, from, best);) ++row;
    for (auto row = std::make_reverse_iterator(middle); row != rows_.rend() && search(*row, from, best);) ++row;
    const PlacedGate taken = best.second;
    rows_[taken.y].erase(taken);
    if (rows_[taken.y].empty()) rows_.erase(taken.y);
    return taken.object;
  }

  void append_to(std::vector<const Object*>& objects) const {
    for (const auto& [y, gates] : rows_) {
      for (const PlacedGate& gate : gates) objects.push_back(gate.object);
    }
  }

 private:
  using Rows = std::map<int, std::set<PlacedGate>>;
  using Candidate = std::pair<int, PlacedGate>;  ///< With its squared distance.

  /// Returns whether rows further away could still hold a better gate.
  static bool search(const Rows::value_type& row, const PlacedGate& from, Candidate& best) {
    const auto& [y, gates] = row;
    const int rise = (y - from.y) * (y - from.y);
    if (rise > best.first) return false;
    const auto consider = [&](const PlacedGate& gate) {
      best = std::min(best, Candidate{rise + (gate.x - from.x) * (gate.x - from.x), gate});
    };
    const auto right = gates.lower_bound({y, from.x});
    if (right != gates.end()) consider(*right);
    if (right != gates.begin()) consider(*std::prev(right));
    return true;
  }

  Rows rows_;
};

}  // namespace

GatePairs::GatePairs(const MapView& view, GateOrder order) {
  const int direction = order == GateOrder::reversed ? -1 : 1;
  const int choosing_level = order == GateOrder::from_below ? 1 : 0;
  std::vector<PlacedGate> choosing;
  std::vector<PlacedGate> chosen;
  for (const Object& gate : view.of(ObjectClass::subterranean_gate)) {
    const Position at = view.position(gate);
    if (at.z >= view.map().levels()) continue;
    (at.z == choosing_level ? choosing : chosen).push_back({at.y * direction, at.x * direction, &gate});
  }
  std::sort(choosing.begin(), choosing.end());
  FreeGates free_gates(chosen);
  for (const PlacedGate& gate : choosing) {
    if (const Object* partner = free_gates.take_nearest(gate)) {
      pairs.push_back(choosing_level == 0 ? GatePair{gate.object, partner} : GatePair{partner, gate.object});
    } else {
      spare.push_back(gate.object);
    }
  }
  free_gates.append_to(spare);
  std::sort(pairs.begin(), pairs.end(), [](GatePair one, GatePair other) { return one.above < other.above; });
}

}  // namespace h3m
