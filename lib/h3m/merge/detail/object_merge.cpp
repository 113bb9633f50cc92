#include "h3m/merge/detail/object_merge.hpp"

#include "h3m/diff/detail/match/object_matching.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/merge/detail/ambiguous_objects.hpp"
#include "h3m/merge/detail/order_merge.hpp"
#include "h3m/merge/detail/tree_merge.hpp"

namespace h3m::diff::detail {
namespace {

/// The entities of theirs. An object that both have added alike is one entity.
std::vector<std::size_t> their_entities(const Revision& base, const Revision& ours, const Revision& theirs,
                                        const Pairing& their_pairing, std::size_t first_new) {
  std::vector<std::size_t> entities = entities_after(their_pairing, first_new);
  Pairing equal_additions(ours.object_count(), theirs.object_count());
  equal_additions.join_equal([&](Side side, std::size_t index) {
    const bool is_ours = side == Side::before;
    if ((is_ours ? ours.origin().entities : entities)[index] < base.object_count()) return no_key;
    const ObjectVersion version{is_ours ? &ours : &theirs, &(is_ours ? ours : theirs).object(index)};
    return key_of(version.anchor(), version.template_key(), meaning_key(version.tree()));
  });
  for (std::size_t index = 0; index < entities.size(); ++index) {
    if (equal_additions.old_of(index) != nowhere)
      entities[index] = ours.origin().entities[equal_additions.old_of(index)];
  }
  return entities;
}

class EntityMerger {
 public:
  EntityMerger(Entity& entity, MergeContext& context) : entity_(entity), context_(context) {}

  void merge() {
    if (entity_.ours && entity_.theirs) {
      merge_template();
      merge_placement();
      merge_body();
    } else if (entity_.ours || entity_.theirs) {
      const Party holder = entity_.ours ? Party::ours : Party::theirs;
      if (!entity_.base || survives_deletion(holder)) entity_.take(entity_.of(holder));
    }
  }

 private:
  void conflict(std::string_view problem, std::string ours = {}, std::string theirs = {}) {
    context_.conflict(entity_.base.path().location(), problem, std::move(ours), std::move(theirs));
  }

  bool survives_deletion(Party holder) {
    const Kinds edits = edits_between(entity_.base, entity_.of(holder));
    if (edits == Kinds{} || (holder == Party::ours && context_.only_translates(edits))) return false;
    conflict(holder == Party::ours ? "edited in ours, deleted in theirs" : "deleted in ours, edited in theirs");
    return holder == context_.winner();
  }

  void merge_template() {
    entity_.source = entity_.ours;
    if (!entity_.base || entity_.theirs.template_key() == entity_.ours.template_key()) return;
    if (entity_.theirs.template_key() == entity_.base.template_key()) return;
    if (entity_.ours.template_key() == entity_.base.template_key()) {
      entity_.source = entity_.theirs;
      return;
    }
    const auto words = [](ObjectVersion version) {
      const MapView& view = version.revision->view();
      const ObjectTemplate& kind = view.template_of(*version.object);
      return name_of(kind, view.edition()) + ", " + view.text(kind.sprite);
    };
    conflict("replaced both ways", words(entity_.ours), words(entity_.theirs));
    entity_.source = entity_.of(context_.winner());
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
    const auto words = [](ObjectVersion version) {
      return to_string(version.revision->view().position(*version.object));
    };
    conflict("moved both ways", words(entity_.ours), words(entity_.theirs));
    entity_.placement = context_.winner_of(ours, theirs);
  }

  void merge_body() {
    const Object& ours = *entity_.ours.object;
    const bool untouched = entity_.base && same_body_but_identifier(*entity_.base.object, ours) &&
                           same_body_but_identifier(ours, *entity_.theirs.object);
    if (!ours.body || (untouched && !may_link(ours) && !context_.is_foreign(entity_.source.revision->origin()))) return;
    const std::optional<Node> base = entity_.base ? std::optional(entity_.base.tree()) : std::nullopt;
    entity_.body =
        merge_trees(base ? &*base : nullptr, entity_.ours.tree(), entity_.theirs.tree(), entity_.ours.path(), context_);
  }

  Entity& entity_;
  MergeContext& context_;
};

}  // namespace

MergedObjects merge_objects(Revision& base, Revision& ours, Revision& theirs, MergeContext& context) {
  const ObjectMatch our_match = match_objects(base, ours);
  const ObjectMatch their_match = match_objects(base, theirs);
  const Pairing& our_pairing = our_match.pairing;
  const std::size_t their_first = base.object_count() + our_pairing.singles(Side::after).size();
  base.set_entities(entities_before(our_pairing));
  ours.set_entities(entities_after(our_pairing, base.object_count()));
  theirs.set_entities(their_entities(base, ours, theirs, their_match.pairing, their_first));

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
  const std::vector<bool> settled =
      settle_ambiguous_objects(base, {ours, our_match}, {theirs, their_match}, merged.entities, context);
  for (std::size_t index = 0; index < settled.size(); ++index) {
    if (!settled[index]) EntityMerger(merged.entities[index], context).merge();
  }
  merged.order =
      merge_order(ours.origin().entities, theirs.origin().entities, base.object_count(), merged.entities.size());
  return merged;
}

}  // namespace h3m::diff::detail
