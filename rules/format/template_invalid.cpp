#include <algorithm>

#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool has_passable_entrance(const ObjectTemplate& kind) {
  for (std::size_t row = 0; row < kind.entrances.size(); ++row) {
    if ((kind.entrances[row] & kind.passable[row]) != 0) return true;
  }
  return false;
}

}  // namespace

extern const Rule template_invalid{
    .id = "template-invalid",
    .severity = Severity::warning,
    .summary = "An object has no sprite, or an entrance on a tile that it does not block.",
    .explanation =
        "Without a sprite name, the editor crashes, and the game shows an error message and an invisible object. An "
        "entrance that is marked as passable still blocks its tile; that is a note.",
    .advice = "Delete the object and place it again.",
    .check = [](const MapView& map, Report& report) {
      const std::vector<ObjectTemplate>& templates = map.map().templates;
      const bool wants_masks = report.wants(Severity::note);
      const auto is_faulty = [&](const ObjectTemplate& kind) {
        return kind.sprite.empty() || (wants_masks && has_passable_entrance(kind));
      };
      if (std::ranges::none_of(templates, is_faulty)) return;
      for (const Object& object : map.map().objects) {
        const ObjectTemplate& kind = templates[object.template_index];
        if (kind.sprite.empty()) {
          report
              .at(object, "{} has no sprite, so the game shows an error message and the editor crashes",
                  map.name(object))
              .oddity();
        } else if (wants_masks && has_passable_entrance(kind)) {
          report
              .at(object, "{} has an entrance that is marked as passable, but the game blocks that tile",
                  map.name(object))
              .severity(Severity::note);
        }
      }
    }};

}  // namespace h3m::lint::rules
