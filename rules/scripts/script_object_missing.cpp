#include <algorithm>

#include "h3m/analysis/detail/script_references.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

void check_reference(const MapView& map, Report& report, const ScriptReference& reference, BodyKind wanted,
                     std::string_view question) {
  const Objects found = map.with_identifier(static_cast<Identifier>(reference.id));
  if (std::any_of(found.begin(), found.end(), [&](const Object& object) { return object.body.kind() == wanted; }))
    return;
  report
      .add("The {} asks {} that is not on the map, so that condition is never true",
           script_in_words(map, *reference.user), question)
      .key(script_in_words(map, *reference.user))
      .cause(std::to_string(reference.id))
      .detail("its identifier is {}", static_cast<Identifier>(reference.id));
}

}  // namespace

extern const Rule script_object_missing{
    .id = "script-object-missing",
    .severity = Severity::warning,
    .summary = "A HotA script asks about a monster, a hero or a town that is not on the map.",
    .explanation = "The object was probably deleted. The condition is never true, so what depends on it never happens.",
    .advice = "Choose the object again in the script's condition.",
    .check = [](const MapView& map, Report& report) {
      for (const ScriptReference& reference : map.derived<ScriptReferences>().all) {
        switch (reference.kind) {
          using enum ScriptReference::Kind;
          case monster: check_reference(map, report, reference, body_kind<Monster>, "who defeated a monster"); break;
          case hero: check_reference(map, report, reference, body_kind<Hero>, "who defeated a hero"); break;
          case town: check_reference(map, report, reference, body_kind<Town>, "who holds a town"); break;
          default: break;
        }
      }
    }};

}  // namespace h3m::lint::rules
