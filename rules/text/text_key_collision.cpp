#include <map>
#include <tuple>

#include "h3m/lint/rule.hpp"
#include "text/detail/placed_texts.hpp"

namespace h3m::lint::rules {
namespace {

using TranslationKey = std::tuple<BodyKind, std::string_view, Position, HeroId>;

TranslationKey translation_key(const PlacedText& text) {
  const Object& object = *text.part.object;
  const auto* hero = object.body.get<Hero>();
  if (hero != nullptr && hero->hero != HeroId::none) return {body_kind<Hero>, text.field, {}, hero->hero};
  // Boxes, events and guarded pickups all keep their message in the same record.
  return {guard_of(object) != nullptr ? body_kind<Artifact> : object.body.kind(), text.field, object.anchor,
          HeroId::none};
}

}  // namespace

extern const Rule text_key_collision{
    .id = "text-key-collision",
    .severity = Severity::warning,
    .targets = {Engine::vcmi},
    .summary = "Two different texts get the same translation key in VCMI.",
    .explanation =
        "VCMI makes the key from the kind and position of the object, or from the hero. Players then see the same text "
        "in both places.",
    .advice = "Move one of the objects by a tile, or use different heroes.",
    .check = [](const MapView& map, Report& report) {
      std::map<TranslationKey, const PlacedText*> first_by_key;
      const Object* reported = nullptr;
      for (const PlacedText& text : map.derived<PlacedTexts>().all) {
        if (text.part.object == nullptr) continue;
        const PlacedText& first = *first_by_key.emplace(translation_key(text), &text).first->second;
        if (first.part == text.part || first.bytes == text.bytes || text.part.object == reported) continue;
        reported = text.part.object;
        report
            .at(*text.part.object,
                "{} has the same key in VCMI as a text of {} at {}, so players see only one of the two texts",
                text.name(map), map.name(*first.part.object), to_string(map.position(*first.part.object)))
            .related(*first.part.object);
      }
    }};

}  // namespace h3m::lint::rules
