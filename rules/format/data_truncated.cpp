#include "h3m/format/fields.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

constexpr std::size_t longest_text_in_vcmi = 500'000;

}  // namespace

extern const Rule data_truncated{
    .id = "data-truncated",
    .severity = Severity::error,
    .summary = "The data ends in the middle of the map.",
    .explanation =
        "The game refuses the map or crashes. The message says where reading stopped; the cause may be earlier in the "
        "file. VCMI also refuses a text of more than 500,000 bytes.",
    .advice = "Go back to the last version that loads.",
    .faults = {Fault::truncated},
    .check = [](const MapView& map, Report& report) {
      if (report.target() != Engine::vcmi) return;
      for (const std::string_view text : texts_of(map.map())) {
        if (text.size() > longest_text_in_vcmi)
          report.add("A text has {} bytes, so VCMI refuses the map", with_separators(std::ssize(text)))
              .key("long text")
              .cause();
      }
    }};

}  // namespace h3m::lint::rules
