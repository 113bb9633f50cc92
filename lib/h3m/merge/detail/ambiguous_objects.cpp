#include "h3m/merge/detail/ambiguous_objects.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <span>

#include "h3m/diff/detail/compare/tree_comparison.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/merge/detail/ambiguity.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

/// The entity that is referred to, and the one that refers to it. The settings are `nowhere`.
using Reference = std::pair<std::size_t, std::size_t>;

/// By links, by positions in the settings, and by heroes who visit a town. Sorted.
std::vector<Reference> references_in(const Revision& revision) {
  std::vector<Reference> references;
  const auto collect = [&](const Node& tree, std::size_t holder) {
    for_each_reference(tree, [&](const Node& link) {
      if (link.target != nullptr) references.emplace_back(link.entity(), holder);
    });
  };
  const auto entity_of = [&](const Object& object) {
    return revision.origin().entities[revision.view().index_of(object)];
  };
  collect(revision.settings(), no_index);
  for (const Object& object : revision.view().features()) {
    if (may_link(object)) collect(revision.tree(object), entity_of(object));
    if (const Object* town = revision.view().town_visited_by(object))
      references.emplace_back(entity_of(*town), entity_of(object));
  }
  std::sort(references.begin(), references.end());
  return references;
}

/// "owner none -> Red, count 5 -> 8".
std::string field_edits_in_words(Version before, Version after) {
  constexpr std::size_t most_shown = 3;
  if (!before.object->body) return {};
  std::vector<Change> changes;
  compare_trees(before.tree(), after.tree(), after.path(), meaningful_kinds, changes);
  std::vector<std::string> parts;
  for (const Change& change : std::span(changes).first(std::min(changes.size(), most_shown))) {
    const bool is_short = change.content == Content::value && change.before.exists() && change.after.exists();
    parts.push_back(is_short ? fmt::format("{} {} -> {}", change.label, change.before.words, change.after.words)
                             : change.label + " changed");
  }
  if (changes.size() > most_shown) parts.push_back(fmt::format("{} more", changes.size() - most_shown));
  return joined(parts);
}

class AmbiguousObjects {
 public:
  AmbiguousObjects(const Revision& base, MatchedSide ours, MatchedSide theirs, std::vector<Entity>& entities,
                   MergeContext& context)
      : base_(base),
        sides_{SideState{ours, {base, ours.revision, ours.match}},
               SideState{theirs, {base, theirs.revision, theirs.match}}},
        entities_(entities),
        context_(context),
        settled_(entities.size()) {
    const std::vector<Reference> old_references = references_in(base);
    for (SideState& state_of : sides_) {
      std::ranges::set_difference(references_in(state_of.side.revision), old_references,
                                  std::back_inserter(state_of.new_references));
    }
  }

  std::vector<bool> settle() && {
    for (std::size_t index = 0; index < base_.object_count(); ++index) {
      if (!check(index, Party::ours)) check(index, Party::theirs);
    }
    return std::move(settled_);
  }

 private:
  struct SideState {
    MatchedSide side;
    AmbiguityFinder finder;
    std::vector<Reference> new_references = {};
  };

  SideState& state_of(Party party) { return sides_[static_cast<std::size_t>(party)]; }

  static bool is_alike_on_both_sides(const Entity& entity) {
    return entity.ours && entity.theirs && edits_between(entity.ours, entity.theirs) == Kinds{};
  }

  /// Whether what this party did to the object is a conflict, because the other's match of it has a rival.
  bool check(std::size_t index, Party editor) {
    const Entity& entity = entities_[index];
    const Version edited = entity.of(editor);
    const Kinds edits = edited ? edits_between(entity.base, edited) : Kinds{Kind::gameplay};
    const bool is_referred_to =
        std::ranges::binary_search(state_of(editor).new_references, index, {}, &Reference::first);
    if (edits == Kinds{} && !is_referred_to) return false;

    SideState& other = state_of(opposite(editor));
    const auto is_unshared = [&](std::size_t successor) {
      return successor != no_index &&
             !is_alike_on_both_sides(entities_[other.side.revision.origin().entities[successor]]);
    };
    const std::optional<Reading> rival = other.finder.rival_for(index, is_unshared);
    // If both sides have the object alike, the match is in doubt only if it may be an object that they do not share.
    if (!rival || (edits != Kinds{} && is_alike_on_both_sides(entity) && !is_unshared(rival->new_index))) return false;
    if (editor == Party::ours && !is_referred_to && context_.only_translates(edits)) return check_translation(index);
    report(index, editor, edits != Kinds{}, *rival);
    take(index, context_.winner());
    if (context_.winner() == editor) {
      // The other object of the rearrangement goes back as well.
      const std::size_t partner =
          rival->new_index != no_index ? other.side.match.pairing.old_of(rival->new_index) : no_index;
      for (const std::size_t related : {rival->old_index, partner}) {
        if (related != no_index) take(related, editor);
      }
    }
    return true;
  }

  /// A translation fits any object that still has the original text.
  bool check_translation(std::size_t index) {
    const Entity& entity = entities_[index];
    if (!entity.theirs || !kinds_changed(entity.base.tree(), entity.theirs.tree()).contains(Kind::text)) return false;
    context_.to_translate(entity.theirs.path().location(), "has another text now, and may be another object",
                          phrase_of_fields(entity.ours.tree()), phrase_of_fields(entity.theirs.tree()));
    take(index, Party::theirs);
    return true;
  }

  void take(std::size_t index, Party party) {
    entities_[index].take(entities_[index].of(party));
    settled_[index] = true;
  }

  void report(std::size_t index, Party editor, bool is_edited, Reading rival) {
    const Entity& entity = entities_[index];
    const Version edited = entity.of(editor);
    std::string edit = "a quest, a condition or a visitor refers to it now";
    if (is_edited) {
      edit = state_of(editor).finder.in_words({index, state_of(editor).side.match.pairing.new_of(index)});
      const std::string fields = edited ? field_edits_in_words(entity.base, edited) : "";
      if (!fields.empty()) edit += ": " + fields;
    }
    const std::string_view done = edited ? "edited" : "deleted";
    context_.ambiguous(entity.base.path().location(), is_edited ? done : "used", editor, std::move(edit),
                       state_of(opposite(editor)).finder.both_readings(index, rival));
  }

  const Revision& base_;
  std::array<SideState, 2> sides_;
  std::vector<Entity>& entities_;
  MergeContext& context_;
  std::vector<bool> settled_;
};

}  // namespace

std::vector<bool> settle_ambiguous_objects(const Revision& base, MatchedSide ours, MatchedSide theirs,
                                           std::vector<Entity>& entities, MergeContext& context) {
  return AmbiguousObjects(base, ours, theirs, entities, context).settle();
}

}  // namespace h3m::diff::detail
