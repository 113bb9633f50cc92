#include "h3m/merge/detail/object_merge.hpp"

#include "h3m/diff/detail/compare/tree_comparison.hpp"
#include "h3m/diff/detail/match/object_matching.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/merge/detail/order_merge.hpp"
#include "h3m/merge/detail/tree_merge.hpp"

namespace h3m::diff::detail {
namespace {

Key template_key(Version version) {
  const Likeness& is = version.likeness();
  return key_of(is.sort, is.footprint, is.look, is.entrance);
}

/// The entities of theirs. An object that both have added alike is one entity.
std::vector<std::size_t> their_entities(const Revision& base, const Revision& ours, const Revision& theirs,
                                        std::size_t first_new) {
  std::vector<std::size_t> entities = entities_after(match_objects(base, theirs), first_new);
  Pairing twins(ours.object_count(), theirs.object_count());
  twins.join_equal([&](Side side, std::size_t index) {
    const bool is_ours = side == Side::before;
    if ((is_ours ? ours.origin().entities : entities)[index] < base.object_count()) return no_key;
    const Version version{is_ours ? &ours : &theirs, &(is_ours ? ours : theirs).object(index)};
    return key_of(version.object->anchor, template_key(version), meaning_key(version.tree()));
  });
  for (std::size_t index = 0; index < entities.size(); ++index) {
    if (twins.old_of(index) != nowhere) entities[index] = ours.origin().entities[twins.old_of(index)];
  }
  return entities;
}

class EntityMerger {
 public:
  EntityMerger(Entity& entity, Arbiter& arbiter) : entity_(entity), arbiter_(arbiter) {}

  void merge() {
    if (entity_.ours && entity_.theirs) {
      merge_template();
      merge_placement();
      merge_body();
    } else if (entity_.ours || entity_.theirs) {
      const Party holder = entity_.ours ? Party::ours : Party::theirs;
      if (!entity_.base || outlives_deletion(holder)) entity_.take(entity_.of(holder));
    }
  }

 private:
  void conflict(std::string_view problem, std::string ours = {}, std::string theirs = {}) {
    arbiter_.conflict(entity_.base.path().location(), problem, std::move(ours), std::move(theirs));
  }

  [[nodiscard]] bool is_edited(Party party) const {
    const Version version = entity_.of(party);
    const Version base = entity_.base;
    // Saving in another format swaps sprites, and a hero is left outside when the town goes.
    const bool same_format = version.revision->origin().edition == base.revision->origin().edition;
    if (version.likeness().sort != base.likeness().sort || (same_format && template_key(version) != template_key(base)))
      return true;
    if (placement_of(version) != placement_of(base) && version.object->anchor != base.object->anchor) return true;
    if (!version.object->body) return false;
    const Kinds kinds = kinds_changed(base.tree(), version.tree());
    return kinds != Kinds{} && (party == Party::theirs || !arbiter_.only_translates(kinds));
  }

  bool outlives_deletion(Party holder) {
    if (!is_edited(holder)) return false;
    conflict(holder == Party::ours ? "edited in ours, deleted in theirs" : "deleted in ours, edited in theirs");
    return holder == arbiter_.winner();
  }

  void merge_template() {
    entity_.source = entity_.ours;
    if (!entity_.base || template_key(entity_.theirs) == template_key(entity_.ours)) return;
    if (template_key(entity_.theirs) == template_key(entity_.base)) return;
    if (template_key(entity_.ours) == template_key(entity_.base)) {
      entity_.source = entity_.theirs;
      return;
    }
    const auto words = [](Version version) {
      const MapView& view = version.revision->view();
      const ObjectTemplate& kind = view.template_of(*version.object);
      return name_of(kind, view.edition()) + ", " + view.text(kind.sprite);
    };
    conflict("replaced both ways", words(entity_.ours), words(entity_.theirs));
    entity_.source = entity_.of(arbiter_.winner());
  }

  void merge_placement() {
    const Placement ours = placement_of(entity_.ours);
    const Placement theirs = placement_of(entity_.theirs);
    entity_.placement = ours;
    if (ours == theirs || !entity_.base || theirs == placement_of(entity_.base)) return;
    if (ours == placement_of(entity_.base)) {
      entity_.placement = theirs;
      return;
    }
    const auto words = [](Version version) { return to_string(version.revision->view().position(*version.object)); };
    conflict("moved both ways", words(entity_.ours), words(entity_.theirs));
    entity_.placement = arbiter_.winner_of(ours, theirs);
  }

  void merge_body() {
    const Object& ours = *entity_.ours.object;
    const bool untouched = entity_.base && same_body_but_identifier(*entity_.base.object, ours) &&
                           same_body_but_identifier(ours, *entity_.theirs.object);
    if (!ours.body || (untouched && !may_link(ours) && !arbiter_.is_foreign(entity_.source.revision->origin()))) return;
    const std::optional<Node> base = entity_.base ? std::optional(entity_.base.tree()) : std::nullopt;
    entity_.body =
        merge_trees(base ? &*base : nullptr, entity_.ours.tree(), entity_.theirs.tree(), entity_.ours.path(), arbiter_);
  }

  Entity& entity_;
  Arbiter& arbiter_;
};

}  // namespace

Placement placement_of(Version version) {
  const Revision& revision = *version.revision;
  const Object* town = revision.view().town_visited_by(*version.object);
  if (town == nullptr) return {nowhere, revision.spot(*version.object)};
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
  if (entity.placement.town == nowhere) return offset_between(entity.source.likeness().entrance, entity.placement.at);
  return shifted(anchor_of(entities[entity.placement.town]), entity.placement.at);
}

Position MergedObjects::position_of(const Entity& entity) const {
  return (entity.placement.town == nowhere ? entity : entities[entity.placement.town]).placement.at;
}

MergedObjects merge_objects(Revision& base, Revision& ours, Revision& theirs, Arbiter& arbiter) {
  const Pairing our_pairing = match_objects(base, ours);
  const std::size_t their_first = base.object_count() + our_pairing.singles(Side::after).size();
  base.set_entities(entities_before(our_pairing));
  ours.set_entities(entities_after(our_pairing, base.object_count()));
  theirs.set_entities(their_entities(base, ours, theirs, their_first));

  MergedObjects merged;
  merged.entities.resize(their_first);
  for (const auto& [revision, slot] :
       {std::pair(&base, &Entity::base), {&ours, &Entity::ours}, {&theirs, &Entity::theirs}}) {
    for (std::size_t index = 0; index < revision->object_count(); ++index) {
      const std::size_t entity = revision->origin().entities[index];
      if (entity >= merged.entities.size()) merged.entities.resize(entity + 1);
      merged.entities[entity].*slot = {revision, &revision->object(index)};
    }
  }
  for (Entity& entity : merged.entities) EntityMerger(entity, arbiter).merge();
  merged.order =
      merge_order(ours.origin().entities, theirs.origin().entities, base.object_count(), merged.entities.size());
  return merged;
}

}  // namespace h3m::diff::detail
