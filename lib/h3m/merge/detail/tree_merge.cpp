#include "h3m/merge/detail/tree_merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "h3m/diff/detail/compare/field_difference.hpp"
#include "h3m/diff/detail/compare/text_difference.hpp"
#include "h3m/diff/detail/compare/tree_comparison.hpp"
#include "h3m/diff/detail/match/list_matching.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/merge/detail/field_values.hpp"
#include "h3m/merge/detail/order_merge.hpp"

namespace h3m::diff::detail {
namespace {

bool differs(const Node& one, const Node& other) { return kinds_changed(one, other) != Kinds{}; }

Node without_children(const Node& node) {
  return {.name = node.name,
          .meaning = node.meaning,
          .shape = node.shape,
          .use = node.use,
          .is_element = node.is_element,
          .is_brief = node.is_brief,
          .is_fixed = node.is_fixed,
          .presence = node.presence,
          .vocabulary = node.vocabulary,
          .origin = node.origin};
}

/// Each member comes or goes on its own, so sets never conflict.
Node merge_sets(const Node& base, const Node& ours, const Node& theirs) {
  BitSet members = ours.members();
  for (const std::int32_t id : members_only_in(theirs, base)) members.set(id);
  for (const std::int32_t id : members_only_in(base, theirs)) members.set(id, false);
  Node merged = ours;
  merged.bytes = as_chars(members.bytes());
  return merged;
}

/// The sizes of HotA's tables and the next free ids of its scripts must serve both sides.
bool is_table_size(const Node& node) { return node.is(FieldRole::table_size); }

/// The branches of a script's choice have no count; each says whether another follows.
void update_branch_flags(Node& branches) {
  for (Node& branch : branches.children) {
    Node& more = branch.children.back();
    more.number = &branch == &branches.children.back() ? 0 : more.number == 0 ? 1 : more.number;
  }
}

/// Whether one side changed the type in a record, and the other a field whose meaning depends on that type.
bool clashes_with_new_type(const Node& base, const Node& retyped, const Node& other) {
  // A value in a script is either an expression or a constant.
  if (is_one_thing(base) && base.find(FieldRole::expression) != nullptr) {
    return base.children.front().shape != retyped.children.front().shape;
  }
  // The count of a stack is that of its creature, and the mastery of a skill is that of the skill.
  if (is_one_thing(base)) {
    const auto thing = std::ranges::find(base.children, Shape::id, &Node::shape);
    const auto same_thing_in = [&](const Node& record) { return record.find(thing->name); };
    return thing != base.children.end() && same_thing_in(retyped) != nullptr && same_thing_in(other) != nullptr &&
           differs(*thing, *same_thing_in(retyped)) && differs(*same_thing_in(retyped), *same_thing_in(other));
  }
  const Node* type = base.find(FieldRole::type);
  if (type == nullptr || !differs(*type, *retyped.find(FieldRole::type)) ||
      !differs(*retyped.find(FieldRole::type), *other.find(FieldRole::type))) {
    return false;
  }
  const auto is_edited = [&](FieldRole role) {
    return base.find(role) != nullptr && other.find(role) != nullptr && differs(*base.find(role), *other.find(role));
  };
  return is_edited(FieldRole::type) || is_edited(FieldRole::amount) || is_edited(FieldRole::target);
}

/// An element on each side, or null.
struct ElementVersions {
  const Node* base = nullptr;
  const Node* ours = nullptr;
  const Node* theirs = nullptr;
};

class TreeMerger {
 public:
  TreeMerger(TreePath path, MergeContext& context) : path_(std::move(path)), context_(context) {}

  Node merge(const Node* base, const Node& ours, const Node& theirs) {
    if (base != nullptr && identical(*base, ours)) return theirs;
    if (identical(ours, theirs) || (base != nullptr && identical(*base, theirs))) return ours;
    const Node* old = base != nullptr && base->shape != Shape::absent ? base : nullptr;
    if (ours.shape != theirs.shape || !ours.is_branch()) return choose_whole(base, ours, theirs);
    if (old == nullptr) return is_wrapper(ours) ? merge_new_wrappers(ours, theirs) : choose_whole(base, ours, theirs);
    if (ours.is_storage() != theirs.is_storage()) return choose_whole(base, ours, theirs);
    if (ours.shape == Shape::list)
      return ours.is_fixed ? merge_tables(*old, ours, theirs) : merge_lists(*old, ours, theirs);
    if (clashes_with_new_type(*old, ours, theirs) || clashes_with_new_type(*old, theirs, ours))
      return choose_whole(base, ours, theirs);
    return merge_records(*old, ours, theirs);
  }

 private:
  /// For what is taken as a whole.
  Node choose_whole(const Node* base, const Node& ours, const Node& theirs) {
    if (ours.is_storage() && theirs.is_storage())
      return is_table_size(ours) && theirs.number > ours.number ? theirs : ours;
    if (base != nullptr && !differs(*base, ours) && (differs(*base, theirs) || ours.is_storage())) return theirs;
    if ((base != nullptr && !differs(*base, theirs)) || !differs(ours, theirs)) return ours;
    const bool all_alike = base != nullptr && base->shape == ours.shape && ours.shape == theirs.shape;
    if (all_alike && ours.shape == Shape::set) return merge_sets(*base, ours, theirs);
    if (all_alike && ours.is_erm() && !context_.is_foreign(*ours.origin) && !context_.is_foreign(*theirs.origin)) {
      Node merged = ours;
      if (auto script = merge_lines(base->bytes, ours.bytes, theirs.bytes)) {
        merged.bytes = std::move(*script);
        return merged;
      }
    }
    if (context_.only_translates(base != nullptr ? kinds_changed(*base, ours) : Kinds{kind_of(ours)})) {
      if (theirs.shape != Shape::text || ours.shape != Shape::text || theirs.bytes.empty()) return theirs;
      context_.to_translate(path_.location(), "keeps its translation, but the original has changed", phrase_of(ours),
                            phrase_of(theirs));
      return ours;
    }
    context_.conflict(path_.location(), "changed both ways", phrase_of(ours), phrase_of(theirs));
    return context_.winner_of(ours, theirs);
  }

  /// One side gave an artifact a message, the other gave it guards.
  Node merge_new_wrappers(const Node& ours, const Node& theirs) {
    Node merged = without_children(ours);
    for (const Node& our_field : ours.children) {
      const Node& their_field = *theirs.find(our_field.name);
      const TreePath::Step step(path_, our_field);
      merged.children.push_back(is_usual(their_field) ? our_field
                                : is_usual(our_field) ? their_field
                                                      : merge(nullptr, our_field, their_field));
    }
    return merged;
  }

  /// Finds the fields that one side has edited and the other has removed, by switching something off. They and
  /// their switch go together to the winner.
  void find_switched_off(const Node& base, const Node& ours, const Node& theirs, Party switcher,
                         std::vector<std::string_view>& in_conflict) {
    const Node& editor = switcher == Party::ours ? theirs : ours;
    for (const Dependants& group : dependants_in(base, switcher == Party::ours ? ours : theirs)) {
      const auto edited = std::find_if(group.fields.begin(), group.fields.end(), [&](const Node* field) {
        if (!is_live(editor.find(field->name))) return false;
        const Kinds kinds = kinds_changed(*field, *editor.find(field->name));
        return kinds != Kinds{} && (switcher == Party::ours || !context_.only_translates(kinds));
      });
      if (edited == group.fields.end() || group.cause.empty()) continue;
      const TreePath::Step step(path_, **edited);
      std::string edit = phrase_of(*editor.find((*edited)->name));
      const Node& switched = *(switcher == Party::ours ? ours : theirs).find(group.cause);
      std::string cause = label_of(switched) + " " + phrase_of(switched);
      if (switcher == Party::ours) std::swap(edit, cause);
      context_.conflict(path_.location(), "changed on one side, and gone on the other", std::move(edit),
                        std::move(cause));
      in_conflict.push_back(group.cause);
      for (const Node* field : group.fields) in_conflict.push_back(field->name);
    }
  }

  /// The result has the fields of either side; filling a record takes those that it needs.
  Node merge_records(const Node& base, const Node& ours, const Node& theirs) {
    std::vector<std::string_view> in_conflict;
    find_switched_off(base, ours, theirs, Party::ours, in_conflict);
    find_switched_off(base, ours, theirs, Party::theirs, in_conflict);
    Node merged = without_children(ours);
    merged.presence = std::max(ours.presence, theirs.presence);
    for (std::size_t index = 0; index < ours.children.size(); ++index) {
      const Node& our_field = ours.children[index];
      const Node* their_field = theirs.find(our_field.name, index);
      const TreePath::Step step(path_, our_field);
      if (their_field == nullptr) {
        merged.children.push_back(our_field);
      } else if (std::find(in_conflict.begin(), in_conflict.end(), our_field.name) != in_conflict.end()) {
        merged.children.push_back(context_.winner_of(our_field, *their_field));
      } else {
        merged.children.push_back(merge_field(base.find(our_field.name, index), our_field, *their_field));
      }
    }
    for (const Node& field : theirs.children) {
      if (ours.find(field.name) == nullptr) merged.children.push_back(field);
    }
    return merged;
  }

  Node merge_field(const Node* base, const Node& ours, const Node& theirs) {
    if (ours.is_storage() && theirs.is_storage() && !ours.is_branch() && is_table_size(ours))
      return choose_whole(base, ours, theirs);
    if (is_live(&ours) == is_live(&theirs)) return merge(base, ours, theirs);
    // The side that has switched the field on or off decides.
    return is_live(&ours) == is_live(base) ? theirs : ours;
  }

  Node merge_tables(const Node& base, const Node& ours, const Node& theirs) {
    Node merged = without_children(ours);
    // The scenarios of a campaign can change regions. The rows of other tables are what their index says.
    std::vector<ElementVersions> movable;
    const std::size_t shared = std::min({base.children.size(), ours.children.size(), theirs.children.size()});
    for (std::size_t index = 0; index < shared && ours.is(FieldRole::scenarios); ++index)
      movable.push_back({&base.children[index], &ours.children[index], &theirs.children[index]});
    for (std::size_t index = 0; index < std::max(ours.children.size(), theirs.children.size()); ++index) {
      if (index >= std::min(ours.children.size(), theirs.children.size())) {
        merged.children.push_back((index < ours.children.size() ? ours : theirs).children[index]);
        continue;
      }
      const Node& our_element = ours.children[index];
      const Node& their_element = theirs.children[index];
      const TreePath::Step step(path_, our_element, index);
      const Node& usual = is_usual(our_element) ? our_element : their_element;
      const Node* old = index < base.children.size() ? &base.children[index] : is_usual(usual) ? &usual : nullptr;
      const bool is_in_doubt = index < movable.size() && is_ambiguous(movable[index], movable);
      merged.children.push_back(is_in_doubt ? context_.winner_of(our_element, their_element)
                                            : merge(old, our_element, their_element));
    }
    return merged;
  }

  Node merge_lists(const Node& base, const Node& ours, const Node& theirs) {
    std::vector<ElementVersions> all;
    all.reserve(base.children.size());
    for (const Node& element : base.children) all.push_back({&element});
    const std::vector<std::size_t> our_order = match_to_base(base, ours, &ElementVersions::ours, all);
    std::vector<std::size_t> their_order = match_to_base(base, theirs, &ElementVersions::theirs, all);
    join_equal_additions(all, their_order);
    Node merged = without_children(ours);
    for (const std::size_t entity : merge_order(our_order, their_order, base.children.size(), all.size())) {
      const ElementVersions& element = all[entity];
      const TreePath::Step step(path_, element.ours != nullptr ? *element.ours : *element.theirs,
                                merged.children.size());
      if (element.ours != nullptr && element.theirs != nullptr) {
        merged.children.push_back(is_ambiguous(element, all) ? context_.winner_of(*element.ours, *element.theirs)
                                                             : merge(element.base, *element.ours, *element.theirs));
      } else if (survives(element)) {
        merged.children.push_back(element.ours != nullptr ? *element.ours : *element.theirs);
      }
    }
    if (merged.is(FieldRole::branches)) update_branch_flags(merged);
    return merged;
  }

  /// For an element that both sides have edited. It is a conflict if, on one side, another element fits it as well as
  /// its match does, as when an event was copied and both copies were edited.
  bool is_ambiguous(const ElementVersions& element, const std::vector<ElementVersions>& all) {
    constexpr std::size_t longest_searched = 1024;
    if (element.base == nullptr || element.base->is_brief || element.base->shape != Shape::record ||
        identity_of(*element.base) != nullptr || !differs(*element.base, *element.theirs) ||
        !differs(*element.ours, *element.theirs)) {
      return false;
    }
    const Kinds our_edits = kinds_changed(*element.base, *element.ours);
    if (our_edits == Kinds{} || context_.only_translates(our_edits)) return false;
    const FieldValues was(*element.base);
    for (const Party party : {Party::ours, Party::theirs}) {
      const Node* ElementVersions::* slot = party == Party::ours ? &ElementVersions::ours : &ElementVersions::theirs;
      const FieldValues is(*(element.*slot));
      const std::size_t edits = was.distance_to(is);
      for (const ElementVersions& other : std::span(all).first(std::min(all.size(), longest_searched))) {
        const bool has_match = other.base != nullptr && other.*slot != nullptr;
        if (&other == &element || (has_match && identical(*other.base, *(other.*slot)))) continue;
        const auto is_rival = [&](const FieldValues& values, const Node* version) {
          return version != nullptr && values.distance_to(FieldValues(*version)) < edits + (has_match ? 0 : 1);
        };
        const bool has_successor = is_rival(was, other.*slot);
        if (!has_successor && !is_rival(is, other.base)) continue;
        std::string edit = phrase_of(*(party == Party::ours ? element.theirs : element.ours));
        std::string readings = fmt::format("{}; or {} {}", phrase_of(*(element.*slot)),
                                           has_successor ? "it is the entry with" : "that entry was the one with",
                                           phrase_of(*(has_successor ? other.*slot : other.base)));
        context_.ambiguous(path_.location(), "edited", opposite(party), std::move(edit), std::move(readings));
        return true;
      }
    }
    return false;
  }

  /// Returns the entities of the side in its order.
  static std::vector<std::size_t> match_to_base(const Node& base, const Node& side, const Node* ElementVersions::* slot,
                                                std::vector<ElementVersions>& all) {
    const Pairing pairing = match_elements(base, side);
    std::vector<std::size_t> order;
    for (std::size_t index = 0; index < side.children.size(); ++index) {
      order.push_back(pairing.old_of(index) != no_index ? pairing.old_of(index) : all.size());
      if (order.back() == all.size()) all.emplace_back();
      all[order.back()].*slot = &side.children[index];
    }
    return order;
  }

  /// What both have added is there once.
  static void join_equal_additions(std::vector<ElementVersions>& all, std::vector<std::size_t>& their_order) {
    Pairing equal_additions(all.size(), all.size());
    equal_additions.join_equal([&](Side side, std::size_t entity) {
      const Node* element = side == Side::before ? all[entity].ours : all[entity].theirs;
      if (element == nullptr || all[entity].base != nullptr) return no_key;
      if (element->is_storage()) return key_of(static_cast<Key>(element->number));
      return meaning_key(identity_of(*element) != nullptr ? *identity_of(*element) : *element);
    });
    for (std::size_t& entity : their_order) {
      if (equal_additions.old_of(entity) == no_index) continue;
      all[equal_additions.old_of(entity)].theirs = all[entity].theirs;
      entity = equal_additions.old_of(entity);
    }
  }

  /// For an element that only one side has.
  bool survives(const ElementVersions& element) {
    if (element.base == nullptr) return true;
    const bool is_ours = element.ours != nullptr;
    const Kinds kinds = kinds_changed(*element.base, is_ours ? *element.ours : *element.theirs);
    if (kinds == Kinds{} || (is_ours && context_.only_translates(kinds))) return false;
    context_.conflict(path_.location(),
                      is_ours ? "edited in ours, deleted in theirs" : "deleted in ours, edited in theirs");
    return is_ours == (context_.winner() == Party::ours);
  }

  TreePath path_;
  MergeContext& context_;
};

}  // namespace

Node merge_trees(const Node* base, const Node& ours, const Node& theirs, TreePath path, MergeContext& context) {
  return TreeMerger(std::move(path), context).merge(base, ours, theirs);
}

}  // namespace h3m::diff::detail
