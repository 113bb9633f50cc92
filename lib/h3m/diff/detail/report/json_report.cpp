#include <algorithm>

#include "h3m/diff/detail/report/headings.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/text/detail/json_writer.hpp"

namespace h3m::diff {
namespace {

constexpr int json_version = 1;

void write_value(JsonWriter& json, std::string_view name, const Value& value) {
  json.key(name);
  std::visit(
      [&]<class T>(const T& data) {
        if constexpr (std::is_same_v<T, std::monostate>) {
          json.null();
        } else {
          json.value(data);
        }
      },
      value.data);
}

void write_change(JsonWriter& json, const Change& change, std::string_view path) {
  json.begin_object(JsonWriter::Layout::one_line);
  json.field("op", word_for(change.op)).field("kind", word_for(change.kind)).field("subject", change.subject);
  if (change.position) json.field("position", *change.position);
  if (!change.field.empty()) json.field("field", change.field);
  if (!change.before.words.empty() || change.before.exists()) write_value(json, "old", change.before);
  if (!change.after.words.empty() || change.after.exists()) write_value(json, "new", change.after);
  if (change.content == Content::set) json.field("added", change.added).field("removed", change.removed);
  if (!change.places.empty()) json.field("count", change.places.size());
  if (change.area) {
    json.key("area").begin_object().field("from", change.area->first).field("to", change.area->last).end_object();
  } else if (!change.places.empty()) {
    json.key("positions").begin_array();
    for (const Position at : change.places) json.value(at);
    json.end_array();
  }
  if (!change.summary.empty()) json.field("summary", change.summary);
  if (!change.cause.empty()) json.field("cause", change.cause);
  json.field("subtopic", word_for(subtopic_of(change))).field("topic", word_for(change.topic));
  if (change.scenario != 0) json.field("region", change.scenario);
  if (!path.empty()) json.field("path", path);
  json.end_object();
}

void write_file_entry(JsonWriter& json, const FileReview& file) {
  json.begin_object(JsonWriter::Layout::one_line).field("path", file.path()).field("status", word_for(file.status));
  if (!file.old_path.empty() && file.old_path != file.path()) json.field("old_path", file.old_path);
  if (file.status == Status::unreadable) json.field("error", file.error);
  const std::span<const Change> changes = detail::inner_changes(file);
  for (const Kind kind : all_kinds) {
    json.field(word_for(kind),
               std::count_if(changes.begin(), changes.end(), [&](const Change& one) { return one.kind == kind; }));
  }
  json.end_object();
}

}  // namespace

std::string to_json(const Review& review) {
  JsonWriter json(JsonWriter::Style::indented);
  json.begin_object().field("version", json_version).field("old", review.old_path).field("new", review.new_path);
  if (review.filtered_out != 0) json.field("filtered_out", review.filtered_out);
  if (review.is_collection) {
    json.field("unchanged", review.unchanged).key("files").begin_array();
    for (const FileReview& file : review.files) write_file_entry(json, file);
    json.end_array();
  }
  json.key("changes").begin_array();
  for (const FileReview& file : review.files) {
    const std::string_view path = review.is_collection ? file.path() : std::string_view();
    for (const Change& change : file.changes) write_change(json, change, path);
  }
  return json.end_array().end_object().take();
}

}  // namespace h3m::diff
