#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/detail/embedded_file.hpp"
#include "h3m/diff/detail/report/equal_edits.hpp"
#include "h3m/diff/detail/report/headings.hpp"
#include "h3m/diff/detail/report/summary.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::detail {
std::span<const EmbeddedFile> diff_page_files();
}

/// page/review.js has the types of the data written here.
namespace h3m::diff {
namespace {

constexpr std::size_t most_without_summary = 20;

std::string_view page_file(std::string_view name) {
  return h3m::detail::embedded_content(h3m::detail::diff_page_files(), name);
}

void write_page_line(JsonWriter& json, const detail::Line& line) {
  static constexpr std::array classes{"plain", "subject", "faint", "before", "after", "deleted", "inserted"};
  json.begin_array();
  for (const detail::Span& span : line) {
    json.begin_array()
        .value(classes.at(static_cast<std::size_t>(span.role)))
        .value(printable_lines(span.text))
        .end_array();
  }
  json.end_array();
}

/// One row of the list, for one change or for several. Leaves the object open.
void begin_page_row(JsonWriter& json, const detail::Changes& changes) {
  const Change& first = *changes.front();
  const detail::Statement statement = detail::statement_of(changes, true);
  json.begin_object().field("op", word_for(statement.op)).field("kind", word_for(first.kind));
  json.field("topic", detail::title_of(subtopic_of(first))).field("automatic", !first.cause.empty());
  write_page_line(json.key("line"), statement.first_line());
  json.field("code", statement.details_are_code).key("details").begin_array();
  for (const detail::Line& line : statement.details) write_page_line(json, line);
  json.end_array().key("places").begin_array();
  for (const Position at : detail::places_of(changes)) json.value(at.x).value(at.y).value(at.z);
  json.end_array();
  const auto* from = std::get_if<Position>(&first.before.data);
  if (from != nullptr && first.op == Op::move) json.field("from", std::vector{from->x, from->y, from->z});
  json.field("count", changes.size()).field("old", detail::op_on_subject(first) == Op::remove);
  json.field("region", first.area.has_value() || first.topic == Topic::terrain);
}

void write_page_rows(JsonWriter& json, const detail::Changes& all) {
  json.begin_array();
  for (const detail::Changes& section : detail::split_by_kind(all)) {
    for (const detail::Changes& topic : detail::split_by_subtopic(section)) {
      for (const detail::Changes& like : detail::equal_edits(topic, true)) {
        begin_page_row(json, like);
        if (like.size() > 1 && !like.front()->code) {
          json.key("members").begin_array();
          for (const Change* member : like) {
            begin_page_row(json, {member});
            json.end_object();
          }
          json.end_array();
        }
        json.end_object();
      }
    }
  }
  json.end_array();
}

/// Where the corner of the old map lies in the new one.
Position shift_in(const detail::Changes& changes) {
  for (const Change* change : changes) {
    const auto* corner = std::get_if<Position>(&change->after.data);
    if (corner != nullptr && change->subtopic == Subtopic::layout) return *corner;
  }
  return {};
}

void write_page_scene(JsonWriter& json, const FileReview& file, const Scene& scene, bool in_collection) {
  std::string title = in_collection ? detail::title_of(file) : "";
  if (scene.scenario != 0) title += (title.empty() ? "" : ", ") + detail::title_of(file, scene.scenario);
  if (title.empty()) title = scene.title.empty() ? "Campaign" : scene.title;
  json.begin_object().field("title", printable(title)).field("before", scene.before).field("after", scene.after);
  detail::Changes changes;
  for (const Change& change : file.changes) {
    if (change.scenario == scene.scenario) changes.push_back(&change);
  }
  const Position shift = shift_in(changes);
  json.field("error", printable(file.error)).field("shift", std::vector{shift.x, shift.y, shift.z});
  json.key("summary").begin_array();
  if (changes.size() > most_without_summary) {
    for (const std::string& line : detail::summary_of(changes)) json.value(printable(line));
  }
  write_page_rows(json.end_array().key("changes"), changes);
  json.end_object();
}

/// Without a single `<`, so that no text from a map can end the element that holds it.
std::string page_data(const Review& review) {
  JsonWriter json;
  json.begin_array();
  for (const FileReview& file : review.files) {
    const bool has_first = !file.scenes.empty() && file.scenes.front().scenario == 0;
    if (!has_first && (file.changes.empty() || file.changes.front().scenario == 0)) {
      write_page_scene(json, file, {}, review.is_collection);
    }
    for (const Scene& scene : file.scenes) write_page_scene(json, file, scene, review.is_collection);
  }
  std::string data;
  for (const char& byte : json.end_array().text()) data += byte == '<' ? "\\u003C" : std::string_view(&byte, 1);
  return data;
}

}  // namespace

std::string to_html(const Review& review) {
  const auto part = [&](std::string_view name) {
    if (name == "title") {
      return escape_html(review.old_path == review.new_path ? review.new_path
                                                            : review.old_path + " \u2192 " + review.new_path);
    }
    if (name == "summary")
      return to_summary(review) + (review.filtered_out != 0 ? "; " : "") + detail::filtered_in_words(review);
    return name == "data" ? page_data(review) : std::string(page_file(name));
  };
  // The frame is read once from start to end, so a `{{` in a path or a map is never taken for a slot.
  std::string page;
  std::string_view frame = page_file("review.html");
  for (std::size_t open = 0; (open = frame.find("{{")) != std::string_view::npos;) {
    const std::size_t close = frame.find("}}", open);
    page.append(frame.substr(0, open)).append(part(frame.substr(open + 2, close - open - 2)));
    frame.remove_prefix(close + 2);
  }
  return page.append(frame);
}

}  // namespace h3m::diff
