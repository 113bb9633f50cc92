#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool is_blank(std::string_view text) { return text.find_first_not_of(" \t\r\n") == std::string_view::npos; }

}  // namespace

extern const Rule text_missing{
    .id = "text-missing",
    .severity = Severity::note,
    .summary = "The map has no name, or no description.",
    .explanation = "Players cannot recognise the map in the scenario list.",
    .advice = "Fill both in under Map Specifications.",
    .check =
        [](const MapView& map, Report& report) {
          if (is_blank(map.header().name)) report.add("The map has no name").key("name");
          if (is_blank(map.header().description)) report.add("The map has no description").key("description");
        },
};

}  // namespace h3m::lint::rules
