#include <array>

#include "h3m/detail/embedded_file.hpp"
#include "h3m/diff/detail/report/outline.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::detail {
std::span<const EmbeddedFile> diff_page_files();
}

/// page/review.js has the types of the data written here.
namespace h3m::diff {
namespace {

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

void write_page_change(JsonWriter& json, const Change& change) {
  json.begin_object().field("op", word_for(change.op)).field("kind", word_for(change.kind));
  const detail::Statement statement = detail::statement_of(change, true);
  write_page_line(json.key("line"), statement.first_line());
  json.key("details").begin_array();
  for (const detail::Line& line : statement.details) write_page_line(json, line);
  json.end_array().key("places").begin_array();
  for (const Position at : change.places) json.value(at.x).value(at.y).value(at.z);
  if (change.position && change.places.empty())
    json.value(change.position->x).value(change.position->y).value(change.position->z);
  json.end_array();
  const auto* from = std::get_if<Position>(&change.before.data);
  if (from != nullptr && change.op == Op::move) json.field("from", std::vector{from->x, from->y, from->z});
  json.field("region", change.area.has_value() || change.topic == Topic::terrain).end_object();
}

void write_page_scene(JsonWriter& json, const FileReview& file, const Scene& scene, bool in_collection) {
  std::string title = in_collection ? detail::title_of(file) : "";
  if (scene.scenario != 0) title += (title.empty() ? "" : ", ") + detail::title_of(file, scene.scenario);
  if (title.empty()) title = scene.title.empty() ? "Campaign" : scene.title;
  json.begin_object().field("title", printable(title)).field("before", scene.before).field("after", scene.after);
  json.field("error", printable(file.error)).key("changes").begin_array();
  for (const Change& change : file.changes) {
    if (change.scenario == scene.scenario) write_page_change(json, change);
  }
  json.end_array().end_object();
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
  for (const char byte : json.end_array().text()) {
    if (byte == '<') {
      data += "\\u003C";
    } else {
      data += byte;
    }
  }
  return data;
}

}  // namespace

std::string to_html(const Review& review) {
  const auto part = [&](std::string_view name) {
    if (name == "title") {
      return escape_html(review.old_path == review.new_path ? review.new_path
                                                            : review.old_path + " \u2192 " + review.new_path);
    }
    if (name == "summary") return to_summary(review);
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
