#include "h3m/merge/detail/entity.hpp"

#include "h3m/diff/detail/compare/tree_comparison.hpp"

namespace h3m::diff::detail {

Key Version::template_key() const {
  const TemplateTraits& is = traits();
  return key_of(is.type, is.footprint, is.look, is.entrance);
}

Kinds edits_between(Version before, Version after) {
  // Saving in another format swaps sprites, and a hero is left outside when the town goes.
  const bool same_format = before.revision->origin().edition == after.revision->origin().edition;
  if (before.traits().type != after.traits().type || (same_format && before.template_key() != after.template_key()) ||
      (before.anchor() != after.anchor() && placement_of(before) != placement_of(after))) {
    return {Kind::gameplay};
  }
  if (!may_link(*before.object) && same_body_but_identifier(*before.object, *after.object)) return {};
  return kinds_changed(before.tree(), after.tree());
}

Placement placement_of(Version version) {
  const Revision& revision = *version.revision;
  const Object* town = revision.view().town_visited_by(*version.object);
  if (town == nullptr) return {no_index, revision.spot(*version.object)};
  return {revision.origin().entities[revision.view().index_of(*town)],
          offset_between(town->anchor, version.object->anchor)};
}

void Entity::take(Version version) {
  source = version;
  body.reset();
  if (!version) return;
  placement = placement_of(version);
  if (version.object->body) body = version.tree();
}

Position MergedObjects::anchor_of(const Entity& entity) const {
  if (entity.placement.town == no_index) return offset_between(entity.source.traits().entrance, entity.placement.at);
  return shifted(anchor_of(entities[entity.placement.town]), entity.placement.at);
}

Position MergedObjects::position_of(const Entity& entity) const {
  return (entity.placement.town == no_index ? entity : entities[entity.placement.town]).placement.at;
}

}  // namespace h3m::diff::detail
