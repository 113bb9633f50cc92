#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool is_blank(std::string_view text) { return text.find_first_not_of(" \t\r\n") == std::string_view::npos; }

}  // namespace

extern const Rule text_missing{
    .id = "text-missing",
    .severity = Severity::warning,
    .summary = "The map has no name, or no description.",
    .explanation =
        "Without a name the map cannot be told from others in the scenario list. A missing description is a note.",
    .advice = "Fill both in under Map Specifications.",
    .check = [](const MapView& map, Report& report) {
      if (is_blank(map.header().name)) {
        report.add("The map has no name, so players cannot tell it from others in the scenario list");
      }
      if (is_blank(map.header().description)) {
        report.add("The map has no description, so the scenario screen says nothing about it").severity(Severity::note);
      }
    }};

}  // namespace h3m::lint::rules
