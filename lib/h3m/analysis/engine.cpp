#include "h3m/analysis/engine.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/analysis/detail/foreign_content.hpp"
#include "h3m/analysis/scripts.hpp"

namespace h3m {
namespace {

constexpr Edition newest_hota = editions::hota(newest_hota_sub_version);

/// No field marks the maps of the HD Edition, but its editor leaves out the padding at the end.
bool is_from_hd_edition(const Map& map) { return map.edition.format == Format::roe && map.tail.empty(); }

std::string reason_of_format(const Map& map) {
  if (is_from_hd_edition(map)) return "it was saved by that edition's editor";
  if (!map.edition.since_hota(8)) return fmt::format("it is saved in the format of {}", name_of(map.edition));
  const Release& release = map.header.hota.release;
  return fmt::format("it was saved by HotA {}.{}.{}{}", release.major_number, release.minor_number,
                     release.patch_number, map.header.hota.exact_release_only ? ", for exactly that release" : "");
}

/// The edition that has the most of the uses, and of those the oldest. WoG and HotA share many ids.
Edition best_edition(const Map& map, const std::vector<ForeignUse>& uses) {
  Edition best = map.edition;
  std::ptrdiff_t most = 0;
  for (const Edition edition : {editions::ab, editions::sod, newest_hota, editions::wog}) {
    const auto count =
        std::count_if(uses.begin(), uses.end(), [&](const ForeignUse& use) { return use.is_part_of(edition); });
    if (count > most) best = edition;
    most = std::max(most, count);
  }
  return best;
}

/// The use that shows best why an edition is needed: one that no other has, if there is one.
const ForeignUse& best_example(const std::vector<ForeignUse>& uses, Edition needed) {
  const auto weight = [&](const ForeignUse& use) {
    if (!use.is_part_of(needed)) return 0;
    if (use.oldest_edition().value_or(needed).includes(needed) || needed.format == Format::wog) {
      return use.is_part_of(needed.format == Format::wog ? newest_hota : editions::wog) ? 2 : 3;
    }
    return 1;
  };
  return *std::max_element(uses.begin(), uses.end(),
                           [&](const ForeignUse& one, const ForeignUse& other) { return weight(one) < weight(other); });
}

}  // namespace

std::string_view to_string(Engine engine) {
  constexpr std::string_view words[] = {"sod", "hota", "wog", "vcmi", "hd"};
  return words[static_cast<int>(engine)];
}

std::optional<Engine> parse_engine(std::string_view word) {
  for (const Engine engine : all_engines) {
    if (to_string(engine) == word) return engine;
  }
  return std::nullopt;
}

std::string_view title_of(Engine engine) {
  constexpr std::string_view titles[] = {"Shadow of Death", "Horn of the Abyss", "WoG", "VCMI", "the HD Edition"};
  return titles[static_cast<int>(engine)];
}

Engine usual_engine(const Map& map) {
  if (map.edition.format == Format::hota) return Engine::hota;
  if (is_from_hd_edition(map)) return Engine::hd;
  if (map.edition.format == Format::chronicles) return Engine::vcmi;  // No other engine here opens it.
  return map.edition.format == Format::wog ? Engine::wog : Engine::sod;
}

Engine usual_engine(const CampaignHeader& campaign) {
  return campaign.format == CampaignFormat::hota ? Engine::hota : Engine::sod;
}

bool can_open(Engine engine, Format format) {
  if (engine == Engine::vcmi || format == Format::roe) return true;
  if (format == Format::hota) return engine == Engine::hota;
  if (format == Format::wog) return engine == Engine::wog;
  return format != Format::chronicles && engine != Engine::hd;
}

Edition content_of(Engine engine, Edition saved) {
  // For VCMI, and for an engine that cannot open the file, the format decides.
  if (engine == Engine::vcmi || !can_open(engine, saved.format)) {
    if (saved.format == Format::hota) return newest_hota;
    return saved.format == Format::wog ? editions::wog : editions::sod;
  }
  if (engine == Engine::hota) return newest_hota;
  if (engine == Engine::wog) return editions::wog;
  return engine == Engine::hd ? editions::roe : editions::sod;
}

NeededEngine::NeededEngine(const MapView& view)
    : edition(view.edition()), name(name_of(edition.format)), reason(reason_of_format(view.map())) {
  if (edition.format == Format::hota || edition.format == Format::wog) return;
  const std::vector<ForeignUse>& uses = view.derived<ForeignContent>().all;
  if (has_erm_scripts(view.map())) {
    edition = editions::wog;
    reason = "its timed events hold ERM scripts";
  } else if (!uses.empty()) {
    edition = best_edition(view.map(), uses);
    const ForeignUse& example = best_example(uses, edition);
    position = example.position;
    reason = fmt::format("it has {} {}{}", example.name(edition),
                         position ? "at " + to_string(*position) : "in " + name_of(example.part, view),
                         example.is_part_of(edition) ? "" : ", which only a mod can supply");
  }
  name = edition == view.edition() && is_from_hd_edition(view.map()) ? "HD Edition" : name_of(edition.format);
}

}  // namespace h3m
