#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

constexpr std::size_t gzip_trailer_size = 8;

}  // namespace

extern const Rule container_damaged{
    .id = "container-damaged",
    .severity = Severity::error,
    .summary = "The compressed data is cut off or damaged.",
    .explanation =
        "The game cannot load such a file. If the whole map can be read, a wrong checksum is a warning, and an "
        "incomplete checksum is a note.",
    .advice =
        "Download or copy the file again. If only the checksum is wrong and the map looks right, save it again in the "
        "editor.",
    .faults = {Fault::container},
    .check = [](const MapView& map, Report& report) {
      for (const GzipLayer& layer : map.map().container) {
        for (const GzipMember& member : layer.members) {
          if (!member.odd_trailer) continue;
          if (member.odd_trailer->size() < gzip_trailer_size) {
            report.add("The checksum at the end of the file is incomplete").severity(Severity::note);
          } else {
            report.add("The checksum at the end of the file is wrong, so the map may be damaged")
                .severity(Severity::warning);
          }
          return;
        }
      }
    }};

}  // namespace h3m::lint::rules
