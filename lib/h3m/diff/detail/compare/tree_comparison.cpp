#include "h3m/diff/detail/compare/tree_comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <span>

#include "h3m/diff/detail/compare/editor_effects.hpp"
#include "h3m/diff/detail/compare/field_difference.hpp"
#include "h3m/diff/detail/match/list_matching.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/diff/detail/tree/script_code.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

/// A value with the fields that come with it: "capture town (target Town Steadwick (3, 4, 0))".
void add_dependants(Value& value, std::string_view cause, const std::vector<Dependants>& groups) {
  for (const Dependants& group : groups) {
    const std::string phrase = group.cause == cause ? phrase_of(group.fields) : "";
    if (!phrase.empty()) value.words += fmt::format(" ({})", phrase);
  }
}

/// Who notices that the elements of a list have changed places. `order` has the old index of each that is unedited.
Kind kind_of_reordering(const Node& list, const std::vector<std::size_t>& order) {
  if (list.meaning->order == Use::storage) return Kind::storage;
  if (list.meaning->order == Use::cosmetic) return Kind::cosmetic;
  if (!list.is(FieldRole::events)) return kind_of(list);
  // The events of one day happen in their order.
  std::vector<std::pair<std::int64_t, std::size_t>> days;
  days.reserve(order.size());
  for (const std::size_t index : order)
    days.emplace_back(list.children[index].find(FieldRole::first_day)->number, index);
  std::stable_sort(days.begin(), days.end(), [](auto one, auto other) { return one.first < other.first; });
  return std::is_sorted(days.begin(), days.end()) ? Kind::cosmetic : Kind::gameplay;
}

class TreeComparison {
 public:
  /// Without `changes`, it only notes the kinds.
  TreeComparison(TreePath path, Kinds wanted, std::vector<Change>* changes)
      : path_(std::move(path)), wanted_(wanted), changes_(changes) {}

  [[nodiscard]] Kinds found() const { return found_; }

  void compare(const Node& before, const Node& after) {
    if (identical(before, after)) return;
    if (before.shape == Shape::absent && after.shape == Shape::absent) return;
    if (before.shape == Shape::absent) return report_whole(Op::add, after);
    if (after.shape == Shape::absent) return report_whole(Op::remove, before);
    if (before.shape != after.shape) return report_values(main_kind(before, after), before, after);
    if (before.presence != after.presence) report_junk("junk in its flag");
    if (before.shape == Shape::record) return compare_records(before, after);
    if (before.shape == Shape::list)
      return before.is_fixed ? compare_tables(before, after) : compare_lists(before, after);
    if (!same_meaning(before, after)) return report_values(main_kind(before, after), before, after);
    if (before.use == Use::link || before.shape == Shape::position) return;
    if (before.bytes != after.bytes || before.number != after.number) {
      report_junk(before.shape == Shape::text ? "the same words in another encoding" : "other bytes, same meaning");
    }
  }

 private:
  static Kind main_kind(const Node& one, const Node& other) { return std::min(kind_of(one), kind_of(other)); }

  /// Null if there is nothing to fill in.
  Change* report(Op op, Kind kind) {
    if (!wanted_.contains(kind)) return nullptr;
    found_.insert(kind);
    return changes_ != nullptr ? &changes_->emplace_back(change_at(path_.location(), op, kind)) : nullptr;
  }

  void report_junk(std::string_view summary) {
    if (Change* change = report(Op::modify, Kind::storage)) change->summary = summary;
  }

  static Content content_of(const Node& node) {
    if (node.shape == Shape::text) return node.is_erm() ? Content::script : Content::prose;
    return node.shape == Shape::set ? Content::set : Content::value;
  }

  /// Setting an optional field edits its record; only an element of a list is added or removed.
  void report_whole(Op op, const Node& node) {
    const bool is_field = node.presence != 0 || !node.is_element;
    Change* change = report(is_field ? Op::modify : op, kind_of(node));
    if (change == nullptr) return;
    if (node.script != nullptr) {
      (op == Op::add ? change->after : change->before) = value_of(code_of(*node.script, *node.origin));
      change->content = Content::script;
      return;
    }
    if (is_field) change->before = change->after = {{}, "not set"};
    (op == Op::add ? change->after : change->before) = is_field ? value_of(node) : value_of(content_phrase(node));
    if (node.shape == Shape::text) change->content = content_of(node);
  }

  /// Without what the subject or the label already says.
  static std::string content_phrase(const Node& element) {
    if (element.shape != Shape::record || is_one_thing(element)) return phrase_of(element);
    std::vector<const Node*> fields;
    for (const Node& field : element.children) {
      if (field.use != Use::label && !field.is(FieldRole::first_day) && &field != identity_of(element))
        fields.push_back(&field);
    }
    return phrase_of(fields);
  }

  void report_values(Kind kind, const Node& before, const Node& after) {
    Change* change = report(Op::modify, kind);
    if (change == nullptr) return;
    change->before = value_of(before);
    change->after = value_of(after);
    if (before.shape != after.shape) return;
    change->content = std::max(content_of(before), content_of(after));
    if (change->content != Content::set) return;
    change->added = member_names(after, members_only_in(after, before));
    change->removed = member_names(before, members_only_in(before, after));
  }

  /// Whether "12 Pikeman" has become another thing, and not merely "15 Pikeman".
  static bool is_replaced(const Node& before, const Node& after) {
    if (!is_one_thing(before) || !is_one_thing(after) || before.is_storage()) return false;
    const Node& sort = before.children.front();
    if (sort.is(FieldRole::expression)) return sort.shape != after.children.front().shape;
    return sort.shape == Shape::id && decides_others(sort, after.find(sort.name));
  }

  void compare_records(const Node& before, const Node& after) {
    if (is_replaced(before, after)) return report_values(main_kind(before, after), before, after);
    const std::vector<Dependants> gone = dependants_in(before, after);
    const std::vector<Dependants> come = dependants_in(after, before);
    const bool has_cause = !come.front().cause.empty();
    for (std::size_t index = 0; index < after.children.size(); ++index) {
      const Node& field = after.children[index];
      const Node* old_field = before.find(field.name, index);
      const TreePath::Step step(path_, field);
      const std::size_t first_change = changes_ != nullptr ? changes_->size() : 0;
      if (old_field == nullptr) {
        if (!has_cause && !is_usual(field)) report_whole(Op::add, field);
      } else if (decides_others(field, old_field)) {
        report_choice(*old_field, field, gone, come);
      } else if (!has_cause || is_live(old_field) == is_live(&field)) {
        compare(*old_field, field);
      }
      if (changes_ == nullptr) continue;
      note_causes(*before.origin, field, player_, *changes_, first_change);
      if (field.is(FieldRole::block)) attach_code(before, after, std::span(*changes_).subspan(first_change));
    }
    if (has_cause) return;
    for (const Node* field : gone.front().fields) {
      const TreePath::Step step(path_, *field);
      if (after.find(field->name) == nullptr && !is_usual(*field)) report_whole(Op::remove, *field);
    }
  }

  /// Lets a report show the changes to the actions of a script as lines of its code.
  static void attach_code(const Node& before, const Node& after, std::span<Change> changes) {
    if (before.script == nullptr || after.script == nullptr || changes.empty()) return;
    const auto code = std::make_shared<const ScriptCode>(
        ScriptCode{code_of(*before.script, *before.origin), code_of(*after.script, *after.origin),
                   std::ranges::min_element(changes, {}, &Change::kind)->kind});
    for (Change& change : changes) {
      if (change.kind != Kind::storage && code->before != code->after) change.code = code;
    }
  }

  void report_choice(const Node& before, const Node& after, const std::vector<Dependants>& gone,
                     const std::vector<Dependants>& come) {
    Change* change = report(Op::modify, main_kind(before, after));
    if (change == nullptr) return;
    change->before = value_of(before);
    change->after = value_of(after);
    if (change->before.words == change->after.words && !after.alias.empty()) {  // Two scripts of one name.
      change->before.words += fmt::format("#{}", before.number);
      change->after.words += fmt::format("#{}", after.number);
    }
    add_dependants(change->before, before.name, gone);
    add_dependants(change->after, after.name, come);
  }

  /// By index. Later releases of HotA have longer tables.
  void compare_tables(const Node& before, const Node& after) {
    const std::size_t shared = std::min(before.children.size(), after.children.size());
    const Node& longer = before.children.size() > shared ? before : after;
    for (std::size_t index = 0; index < longer.children.size(); ++index) {
      const TreePath::Step step(path_, (index < shared ? after : longer).children[index], index);
      if (after.is(FieldRole::players)) player_ = static_cast<Player>(index);
      if (index < shared) {
        compare(before.children[index], after.children[index]);
      } else if (!is_usual(longer.children[index])) {
        report_whole(&longer == &after ? Op::add : Op::remove, longer.children[index]);
      }
    }
  }

  void compare_lists(const Node& before, const Node& after) {
    const Pairing pairing = match_elements(before, after);
    for (const std::size_t index : pairing.unmatched(Side::before)) {
      const TreePath::Step step(path_, before.children[index], index);
      report_whole(Op::remove, before.children[index]);
    }
    std::vector<std::size_t> order;
    for (std::size_t index = 0; index < after.children.size(); ++index) {
      const Node& element = after.children[index];
      const TreePath::Step step(path_, element, index);
      const std::size_t old_index = pairing.old_of(index);
      if (old_index == no_index) {
        report_whole(Op::add, element);
        continue;
      }
      const Node& old_element = before.children[old_index];
      compare(old_element, element);
      // The editor sorts events by day, so a new day brings a new place with it.
      const Node* day = element.find(FieldRole::first_day);
      if (day == nullptr || identical(*day, *old_element.find(FieldRole::first_day))) order.push_back(old_index);
    }
    if (std::is_sorted(order.begin(), order.end())) return;
    if (Change* change = report(Op::move, kind_of_reordering(before, order))) {
      const auto moved = static_cast<std::int64_t>(order.size() - longest_increasing_subsequence(order).size());
      change->summary = counted(moved, "entry", "entries") + " reordered";
    }
  }

  TreePath path_;
  Kinds wanted_;
  Kinds found_;
  Player player_ = Player::none;  ///< The last whose slot was entered.
  std::vector<Change>* changes_;
};

}  // namespace

void compare_trees(const Node& before, const Node& after, TreePath path, Kinds wanted, std::vector<Change>& changes) {
  TreeComparison(std::move(path), wanted, &changes).compare(before, after);
}

Kinds kinds_changed(const Node& before, const Node& after) {
  TreeComparison comparison(TreePath(""), meaningful_kinds, nullptr);
  comparison.compare(before, after);
  return comparison.found();
}

}  // namespace h3m::diff::detail
