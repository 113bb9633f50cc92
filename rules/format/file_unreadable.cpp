#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule file_unreadable{.id = "file-unreadable",
                                  .severity = Severity::error,
                                  .summary = "The file cannot be opened, or is beyond the limits of h3mkit.",
                                  .explanation =
                                      "Nothing is known about such a map, so it cannot count as clean. The message "
                                      "gives the cause, such as a missing permission or an archive with a password.",
                                  .advice = "Remove the cause, or exclude the file in the configuration.",
                                  .faults = {Fault::other, Fault::limit}};

}  // namespace h3m::lint::rules
