#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule data_malformed{.id = "data-malformed",
                                 .severity = Severity::error,
                                 .summary = "The map holds a value after which the rest cannot be read.",
                                 .explanation =
                                     "The layout of what follows depends on the value, such as the type of a script "
                                     "action, and no game knows this one.",
                                 .advice = "Go back to the last version that loads.",
                                 .faults = {Fault::malformed, Fault::bad_value}};

}  // namespace h3m::lint::rules
