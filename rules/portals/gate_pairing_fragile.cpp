#include <algorithm>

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

}  // namespace

extern const Rule gate_pairing_fragile{
    .id = "gate-pairing-fragile",
    .severity = Severity::warning,
    .summary = "Which subterranean gates pair up depends on the order in which the game takes them.",
    .explanation =
        "Each gate takes the nearest free gate of the other level. Where two gates want the same one, or distances "
        "tie, a gate may lead elsewhere than the author thinks, and engines may differ. It is a note if every player "
        "gets to the same objects either way. A map with a gate to spare is left to gate-unpaired.",
    .advice = "Put the two gates of a pair at the same x and y, or use monoliths for a long link.",
    .check = [](const MapView& map, Report& report) {
      const GatePairs& usual = map.derived<GatePairs>();
      if (usual.pairs.size() < 2 || !usual.spare.empty()) return;
      for (const GateOrder order : {GateOrder::reversed, GateOrder::from_below}) {
        const GatePairs other(map, order);
        const auto [pair, rival] = std::mismatch(usual.pairs.begin(), usual.pairs.end(), other.pairs.begin());
        if (pair == usual.pairs.end()) continue;
        report.at(*pair->above, "{} leads to {}, but to {} if the gates are paired in another order",
                  map.name(*pair->above), to_string(map.position(*pair->below)),
                  to_string(map.position(*rival->below)));
        if (changes_who_gets_where(map, report, order)) {
          report.detail("that changes what the players can reach");
        } else {
          report.severity(Severity::note);
        }
        return;
      }
    }};

}  // namespace h3m::lint::rules
