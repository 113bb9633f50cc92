#include "text/detail/placed_texts.hpp"

#include <fmt/format.h>

#include "h3m/names/detail/field_words.hpp"

namespace h3m::lint::rules {

std::string PlacedText::name(const MapView& map) const {
  const std::string words = field_in_words(field.empty() ? "text" : field);
  return part == MapPart{} ? "The map's " + words : fmt::format("The {} of {}", words, name_of(part, map));
}

void PlacedText::locate(Report& report) const {
  if (part.object != nullptr) {
    report.about(*part.object);
  } else {
    report.key(part.section.empty() ? std::string(field)
                                    : fmt::format("{} {} {}", part.section, part.index + 1, field));
  }
}

void PlacedTexts::text(const Field& field, const Text& bytes) {
  if (field.use == Use::prose && !bytes.empty()) all.push_back({bytes, field.name, part(field)});
}

}  // namespace h3m::lint::rules
