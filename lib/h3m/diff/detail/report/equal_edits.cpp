#include "h3m/diff/detail/report/equal_edits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <unordered_map>

#include "h3m/analysis/map_view.hpp"
#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/match/key.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

// From how many on equal edits fold: those to objects of one name, and those to anything.
constexpr std::size_t fewest_of_one_name = 3;
constexpr std::size_t fewest_of_any_name = 5;

constexpr std::size_t most_members_named = 10;

bool can_fold(const Change& change) {
  return !change.code && change.places.empty() && change.op != Op::move && change.topic != Topic::file;
}

/// Equal for two changes that differ only in their subject and position.
Key edit_key(const Change& change) {
  const Key key = key_of(static_cast<Key>(change.op), change.label, change.summary, Key{change.position.has_value()},
                         Key{change.cause.empty()});
  if (change.content == Content::set) return key_of(key, joined(change.added), joined(change.removed));
  return key_of(key, change.before.words, change.after.words);
}

/// Objects that come or go fold only by name, which is all that there is to say of them.
bool folds_across_names(const Change& change) { return !change.position || op_on_subject(change) == Op::modify; }

}  // namespace

std::vector<Changes> equal_edits(const Changes& changes, bool folds) {
  std::unordered_map<Key, std::size_t> counts;
  for (const Change* change : changes) {
    if (!folds || !can_fold(*change)) continue;
    ++counts[key_of(edit_key(*change), change->subject)];
    if (folds_across_names(*change)) ++counts[edit_key(*change)];
  }
  std::vector<Changes> groups;
  std::unordered_map<Key, std::size_t> group_of_key;
  for (const Change* change : changes) {
    std::size_t group = groups.size();
    if (change->code && !groups.empty() && groups.back().front()->code == change->code) {
      --group;
    } else if (folds && can_fold(*change)) {
      const Key any_name = edit_key(*change);
      const Key one_name = key_of(any_name, change->subject);
      if (counts[any_name] >= fewest_of_any_name) {
        group = group_of_key.try_emplace(any_name, group).first->second;
      } else if (counts[one_name] >= fewest_of_one_name) {
        group = group_of_key.try_emplace(one_name, group).first->second;
      }
    }
    if (group == groups.size()) groups.emplace_back();
    groups[group].push_back(change);
  }
  return groups;
}

Statement statement_of(const Changes& group, bool in_full) {
  const Change& first = *group.front();
  if (first.code) return statement_of_script(first, group.size(), in_full);
  Statement statement = statement_of(first, in_full);
  if (group.size() == 1) return statement;
  statement.changes = group.size();
  statement.is_about_field = false;  // It shares its heading with no other.
  const bool has_one_name =
      std::all_of(group.begin(), group.end(), [&](const Change* member) { return member->subject == first.subject; });
  statement.heading = has_one_name
                          ? Line{{Role::subject, first.subject}, {Role::plain, fmt::format(" x{}", group.size())}}
                          : Line{{Role::subject, things_in_words(group)}};
  if (has_one_name && !first.position) return statement;
  // A summary, unlike a field, does not tell what kind of objects they are.
  Tally names;
  if (!has_one_name && first.position && first.field.empty()) {
    for (const Change* member : group) names.add(member->subject);
  }
  const std::string start = names.names() > 0 ? "namely " + names.in_words(true) + ", at "
                            : first.position  ? "at "
                                              : "namely ";
  std::vector<std::string> members;
  members.reserve(group.size());
  for (const Change* member : group)
    members.push_back(member->position ? to_string(*member->position) : member->subject);
  statement.is_cut |= members.size() > most_members_named + 1;
  statement.details.push_back({{Role::faint, start + first_of(std::move(members), most_members_named)}});
  return statement;
}

}  // namespace h3m::diff::detail
