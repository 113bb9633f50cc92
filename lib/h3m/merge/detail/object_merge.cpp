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
  Pairing additions(ours.object_count(), theirs.object_count());
  additions.join_equal([&](Side side, std::size_t index) {
    const bool is_ours = side == Side::before;
    if ((is_ours ? ours.origin().entities : entities)[index] < base.object_count()) return no_key;
    const Version version{is_ours ? &ours : &theirs, &(is_ours ? ours : theirs).object(index)};
    return key_of(version.anchor(), version.template_key(), meaning_key(version.tree()));
  });
  for (std::size_t index = 0; index < entities.size(); ++index) {
    if (additions.old_of(index) != no_index) entities[index] = ours.origin().entities[additions.old_of(index)];
  }
  return entities;
}

std::string template_in_words(Version version) {
  const MapView& view = version.revision->view();
  const ObjectTemplate& kind = view.template_of(*version.object);
  return name_of(kind, view.edition()) + ", " + view.text(kind.sprite);
}

std::string place_in_words(Version one) { return to_string(one.revision->view().position(*one.object)); }

class EntityMerger {
 public:
  EntityMerger(Entity& entity, MergeContext& context) : entity_(entity), context_(context) {}

  void merge() {
    if (entity_.ours && entity_.theirs) {
      entity_.source = choose(std::mem_fn(&Version::template_key), "replaced both ways", template_in_words);
      entity_.placement = placement_of(choose(placement_of, "moved both ways", place_in_words));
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

  /// The version whose `part` goes into the result.
  template <class Part>
  Version choose(Part part, std::string_view problem, std::string (*in_words)(Version)) {
    const Version base = entity_.base;
    if (!base || part(entity_.theirs) == part(entity_.ours) || part(entity_.theirs) == part(base)) return entity_.ours;
    if (part(entity_.ours) == part(base)) return entity_.theirs;
    conflict(problem, in_words(entity_.ours), in_words(entity_.theirs));
    return entity_.of(context_.winner());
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

MergedObjects merge_objects(const Revision& base, Revision& ours, Revision& theirs, MergeContext& context) {
  const ObjectMatch our_match = match_objects(base, ours);
  const ObjectMatch their_match = match_objects(base, theirs);
  const std::size_t their_first = base.object_count() + our_match.pairing.unmatched(Side::after).size();
  ours.set_entities(entities_after(our_match.pairing, base.object_count()));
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
