#include "h3m/analysis/summary.hpp"

#include <algorithm>

#include "h3m/analysis/engine.hpp"

namespace h3m {

MapSummary::MapSummary(const MapView& view)
    : format(view.name(view.edition().format)),
      sub_version(view.edition().since_hota() ? std::optional(view.edition().sub_version) : std::nullopt),
      size(view.map().size()),
      levels(view.map().levels()),
      templates(view.map().templates.size()),
      objects(view.map().objects.size()),
      towns(view.towns().size()),
      heroes(view.heroes().size()),
      monsters(view.monsters().size()),
      timed_events(view.map().events.size()),
      rumors(view.header().rumors.size()),
      encoding(label(view.decoder().encoding())),
      encoding_confidence(view.decoder().confidence()),
      name(view.text(view.header().name)),
      description(view.text(view.header().description)),
      difficulty(view.name(view.header().difficulty)),
      victory(view.name(view.header().victory.type)),
      loss(view.name(view.header().loss.type)),
      needs(view.derived<NeededEngine>().name),
      needs_reason(view.derived<NeededEngine>().reason) {
  const std::vector<Player> active = view.active_players();
  for (auto player = active.begin(); player != active.end(); ++player) {
    ++players;
    if (view.can_be_human(*player)) ++humans;
    if (std::none_of(active.begin(), player, [&](Player earlier) { return view.allied(earlier, *player); })) ++teams;
  }
}

}  // namespace h3m
