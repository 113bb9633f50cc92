#include "h3m/diff/detail/tree/field_notes.hpp"

#include <algorithm>

namespace h3m::diff::detail {
namespace {

template <class Named>
std::string_view name_with_id(const std::vector<Named>& all, std::int64_t id) {
  const auto found = std::find_if(all.begin(), all.end(), [&](const Named& one) { return one.id == id; });
  return found != all.end() ? std::string_view(found->name) : std::string_view();
}

/// Scripts are numbered kind by kind, and the kind follows from what runs the script.
void name_scripts_in(Node& node, const Scripts& scripts, std::int64_t kind) {
  if (node.is(FieldRole::quest)) kind = static_cast<std::int64_t>(ScriptKind::quest);
  if (const Node* stated = node.find(Vocabulary::script_kind)) kind = stated->number;
  for (Node& child : node.children) name_scripts_in(child, scripts, kind);
  if (node.shape != Shape::number) return;
  if (node.is(FieldRole::variable_id)) node.alias = name_with_id(scripts.variables, node.number);
  if (node.is(FieldRole::script_id) && kind >= 0 && kind < std::ssize(scripts.scripts)) {
    node.alias = name_with_id(scripts.scripts[static_cast<std::size_t>(kind)], node.number);
  }
}

void link_scripts(Node& record, const Scripts& scripts) {
  for (Node& table : record.children) {
    if (!table.is(FieldRole::scripts)) continue;
    for (std::size_t kind = 0; kind < table.children.size(); ++kind) {
      std::vector<Node>& list = table.children[kind].children;
      for (std::size_t index = 0; index < list.size(); ++index)
        list[index].script = &scripts.scripts.at(kind).at(index);
    }
  }
}

/// HotA stores the same fields for all pickups, and leaves junk in those that a class does not use.
bool stash_uses(const ObjectTemplate& kind, const Node& field) {
  if (field.is(FieldRole::second_pile)) return kind.object_class == ObjectClass::campfire;
  if (field.vocabulary == Vocabulary::artifact)
    return kind.object_class == ObjectClass::wagon || kind.object_class == ObjectClass::border_gate;
  const bool is_lamp = kind.object_class == ObjectClass::hota_pickup && kind.subclass == subclasses::ancient_lamp;
  return field.vocabulary != Vocabulary::resource || !is_lamp;
}

void note_faction(Node& node, Faction faction) {
  node.faction = faction;
  for (Node& child : node.children) note_faction(child, faction);
}

bool can_hold_artifact(ObjectClass type) {
  return type != ObjectClass::flotsam && type != ObjectClass::tree_of_knowledge && type != ObjectClass::hota_pickup;
}

/// Empty for the outcomes that are one of a few sums or prices.
std::string_view outcome_in_words(ObjectClass type, BodyKind body, std::int64_t outcome) {
  const auto one_of = [&](std::initializer_list<std::string_view> words) {
    return outcome >= 0 && outcome < std::ssize(words) ? words.begin()[outcome] : std::string_view();
  };
  if (body == body_kind<TrapperLodge>) return one_of({"gold", "creatures"});
  if (body != body_kind<Find>) return one_of({"chosen", "empty"});
  switch (type) {
    case ObjectClass::corpse: return one_of({"empty", "artifact"});
    case ObjectClass::sea_chest: return one_of({"empty", "gold", "gold and artifact"});
    case ObjectClass::treasure_chest: return one_of({"", "", "", "artifact"});
    default: return can_hold_artifact(type) ? one_of({"artifact"}) : "";
  }
}

}  // namespace

void name_scripts(Node& tree, const Map& map, ScriptKind kind) {
  if (!map.header.hota.scripts) return;
  name_scripts_in(tree, *map.header.hota.scripts, static_cast<std::int64_t>(kind));
  for (Node& field : tree.children) {
    if (field.is(FieldRole::scripts)) link_scripts(field, *map.header.hota.scripts);
  }
}

void annotate_body(Node& body, const ObjectTemplate& kind, BodyKind body_type) {
  if (kind.object_class == ObjectClass::town) note_faction(body, Faction{kind.subclass});
  for (Node& field : body.children) {
    if (field.is(FieldRole::outcome)) field.alias = outcome_in_words(kind.object_class, body_type, field.number);

    if ((body_type == body_kind<Stash> && !stash_uses(kind, field)) ||
        (body_type == body_kind<Find> && field.vocabulary == Vocabulary::artifact &&
         !can_hold_artifact(kind.object_class))) {
      field.use = Use::storage;
    }
  }
}

}  // namespace h3m::diff::detail
