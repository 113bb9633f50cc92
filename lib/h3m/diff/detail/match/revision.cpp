#include "h3m/diff/detail/match/revision.hpp"

#include <numeric>

#include "h3m/diff/detail/tree/field_notes.hpp"
#include "h3m/edit/convert.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::diff::detail {
namespace {

/// Magical ground changes battles and travel, and nobody can dig in a hole.
bool has_effect(ObjectClass type) {
  using enum ObjectClass;
  return type == cursed_ground || type == magic_plains || type == hota_magical_terrain || type == hole ||
         (type >= clover_field && type <= rocklands);
}

ObjectClass family_class(ObjectClass type) {
  using enum ObjectClass;
  if (is_town(type)) return town;
  if (is_hero(type)) return hero;
  if (is_monster(type)) return monster;
  if (is_artifact(type)) return artifact;
  if (is_dwelling(type)) return dwelling;
  if (is_garrison(type)) return garrison;
  if (type == shrine_2 || type == shrine_3) return shrine_1;
  return type == random_resource ? resource : type;
}

TemplateTraits traits_of(const ObjectTemplate& kind, Edition edition) {
  TemplateTraits traits{};
  for_each_tile(kind.entrances, {}, [&](Position at) { traits.entrance = at; });
  const auto tiles_key = [&](const Mask& mask) {
    Key key = no_key;
    for_each_tile(mask, offset_between(traits.entrance, {}), [&](Position at) { key = key_of(key, at); });
    return key;
  };
  traits.type = key_of(static_cast<Key>(kind.object_class), static_cast<Key>(kind.subclass));
  traits.family = key_of(static_cast<Key>(family_class(kind.object_class)), Key{body_kind_for(kind, edition)});
  traits.footprint = key_of(tiles_key(kind.blocked()), tiles_key(kind.entrances));
  traits.look = key_of(ascii_lower(kind.sprite), Key{static_cast<bool>(kind.flat)});
  traits.is_scenery = is_scenery(kind.object_class) && !has_effect(kind.object_class) && !kind.has_entrance();
  return traits;
}

}  // namespace

Revision::Revision(const Map& map, const TextDecoder& text, Edition edition)
    : converted_(map.edition == edition ? std::nullopt : std::optional(widen(map, edition))),
      view_(converted_ ? *converted_ : map, text),
      origin_{text, map.edition, &view_, std::vector<std::size_t>(object_count())} {
  std::iota(origin_.entities.begin(), origin_.entities.end(), 0);
  traits_.reserve(view_.map().templates.size());
  for (const ObjectTemplate& kind : view_.map().templates) traits_.push_back(traits_of(kind, edition));
}

Key Revision::identifier_key(const Object& object) const {
  const Identifier* identifier = identifier_field(object);
  return identifier != nullptr && view_.with_identifier(*identifier).size() == 1 ? key_of(Key{*identifier}) : no_key;
}

Key Revision::name_key(const Object& object) const {
  if (const auto* hero = object.body.get<Hero>(); hero != nullptr && hero->hero != HeroId::none) {
    return key_of(traits(object).family, static_cast<Key>(hero->hero));
  }
  const auto* town = object.body.get<Town>();
  return town != nullptr && town->name ? key_of(traits(object).family, view_.text(*town->name)) : no_key;
}

Node Revision::tree(const Object& object) const {
  Node body = body_tree(object.body, map().edition, origin_);
  annotate_body(body, view_.template_of(object), object.body.kind());
  name_scripts(body, map(), is_town(view_.type(object)) ? ScriptKind::town : ScriptKind::hero);
  return body;
}

Node Revision::settings() const {
  Node tree = settings_tree(map(), origin_);
  name_scripts(tree, map(), ScriptKind::player);
  return tree;
}

bool same_body_but_identifier(const Object& one, const Object& other) {
  if (!one.body || !other.body) return !one.body && !other.body;
  const Identifier* identifier = identifier_field(one);
  const Identifier* other_identifier = identifier_field(other);
  if (identifier == nullptr || other_identifier == nullptr || *identifier == *other_identifier)
    return one.body == other.body;
  Object renumbered = one;
  *identifier_field(renumbered) = *other_identifier;
  return renumbered.body == other.body;
}

bool may_link(const Object& object) {
  const BodyKind kind = object.body.kind();
  return kind == body_kind<SeersHut> || kind == body_kind<QuestGuard> || faction_choice_of(object) != nullptr;
}

}  // namespace h3m::diff::detail
