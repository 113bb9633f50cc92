#include "h3m/diff/detail/report/html_report.hpp"

#include <array>
#include <string>
#include <vector>

#include "h3m/diff/detail/report/equal_edits.hpp"
#include "h3m/diff/detail/report/headings.hpp"
#include "h3m/diff/detail/report/summary.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/viewer/detail/page.hpp"

namespace h3m::diff {
namespace {

constexpr std::size_t most_without_summary = 20;

viewer::Line page_line(const detail::Line& line) {
  static constexpr std::array roles{"plain", "subject", "faint", "before", "after", "deleted", "inserted"};
  viewer::Line spans;
  for (const detail::Span& span : line) spans.push_back({roles.at(static_cast<std::size_t>(span.role)), span.text});
  return spans;
}

/// One row of the list, for one change or for several.
viewer::Item page_item(const detail::Changes& changes) {
  const Change& first = *changes.front();
  const detail::Statement statement = detail::statement_of(changes, true);
  viewer::Item item{.mark = word_for(statement.op),
                    .kind = word_for(first.kind),
                    .topic = detail::title_of(subtopic_of(first)),
                    .line = page_line(statement.first_line()),
                    .details_are_code = statement.details_are_code,
                    .is_automatic = !first.cause.empty(),
                    .count = changes.size(),
                    .places = detail::places_of(changes),
                    .places_are_old = detail::op_on_subject(first) == Op::remove,
                    .is_region = first.area.has_value() || first.topic == Topic::terrain};
  for (const detail::Line& line : statement.details) item.details.push_back(page_line(line));
  const auto* from = std::get_if<Position>(&first.before.data);
  if (from != nullptr && first.op == Op::move && changes.size() == 1) item.from = *from;
  if (changes.size() > 1 && !first.code) {
    for (const Change* member : changes) item.members.push_back(page_item({member}));
  }
  return item;
}

std::vector<viewer::Item> page_items(const detail::Changes& all) {
  std::vector<viewer::Item> items;
  for (const detail::Changes& section : detail::split_by_kind(all)) {
    for (const detail::Changes& topic : detail::split_by_subtopic(section)) {
      for (const detail::Changes& like : detail::equal_edits(topic, true)) items.push_back(page_item(like));
    }
  }
  return items;
}

/// Where the corner of the old map lies in the new one.
Position shift_in(const detail::Changes& changes) {
  for (const Change* change : changes) {
    const auto* corner = std::get_if<Position>(&change->after.data);
    if (corner != nullptr && change->subtopic == Subtopic::layout) return *corner;
  }
  return {};
}

viewer::Entry page_entry(const FileReview& file, const Scene& scene, const std::string& file_title) {
  detail::Changes changes;
  for (const Change& change : file.changes) {
    if (change.scenario == scene.scenario) changes.push_back(&change);
  }
  const Levels& pictures = scene.after.empty() ? scene.before : scene.after;
  return {.path = scene.scenario == 0 ? file_title : file.path() + "!/" + std::to_string(scene.scenario),
          .name = scene.title,
          .thumbnail = pictures.empty() ? "" : pictures.front(),
          .error = file.error,
          .summary = changes.size() > most_without_summary ? detail::summary_of(changes) : std::vector<std::string>(),
          .maps = {scene.old_map, scene.new_map},
          .shift = shift_in(changes),
          .items = page_items(changes)};
}

}  // namespace

viewer::Report detail::page_report(const Review& review) {
  viewer::Report report{
      .subject = "change",
      .title = review.old_path == review.new_path ? review.new_path : review.old_path + " \u2192 " + review.new_path,
      .summary = to_summary(review) + (review.filtered_out != 0 ? "; " : "") + detail::filtered_in_words(review)};
  for (const Kind kind : all_kinds) report.kinds.push_back(word_for(kind));
  for (const FileReview& file : review.files) {
    const std::string title = review.is_collection ? detail::title_of(file) : report.title;
    const bool has_first = !file.scenes.empty() && file.scenes.front().scenario == 0;
    if (!has_first && (file.changes.empty() || file.changes.front().scenario == 0))
      report.entries.push_back(page_entry(file, {}, title));
    for (const Scene& scene : file.scenes) report.entries.push_back(page_entry(file, scene, title));
  }
  if (report.entries.empty()) report.entries.push_back({.path = report.title});
  return report;
}

std::string to_html(const Review& review) {
  std::string page;
  viewer::write_page(detail::page_report(review), [&](std::string_view piece) { page += piece; });
  return page;
}

}  // namespace h3m::diff
