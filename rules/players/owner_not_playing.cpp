#include "h3m/analysis/detail/objects_by_body.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

// Each takes only the bodies that have such a member.
constexpr auto has_an_owner = [](const auto& body) -> decltype(body.owner == Player{}) {
  return body.owner != Player::none;
};
constexpr auto has_a_flag = [](const auto& body) -> decltype(has_an_owner(body.flag)) {
  return has_an_owner(body.flag);
};

}  // namespace

extern const Rule owner_not_playing{
    .id = "owner-not-playing",
    .severity = Severity::warning,
    .summary = "An object belongs to a player who is not in the game.",
    .explanation =
        "Nobody controls the object, and VCMI makes it neutral. It is a warning for a town or a hero, and for an owner "
        "that is none of the eight colours. Other objects are notes, because authors use flags as decoration.",
    .advice = "Make the object neutral, or give it to a colour that is in the game.",
    .check = [](const MapView& map, Report& report) {
      const auto owned = objects_with(map, has_an_owner, has_a_flag);
      for (const Object& object : owned) {
        const Player owner = owner_of(object);
        if (map.is_active(owner) || map.type(object) == ObjectClass::prison) continue;
        if (owner < Player::red || owner > Player::pink) {
          report.at(object, "{} belongs to {}, which is none of the eight colours", map.name(object), map.name(owner))
              .oddity();
          continue;
        }
        report.at(object, "{} belongs to {}, who is not in the game", map.name(object), map.name(owner))
            .cause(map.name(owner));
        if (!is_town(map.type(object)) && !is_hero(map.type(object))) report.note_because("its flag may be decoration");
      }
    }};

}  // namespace h3m::lint::rules
