#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule file_unreadable{
    .id = "file-unreadable",
    .severity = Severity::error,
    .summary = "The file cannot be opened, or is too large for h3mkit.",
    .explanation =
        "The map was not checked. The message gives the cause, such as a missing "
        "permission or an archive with a password.",
    .advice = "Remove the cause, or exclude the file in the configuration.",
    .faults = {Fault::other, Fault::limit},
};

}  // namespace h3m::lint::rules
