#include "h3m/diff/detail/compare/editor_effects.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <tuple>
#include <utility>

#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

/// The heroes that stand on the map or sit in a prison, by the names that a set of heroes has for them.
std::set<std::string> placed_heroes(const Origin& origin) {
  std::set<std::string> names;
  for (const Object& object : origin.view->features()) {
    if (const auto* hero = object.body.get<Hero>()) names.insert(name_of(hero->hero, origin.edition));
  }
  return names;
}

/// Takes out of `members` those that are in `here` and not in `there`.
std::vector<std::string> take_members(std::vector<std::string>& members, const std::set<std::string>& here,
                                      const std::set<std::string>& there) {
  const auto taken = std::stable_partition(members.begin(), members.end(), [&](const std::string& name) {
    return !here.contains(name) || there.contains(name);
  });
  std::vector<std::string> explained(taken, members.end());
  members.erase(taken, members.end());
  return explained;
}

/// A hero on the map cannot be hired.
void explain_available_heroes(const Origin& before, const Origin& after, std::vector<Change>& changes) {
  const std::set<std::string> were_placed = placed_heroes(before);
  const std::set<std::string> are_placed = placed_heroes(after);
  Change& by_author = changes.back();
  Change by_editor = by_author;
  by_editor.removed = take_members(by_author.removed, are_placed, were_placed);
  by_editor.added = take_members(by_author.added, were_placed, are_placed);
  std::vector<std::string> causes;
  if (!by_editor.removed.empty()) causes.push_back("placing " + listed(by_editor.removed));
  if (!by_editor.added.empty()) causes.push_back("removing " + listed(by_editor.added));
  if (causes.empty()) return;
  by_editor.cause = joined(causes);
  if (by_author.added.empty() && by_author.removed.empty()) changes.pop_back();
  changes.push_back(std::move(by_editor));
}

/// What the scenario screen can show of a player's heroes: who each is, its name and its portrait.
auto lobby_heroes(const MapView& view, Player player) {
  std::multiset<std::tuple<HeroId, std::string, PortraitId>> heroes;
  for (const Object& object : view.heroes()) {
    const auto* hero = object.body.get<Hero>();
    if (hero == nullptr || hero->owner != player) continue;
    const std::vector<CustomHero>& customs = view.header().custom_heroes;
    const auto found = std::ranges::find(customs, hero->hero, &CustomHero::hero);
    const CustomHero custom = found != customs.end() ? *found : CustomHero{};
    heroes.emplace(hero->hero, view.text(hero->name ? *hero->name : custom.name),
                   hero->portrait ? *hero->portrait : custom.portrait);
  }
  return heroes;
}

/// Empty for a random town.
std::multiset<std::optional<std::int32_t>> factions_of_towns(const MapView& view, Player player) {
  std::multiset<std::optional<std::int32_t>> factions;
  for (const Object& object : view.towns()) {
    const auto* town = object.body.get<Town>();
    if (town == nullptr || town->owner != player) continue;
    factions.insert(view.type(object) == ObjectClass::town ? std::optional(view.subclass(object)) : std::nullopt);
  }
  return factions;
}

/// Empty if nothing explains a change to this field.
std::string cause_of(const Node& field, const MapView& before, const MapView& after, Player player) {
  if (field.is(FieldRole::playable))
    return before.active_players().empty() != after.active_players().empty() ? "editing the players" : "";
  if (player == Player::none) return {};
  if (field.is(FieldRole::town_factions)) {
    const bool follows_towns = !after.header().player(player).custom_factions &&
                               factions_of_towns(before, player) != factions_of_towns(after, player);
    return follows_towns ? "editing towns" : "";
  }
  const bool shows_heroes = field.is(FieldRole::lobby_hero) || field.is(FieldRole::listed_heroes);
  return shows_heroes && lobby_heroes(before, player) != lobby_heroes(after, player) ? "editing heroes" : "";
}

}  // namespace

void note_causes(const Origin& before, const Node& field, Player player, std::vector<Change>& changes,
                 std::size_t first) {
  if (first == changes.size() || field.origin->view == nullptr) return;
  if (field.is(FieldRole::available_heroes)) return explain_available_heroes(before, *field.origin, changes);
  const std::string cause = cause_of(field, *before.view, *field.origin->view, player);
  for (Change& change : std::span(changes).subspan(first)) {
    if (!cause.empty()) change.cause = cause;
    // The heroes are listed in the order of the objects.
    if (change.op == Op::move && field.is(FieldRole::listed_heroes)) change.cause = "saving the map";
  }
}

}  // namespace h3m::diff::detail
