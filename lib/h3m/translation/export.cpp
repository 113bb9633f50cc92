#include "h3m/translation/export.hpp"

#include <fmt/format.h>

#include "h3m/translation/detail/string_places.hpp"

namespace h3m {
namespace {

std::vector<std::string> notes_for(const detail::StringPlace& place, const TextDecoder& decoder) {
  std::vector<std::string> notes;
  if (!place.object.empty()) notes.push_back(place.object);
  if (place.label != nullptr) notes.push_back(fmt::format("Named \"{}\" in the editor", decoder(*place.label)));
  if (place.use == Use::label) notes.emplace_back("Shown only in the editor");
  if (place.editor_limit != 0) notes.push_back(fmt::format("The editor allows {} bytes", place.editor_limit));
  return notes;
}

std::string project_name(const Document& document) {
  const auto* map = std::get_if<Map>(&document.content);
  const Text& name = map != nullptr ? map->header.name : std::get<Campaign>(document.content).header.name;
  return detail::text_for_translator(name, document.text);
}

}  // namespace

PoFile export_strings(const Document& document, const ExportOptions& options) {
  PoFile file{.project = project_name(document)};
  for (const detail::StringGroup& group : detail::string_groups(document)) {
    for (const detail::StringPlace& place : group.places) {
      if (place.use != Use::prose && (place.use != Use::label || !options.editor_names)) continue;
      file.entries.push_back({.context = place.context,
                              .source = detail::text_for_translator(place.bytes(), group.decoder),
                              .notes = notes_for(place, group.decoder)});
    }
  }
  return file;
}

}  // namespace h3m
