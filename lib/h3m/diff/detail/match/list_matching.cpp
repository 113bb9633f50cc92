#include "h3m/diff/detail/match/list_matching.hpp"

#include <algorithm>

#include "h3m/diff/detail/compare/field_difference.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"

namespace h3m::diff::detail {
namespace {

class ListMatcher {
 public:
  ListMatcher(const Node& old_list, const Node& new_list)
      : olds_(old_list.children), news_(new_list.children), pairing_(olds_.size(), news_.size()) {}

  Pairing match() && {
    join_identical_ends();
    join_by(meaning_key);
    join_by([](const Node& element) { return field_key(identity_of(element)); });
    join_by([](const Node& element) {
      return text_key(element, Use::label) == no_key ? no_key
                                                     : key_of(text_key(element, Use::label), gameplay_key(element));
    });
    join_by([](const Node& element) { return text_key(element, Use::prose); });
    join_by([](const Node& element) { return text_key(element, Use::label); });
    is_translation_ =
        join_by([](const Node& element) { return has_no_identity(element) ? gameplay_key(element) : no_key; }) > 0;
    join_by(key_without_schedule);
    join_between_neighbours();
    join_by([](const Node& element) { return element.is_brief ? no_key : field_key(element.find(FieldRole::type)); });
    return std::move(pairing_);
  }

 private:
  static Key field_key(const Node* field) { return field != nullptr ? meaning_key(*field) : no_key; }

  /// An element with an id matches only an element with that id.
  static bool has_no_identity(const Node& element) { return identity_of(element) == nullptr; }

  static Key text_key(const Node& element, Use use) {
    if (!has_no_identity(element)) return no_key;
    const auto text = std::find_if(element.children.begin(), element.children.end(),
                                   [&](const Node& field) { return field.use == use && !field.bytes.empty(); });
    return text != element.children.end() ? meaning_key(*text) : no_key;
  }

  /// Authors name an event after its day, and change both at once.
  static Key key_without_schedule(const Node& element) {
    if (element.find(FieldRole::first_day) == nullptr) return no_key;
    Key key = no_key;
    for (const Node& field : element.children) {
      if (field.use != Use::label && !field.is(FieldRole::first_day)) key = key_of(key, meaning_key(field));
    }
    return key;
  }

  std::size_t join_by(Key (*key)(const Node&)) {
    return pairing_.join_equal(
        [&](Side side, std::size_t index) { return key((side == Side::before ? olds_ : news_)[index]); });
  }

  /// This comes first so that of several equal elements, the right one counts as edited.
  void join_identical_ends() {
    const std::size_t shorter = std::min(olds_.size(), news_.size());
    std::size_t start = 0;
    for (; start < shorter && identical(olds_[start], news_[start]); ++start) pairing_.join(start, start);
    for (std::size_t back = 1; start + back <= shorter; ++back) {
      if (!identical(olds_[olds_.size() - back], news_[news_.size() - back])) break;
      pairing_.join(olds_.size() - back, news_.size() - back);
    }
  }

  /// For two elements that have only their place in the list in common.
  [[nodiscard]] bool may_replace(const Node& one, const Node& other, bool only_edit) const {
    if (!one.is_branch() || one.is_brief) return true;
    if (!has_no_identity(one))
      return only_edit && one.children.size() == other.children.size() && same_but_identity(one, other);
    if (const Node* type = one.find(FieldRole::type))
      return only_edit || field_key(type) == field_key(other.find(FieldRole::type));
    const bool has_words = text_key(one, Use::label) != no_key || text_key(one, Use::prose) != no_key;
    return !has_words || is_translation_;
  }

  static bool same_but_identity(const Node& one, const Node& other) {
    return std::equal(
        one.children.begin(), one.children.end(), other.children.begin(),
        [&](const Node& left, const Node& right) { return &left == identity_of(one) || identical(left, right); });
  }

  void join_between_neighbours() {
    const std::vector<std::size_t> gone = pairing_.unmatched(Side::before);
    const bool only_edit = gone.size() == 1 && olds_.size() == news_.size();
    for (const std::size_t index : gone) {
      if (index > 0 && pairing_.new_of(index - 1) == no_index) continue;
      const std::size_t next = index == 0 ? 0 : pairing_.new_of(index - 1) + 1;
      if (next < news_.size() && pairing_.old_of(next) == no_index &&
          may_replace(olds_[index], news_[next], only_edit)) {
        pairing_.join(index, next);
      }
    }
  }

  const std::vector<Node>& olds_;
  const std::vector<Node>& news_;
  Pairing pairing_;
  bool is_translation_ = false;  ///< As in a translation, where words say nothing about which element is which.
};

}  // namespace

Pairing match_elements(const Node& old_list, const Node& new_list) { return ListMatcher(old_list, new_list).match(); }

}  // namespace h3m::diff::detail
