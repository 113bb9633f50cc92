#include "h3m/catalogue/detail/list_data.hpp"

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/catalogue/detail/words.hpp"
#include "h3m/index/detail/search/spelling.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::catalogue {
namespace {

/// An array for each field, which is far shorter than an array of records.
void write_columns(JsonWriter& json, const Contents& contents) {
  const auto column = [&](std::string_view name, const auto& value_of) {
    json.key(name).begin_array();
    for (const Page& page : contents.pages) {
      if (page.map) json.value(value_of(page));
    }
    json.end_array();
  };
  json.begin_object();
  column("address", [](const Page& page) { return page.address; });
  column("picture", [](const Page& page) {
    return page.has_picture ? std::optional(page.key == page.address ? "" : page.key) : std::nullopt;
  });
  column("title", [](const Page& page) { return page.title; });
  column("file", [&](const Page& page) { return printable(contents.files[page.file].name()); });
  column("author", [](const Page& page) { return page.author; });
  column("size", [](const Page& page) { return page.map->size; });
  column("levels", [](const Page& page) { return page.map->levels; });
  column("players", [](const Page& page) { return page.map->players.size(); });
  column("humans", [](const Page& page) { return page.map->humans; });
  column("format", [](const Page& page) { return page.format; });
  column("needs", [](const Page& page) { return page.map->needs == page.format ? "" : page.map->needs; });
  column("language", [](const Page& page) { return page.language; });
  column("victory", [](const Page& page) { return page.map->victory; });
  column("difficulty", [](const Page& page) { return page.map->difficulty_rank; });
  column("errors", [](const Page& page) { return page.count_of(lint::Severity::error); });
  column("warnings", [](const Page& page) { return page.count_of(lint::Severity::warning); });
  column("family", [&](const Page& page) { return page.family_size > 1 ? contents.pages[page.family].address : ""; });
  column("campaign", [&](const Page& page) { return page.campaign ? contents.pages[*page.campaign].title : ""; });
  column("scenario", [](const Page& page) { return page.scenario; });
  json.end_object();
}

void write_labels(JsonWriter& json, const Contents& contents) {
  std::map<std::string, std::map<std::string, std::string>> labels{{"size", {}}, {"victory", {}}, {"difficulty", {}}};
  for (const Page& page : contents.pages) {
    if (!page.map) continue;
    labels["size"][std::to_string(page.map->size)] = size_name(page.map->size);
    labels["victory"][page.map->victory] = victory_in_words(page.map->victory);
    labels["difficulty"][std::to_string(page.map->difficulty_rank)] = capitalised(page.map->difficulty);
  }
  json.begin_object();
  for (const auto& [column, words] : labels) {
    json.key(column).begin_object();
    for (const auto& [value, word] : words) json.field(value, word);
    json.end_object();
  }
  json.end_object();
}

/// Each traditional Chinese character, followed by its simplified form.
std::string chinese_pairs() {
  std::string pairs;
  for (char32_t character = 0x3400; character <= 0x9FFF; ++character) {
    if (index::detail::simplified(character) == character) continue;
    append_utf8(pairs, character);
    append_utf8(pairs, index::detail::simplified(character));
  }
  return pairs;
}

}  // namespace

Asset list_data(const Contents& contents) {
  JsonWriter json;
  write_labels(json.begin_object().key("labels"), contents);
  write_columns(json.field("chinese", chinese_pairs()).key("maps"), contents);
  return {list_file, script_that_calls("showList", json.end_object().text()) +
                         "// The Chinese pairs are modified from the Unihan database, © 2022 Unicode, Inc., under the "
                         "Unicode licence.\n"};
}

Asset description_data(const Contents& contents) {
  JsonWriter json;
  json.begin_object();
  for (const Page& page : contents.pages) {
    if (page.map && !page.description.empty()) json.field(page.address, page.description);
  }
  return {descriptions_file, script_that_calls("addDescriptions", json.end_object().text())};
}

}  // namespace h3m::catalogue
