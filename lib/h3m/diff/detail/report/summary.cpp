#include "h3m/diff/detail/report/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <string_view>
#include <utility>

#include "h3m/analysis/map_view.hpp"
#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/compare/text_difference.hpp"
#include "h3m/diff/detail/report/similar_edits.hpp"
#include "h3m/diff/detail/report/statement.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

template <class Test>
Changes changes_that(const Changes& changes, const Test& test) {
  Changes found;
  std::copy_if(changes.begin(), changes.end(), std::back_inserter(found),
               [&](const Change* change) { return test(*change); });
  return found;
}

std::string plain_text_of(const Line& line) {
  std::string text;
  for (const Span& span : line) text += span.text;
  return text;
}

bool is_landscape(const Change& change) { return subtopic_of(change) >= Subtopic::scenery; }

/// "format SoD -> HotA 9; size 72 -> 108".
std::string layout_in_words(const Changes& changes) {
  constexpr std::size_t most_named = 4;
  std::vector<std::string> parts;
  for (const Change* change : changes) {
    std::string part = plain_text_of(statement_of(*change, false).sentence);
    if (std::find(parts.begin(), parts.end(), part) == parts.end()) parts.push_back(std::move(part));
  }
  return first_of(std::move(parts), most_named);
}

/// The one edit to a field that was made most often, if it was made often.
std::string commonest_edit(const Changes& edits) {
  constexpr std::size_t fewest = 10;
  Changes largest;
  for (const Changes& topic : split_by_subtopic(edits)) {
    for (Changes& group : similar_edits(topic)) {
      if (group.size() > largest.size() && !group.front()->code) largest = std::move(group);
    }
  }
  if (largest.size() < fewest) return {};
  Line line = statement_of_similar(largest).first_line();
  cut_line(line, 140);
  return plain_text_of(line);
}

/// `; "Ares" became "Aris" 12 times`, if that explains a good part of the texts.
std::string commonest_replacement(const Changes& texts) {
  constexpr std::size_t columns = 30;
  std::map<std::pair<std::string_view, std::string_view>, std::size_t> counts;
  for (const Change* text : texts) {
    const std::vector<Segment> segments = difference_in_words(text->before.words, text->after.words);
    for (std::size_t at = 0; at + 1 < segments.size(); ++at) {
      if (segments[at].edit == Edit::deleted && segments[at + 1].edit == Edit::inserted)
        ++counts[{segments[at].text, segments[at + 1].text}];
    }
  }
  // Quotes and spaces are replaced often, and say nothing.
  std::erase_if(counts, [](const auto& entry) {
    return std::min(display_width(entry.first.first), display_width(entry.first.second)) < 4;
  });
  const auto most = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
  if (most == counts.end() || most->second < std::max<std::size_t>(5, texts.size() / 5)) return {};
  return fmt::format("; {} became {} {} times", quotation(most->first.first, columns),
                     quotation(most->first.second, columns), most->second);
}

/// The regions that hold most of the changes, or else how many each level has.
std::string busy_places(const Changes& changes) {
  constexpr int grain = 6;
  constexpr std::size_t most_regions = 3;
  std::vector<Position> positions;
  for (const Change* change : changes) positions.push_back(*change->position);
  std::vector<std::vector<std::size_t>> regions = split_into_regions(positions, grain);
  std::stable_sort(regions.begin(), regions.end(),
                   [](const auto& one, const auto& other) { return one.size() > other.size(); });
  std::vector<Changes> areas;
  std::size_t rest = changes.size();
  for (const std::vector<std::size_t>& region : regions) {
    if (areas.size() == most_regions || 10 * region.size() < changes.size()) break;
    Changes& area = areas.emplace_back();
    for (const std::size_t index : region) area.push_back(changes[index]);
    rest -= region.size();
  }
  if (2 * rest > changes.size()) {
    areas = split_by(changes, [](const Change& change) { return change.position->z > 0; });
    rest = 0;
  }
  std::vector<std::string> parts;
  parts.reserve(areas.size() + 1);
  for (const Changes& area : areas) {
    parts.push_back(fmt::format("{} {}",
                                parts.empty() ? counted(std::ssize(area), "change") : with_separators(std::ssize(area)),
                                extent_in_words(area)));
  }
  if (rest > 0) parts.push_back(fmt::format("{} elsewhere", rest));
  return joined(parts, "; ");
}

std::string busy_scenarios(const Changes& changes) {
  constexpr std::size_t most_named = 8;
  std::vector<std::string> parts;
  for (const Changes& map : split_by(changes, [](const Change& change) { return change.scenario; })) {
    const std::size_t scenario = map.front()->scenario;
    parts.push_back(fmt::format("{} in {}",
                                parts.empty() ? counted(std::ssize(map), "change") : with_separators(std::ssize(map)),
                                scenario == 0 ? "the campaign's settings" : fmt::format("scenario {}", scenario)));
  }
  return first_of(std::move(parts), most_named);
}

std::string places_in_words(const Changes& changes) {
  if (std::any_of(changes.begin(), changes.end(),
                  [&](const Change* change) { return change->scenario != changes.front()->scenario; })) {
    return busy_scenarios(changes);
  }
  // New tile frames are often all over the map, and say nothing of where the author worked.
  const Changes placed = changes_that(changes, [](const Change& change) {
    return change.position && (change.topic != Topic::terrain || change.kind == Kind::gameplay);
  });
  return placed.empty() ? "" : busy_places(placed);
}

}  // namespace

std::vector<std::string> summary_of(const Changes& changes) {
  std::vector<std::string> lines;
  const auto add = [&](const std::string& title, const std::string& words) {
    if (!words.empty()) lines.push_back(title + ": " + words);
  };
  const auto is_layout = [](const Change& change) { return change.subtopic == Subtopic::layout; };
  const Changes edits = changes_that(changes, [](const Change& change) { return change.cause.empty(); });
  const Changes things = changes_that(edits, [&](const Change& change) {
    return !is_layout(change) && !is_landscape(change) && change.kind != Kind::storage &&
           (change.kind != Kind::text || op_on_subject(change) != Op::modify);
  });
  const Changes texts = changes_that(
      edits, [](const Change& change) { return change.kind == Kind::text && op_on_subject(change) == Op::modify; });
  const auto landscape = [&](Kind kind) {
    return things_in_words(
        changes_that(edits, [&](const Change& one) { return is_landscape(one) && one.kind == kind; }));
  };

  add("Map", layout_in_words(changes_that(edits, is_layout)));
  for (const Changes& group : split_by(things, op_on_subject))
    add(capitalised(done_in_words(op_on_subject(*group.front()))), things_in_words(group));
  add("Most often", commonest_edit(changes_that(
                        things, [](const Change& one) { return !one.field.empty() && one.kind == Kind::gameplay; })));
  if (!texts.empty())
    add("Texts", fmt::format("{} changed, in {}{}", with_separators(std::ssize(texts)), things_in_words(texts),
                             commonest_replacement(texts)));
  add("Landscape", landscape(Kind::gameplay));
  add("Only the look", landscape(Kind::cosmetic));
  add("Where", places_in_words(edits));
  return lines;
}

}  // namespace h3m::diff::detail
