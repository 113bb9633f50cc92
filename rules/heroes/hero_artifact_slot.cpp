#include <array>

#include "detail/hero_records.hpp"
#include "detail/severities.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::lint::rules {
namespace {

/// The first of the slots that take the same artifacts.
Slot first_similar_slot(Slot slot) {
  if (slot == Slot::left_ring) return Slot::right_ring;
  return (slot >= Slot::misc_1 && slot <= Slot::misc_4) || slot == Slot::misc_5 ? Slot::misc_1 : slot;
}

/// `none` if that is not known.
Slot slot_for(ArtifactId artifact, Edition edition) {
  const ArtifactFacts* facts = artifact != ArtifactId::none ? facts_of(artifact, edition) : nullptr;
  return facts != nullptr ? facts->slot : Slot::none;
}

void check_worn(const MapView& map, Report& report, const HeroRecord& hero) {
  std::array<int, std::tuple_size_v<decltype(Equipment::worn)>> free{};
  const auto free_similar_slots = [&](Slot slot) -> int& {
    return free.at(static_cast<std::size_t>(first_similar_slot(slot)));
  };
  for (std::int32_t index = 0; const Item& item : hero.equipment->worn) {
    const Slot slot{index++};
    if (item.artifact == ArtifactId::none) ++free_similar_slots(slot);
    const Slot fitting = slot_for(item.artifact, map.edition());
    if (fitting == Slot::none || fitting == first_similar_slot(slot)) continue;
    hero.report(map, report,
                fmt::format("wears {} in the {} slot, where it does not fit", map.name(item.artifact), map.name(slot)))
        .severity(vcmi_only_severity(report));
  }
  for (const Item& item : hero.equipment->worn) {
    const std::vector<ArtifactId> parts = parts_of(item.artifact, map.edition());
    if (parts.empty()) continue;
    ++free_similar_slots(slot_for(item.artifact, map.edition()));  // One part lies in the combination's own slot.
    bool fits = true;
    for (const ArtifactId part : parts) fits = --free_similar_slots(slot_for(part, map.edition())) >= 0 && fits;
    if (!fits)
      hero.report(map, report, fmt::format("wears {}, but has no free slots for its parts", map.name(item.artifact)))
          .severity(vcmi_only_severity(report));
  }
}

void check_backpack(const MapView& map, Report& report, const HeroRecord& hero) {
  for (const Item& item : hero.equipment->backpack) {
    const Slot fitting = slot_for(item.artifact, map.edition());
    if (fitting < Slot::ballista || fitting > Slot::catapult) continue;
    hero.report(map, report,
                fmt::format("has the {} in the backpack, where a war machine does not work", map.name(item.artifact)))
        .severity(vcmi_only_severity(report));
  }
}

}  // namespace

extern const Rule hero_artifact_slot{
    .id = "hero-artifact-slot",
    .severity = Severity::warning,
    .summary = "A hero wears an artifact where it does not fit.",
    .explanation =
        "The artifact is in the wrong slot, a combination artifact lacks the free "
        "slots for its parts, or a war machine is in the backpack. VCMI removes such "
        "an artifact. The original game keeps it, so for other engines it is a note.",
    .advice = "Move the artifact to its own slot or to the backpack.",
    .check =
        [](const MapView& map, Report& report) {
          for (const HeroRecord& hero : map.derived<HeroRecords>().all) {
            if (!hero.equipment) continue;
            check_worn(map, report, hero);
            check_backpack(map, report, hero);
          }
        },
};

}  // namespace h3m::lint::rules
