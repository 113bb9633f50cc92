#include "h3m/viewer/detail/report_json.hpp"

#include <map>

#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::viewer {
namespace {

std::vector<int> coordinates_of(Position at) { return {at.x, at.y, at.z}; }

void write_line(JsonWriter& json, const Line& line) {
  json.begin_array();
  for (const Span& span : line) json.begin_array().value(span.role).value(printable_lines(span.text)).end_array();
  json.end_array();
}

void write_item_places(JsonWriter& json, const Item& item) {
  json.key("places").begin_array();
  for (const Position at : item.places) json.value(coordinates_of(at));
  json.end_array();
  if (item.places_are_old) json.field("old", true);
  if (item.is_region) json.field("region", true);
  if (item.from) json.field("from", coordinates_of(*item.from));
  if (!item.area.empty()) json.field("area", item.area);
  if (item.related.empty()) return;
  json.key("related").begin_array();
  for (const Related& related : item.related) {
    json.begin_object().field("role", related.role).field("at", coordinates_of(related.position));
    json.field("label", printable(related.label)).end_object();
  }
  json.end_array();
}

void write_items(JsonWriter& json, const std::vector<Item>& items) {
  json.begin_array();
  for (const Item& item : items) {
    json.begin_object().field("mark", item.mark).field("kind", item.kind).field("topic", item.topic);
    write_line(json.field("count", item.count).key("line"), item.line);
    json.key("details").begin_array();
    for (const Line& line : item.details) write_line(json, line);
    write_item_places(json.end_array(), item);
    if (item.details_are_code) json.field("code", true);
    if (item.is_automatic) json.field("automatic", true);
    if (!item.suppression.empty()) json.field("suppression", item.suppression);
    if (!item.members.empty()) write_items(json.key("members"), item.members);
    json.end_object();
  }
  json.end_array();
}

template <class Word>
void write_counts(JsonWriter& json, const std::vector<Item>& items, Word Item::* word) {
  std::map<std::string_view, std::size_t> counts;
  for (const Item& item : items) counts[item.*word] += item.count;
  json.begin_object();
  for (const auto& [name, count] : counts) json.field(name, count);
  json.end_object();
}

void write_entry(JsonWriter& json, const Entry& entry) {
  json.begin_object().field("path", printable(entry.path)).field("name", printable(entry.name));
  json.field("edition", entry.edition).field("size", entry.size).field("thumbnail", entry.thumbnail);
  json.field("error", printable(entry.error)).field("shift", coordinates_of(entry.shift));
  json.key("summary").begin_array();
  for (const std::string& line : entry.summary) json.value(printable(line));
  json.end_array().key("maps").begin_array();
  for (const auto& map : entry.maps) json.value(map != nullptr);
  write_counts(json.end_array().key("kinds"), entry.items, &Item::kind);
  write_counts(json.key("topics"), entry.items, &Item::topic);
  json.end_object();
}

}  // namespace

std::string to_json(const Report& report) {
  JsonWriter json;
  json.begin_object().field("subject", report.subject).field("title", printable(report.title));
  json.field("summary", report.summary).field("kinds", report.kinds).key("topics").begin_array();
  for (const Topic& topic : report.topics) {
    json.begin_object().field("name", topic.name).field("summary", topic.summary);
    json.field("explanation", topic.explanation).field("advice", topic.advice).end_object();
  }
  json.end_array().key("entries").begin_array();
  for (const Entry& entry : report.entries) write_entry(json, entry);
  return json.end_array().end_object().take();
}

std::string to_json(const Entry& entry) {
  JsonWriter json;
  write_entry(json, entry);
  return json.take();
}

std::string to_json(const std::vector<Item>& items) {
  JsonWriter json;
  write_items(json, items);
  return json.take();
}

}  // namespace h3m::viewer
