#include <algorithm>

#include "h3m/analysis/detail/script_references.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule script_variable_missing{
    .id = "script-variable-missing",
    .severity = Severity::warning,
    .summary = "A HotA script uses a variable that does not exist.",
    .explanation = "The script cannot store or read that value.",
    .advice = "Create the variable, and choose it again in the script.",
    .check = [](const MapView& map, Report& report) {
      if (!map.header().hota.scripts) return;
      std::vector<std::int32_t> known;
      for (const script::Variable& variable : map.header().hota.scripts->variables) known.push_back(variable.id);
      std::sort(known.begin(), known.end());
      for (const ScriptReference& reference : map.derived<ScriptReferences>().all) {
        if (reference.kind != ScriptReference::Kind::variable ||
            std::binary_search(known.begin(), known.end(), reference.id))
          continue;
        report.add("The {} uses variable {}, which does not exist", script_in_words(map, *reference.user), reference.id)
            .key(script_in_words(map, *reference.user))
            .cause(std::to_string(reference.id));
      }
    }};

}  // namespace h3m::lint::rules
