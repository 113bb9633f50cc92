#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "h3m/analysis/detail/map_parts.hpp"
#include "h3m/lint/report.hpp"

namespace h3m::lint::rules {

struct PlacedText {
  std::string_view bytes;
  std::string_view field;
  MapPart part;

  /// "The message of Sign", "The map's name".
  [[nodiscard]] std::string name(const MapView& map) const;

  /// Ties the latest finding to the text's object, or gives it a key if the text has no object.
  void locate(Report& report) const;
};

/// Every text that players read and that is not empty. Get it as `view.derived<PlacedTexts>()`.
class PlacedTexts : MapPartVisitor {
 public:
  explicit PlacedTexts(const MapView& map) { walk(map); }
  std::vector<PlacedText> all;

 private:
  void text(const Field& field, const Text& bytes) override;
};

}  // namespace h3m::lint::rules
