#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule template_index_invalid{
    .id = "template-index-invalid",
    .severity = Severity::error,
    .summary = "An object names a template that the map does not have.",
    .explanation =
        "The template says how long the object's record is, so nothing after it can be read, by the game either. Often "
        "the object before it was written with the wrong length.",
    .advice = "Go back to the last version that loads.",
    .faults = {Fault::template_index}};

}  // namespace h3m::lint::rules
