#include <algorithm>

#include "h3m/analysis/detail/map_parts.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool is_zeroed(ByteView run) {
  return std::all_of(run.begin(), run.end(), [](std::uint8_t byte) { return byte == 0; });
}

class OddByteFinder : public MapPartVisitor {
 public:
  OddByteFinder(const MapView& map, Report& report) : map_(map), report_(report) {}

  void flag(const Field& field, const Flag& flag) override {
    if (flag.byte <= 1 || field.use == Use::storage) return;
    report_.add("The flag \"{}\" of {} is {}, which the game reads as 1", field.name, name_of(part(field), map_),
                flag.byte);
    locate(field);
  }

  void presence(const Field& field, const Flag& present) override { flag(field, present); }

  void bytes(const Field& field, ByteView run) override {
    if (!field.name.starts_with("reserved") || is_zeroed(run)) return;
    report_.add("There is data in reserved bytes of {}", name_of(part(field), map_));
    locate(field);
  }

 private:
  void locate(const Field& field) {
    if (part(field).object != nullptr) {
      report_.about(*part(field).object);
    } else {
      report_.key(name_of(part(field), map_));
    }
  }

  const MapView& map_;
  Report& report_;
};

}  // namespace

extern const Rule noncanonical_bytes{
    .id = "noncanonical-bytes",
    .severity = Severity::note,
    .summary = "Reserved bytes are not zero, or a flag is neither 0 nor 1.",
    .explanation =
        "The game ignores this, but some other programs refuse the map. Bytes that the editors themselves leave, as "
        "for unused players, are not reported.",
    .advice = "Save the map again in the editor.",
    .check = [](const MapView& map, Report& report) {
      OddByteFinder(map, report).walk(map);
      for (const Object& object : map.map().objects) {
        if (!is_zeroed(object.reserved)) report.at(object, "{} has data in reserved bytes", map.name(object));
      }
      for (const ObjectTemplate& kind : map.map().templates) {
        if (!is_zeroed(kind.reserved))
          report.add("The template of {} has data in reserved bytes", name_of(kind, map.edition()))
              .key(name_of(kind, map.edition()));
      }
    }};

}  // namespace h3m::lint::rules
