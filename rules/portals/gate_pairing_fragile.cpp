#include <algorithm>
#include <cstdlib>
#include <optional>
#include <vector>

#include "detail/routes.hpp"
#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool changes_who_gets_where(const MapView& map, const Report& report, GateOrder order) {
  const Reachability& usual = reachability(map, report);
  const Reachability other(map, {.campaign = report.in_campaign(), .gate_order = order});
  const auto differs = [&](const Object& object) {
    return usual.visitors(object, Means::travel) != other.visitors(object, Means::travel);
  };
  // A pairing can change nothing but by changing who gets to one of the gates.
  const Objects gates = map.of(ObjectClass::subterranean_gate);
  return std::any_of(gates.begin(), gates.end(), differs);
}

/// Two gates that are close enough to be meant as a pair, but each of which gets a partner far away.
std::optional<GatePair> separated_neighbours(const MapView& map, const GatePairs& gates) {
  constexpr int most_tiles_apart = 5;
  const auto are_close = [&](const GatePair& pair) {
    const Position above = map.position(*pair.above);
    const Position below = map.position(*pair.below);
    return std::abs(above.x - below.x) <= most_tiles_apart && std::abs(above.y - below.y) <= most_tiles_apart;
  };
  std::vector<GatePair> distant = gates.pairs;
  std::erase_if(distant, are_close);
  for (const GatePair& one : distant) {
    for (const GatePair& other : distant) {
      if (const GatePair meant{one.above, other.below}; are_close(meant)) return meant;
    }
  }
  return std::nullopt;
}

}  // namespace

extern const Rule gate_pairing_fragile{
    .id = "gate-pairing-fragile",
    .severity = Severity::warning,
    .summary = "Which subterranean gates are partners depends on the order in which the game pairs them.",
    .explanation =
        "Each gate takes the nearest free gate of the other level. If two gates want the same partner, or two "
        "distances are equal, a gate may lead to another place than the author thinks. It is a warning if the order "
        "that VCMI uses separates two gates that are at most five tiles apart, and the order changes what players can "
        "reach. Otherwise it is a note. A map with a gate left over is left to gate-unpaired.",
    .advice = "Put the two gates of a pair at the same x and y, or use monoliths for a long link.",
    .check = [](const MapView& map, Report& report) {
      const GatePairs& usual = map.derived<GatePairs>();
      if (usual.pairs.size() < 2 || !usual.spare.empty()) return;
      for (const GateOrder order : {GateOrder::reversed, GateOrder::from_below}) {
        const GatePairs other(map, order);
        const auto [pair, rival] = std::mismatch(usual.pairs.begin(), usual.pairs.end(), other.pairs.begin());
        if (pair == usual.pairs.end()) continue;
        report
            .at(*pair->above, "{} leads to {}, but it leads to {} if the game pairs the gates in another order",
                map.name(*pair->above), to_string(map.position(*pair->below)), to_string(map.position(*rival->below)))
            .related(map.position(*pair->below), "It leads here")
            .related(map.position(*rival->below), "It may lead here");
        const std::optional<GatePair> meant = separated_neighbours(map, usual);
        if (!meant) {
          report.note_because("no gate loses a partner that is close to it");
        } else if (!changes_who_gets_where(map, report, order)) {
          report.note_because("the players can reach the same places in both orders");
        } else {
          report.detail("the gates at {} and {} are close together, but do not lead to each other",
                        to_string(map.position(*meant->above)), to_string(map.position(*meant->below)));
        }
        return;
      }
    }};

}  // namespace h3m::lint::rules
