#include "text/detail/placed_texts.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace h3m::lint::rules {

std::string PlacedText::name(const MapView& map) const {
  std::string words(field.empty() ? "text" : field);
  std::replace(words.begin(), words.end(), '_', ' ');
  return site == Site{} ? "The map's " + words : fmt::format("The {} of {}", words, name_of(site, map));
}

void PlacedTexts::text(const Field& field, const Text& bytes) {
  if (field.use == Use::prose && !bytes.empty()) all.push_back({bytes, field.name, site()});
}

}  // namespace h3m::lint::rules
