#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/model/map.hpp"
#include "h3m/text/decoder.hpp"

namespace h3m {

/// The older edition whose layout has room for all that either stores. Between WoG and HotA that is HotA.
Edition common_edition(Edition one, Edition other);

/// The same map in an edition that has room for all of it; what is new there is set so that it plays as before. Ids
/// stay as they are. Objects keep their order and their templates.
Map widen(Map map, Edition edition);

/// Something that the target edition cannot hold.
struct ConversionLoss {
  std::string subject;  ///< "Monster Pixie", "the map". UTF-8; it may hold text from the map.
  std::optional<Position> position;
  std::string what;                         ///< What is lost, and what takes its place.
  std::optional<ObjectClass> object_class;  ///< If the subject is an object, a hero, an event or a kind of scenery.
};

struct Conversion {
  Map map;
  std::vector<ConversionLoss> losses;  ///< Empty if the map means all that it did.
};

/// Converts any map to RoE, AB or SoD, or to an edition that includes its own. Throws for other targets.
Conversion convert(const Map& map, Edition target, const TextDecoder& text = {});

}  // namespace h3m
