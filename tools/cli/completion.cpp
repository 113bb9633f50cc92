#include <fmt/format.h>

#include "cli/help.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::cli {
namespace {

/// The branches of the script's three `case` statements.
struct CompletionCases {
  std::string verbs;   ///< Which words lead into a verb.
  std::string values;  ///< What follows an option.
  std::string others;  ///< The options and verbs on offer.

  void add(const Command& command) {
    std::vector<std::string> options;
    for (const Argument& option : command.options()) {
      if (option.is_hidden) continue;
      options.push_back(option.name());
      if (option.value_name.empty()) continue;
      for (const std::string& name : option.names) {
        values += fmt::format("    '{} {}') words='{}' ;;\n", command.full_name(), name, joined(option.choices, " "));
      }
    }
    std::vector<std::string> verb_names;
    for (const Command& verb : command.verbs()) {
      verb_names.push_back(verb.last_name());
      verbs += fmt::format("      '{0}') command='{0}' ;;\n", verb.full_name());
      add(verb);
    }
    others += fmt::format("    '{}') options='{}' words='{}' ;;\n", command.full_name(), joined(options, " "),
                          joined(verb_names, " "));
  }
};

}  // namespace

std::string bash_completion(const Command& command) {
  CompletionCases cases;
  cases.add(command);
  return fmt::format(R"(# bash completion for {name}
_{name}() {{
  local command={name} word options words
  for word in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do
    case "$command $word" in
{verbs}    esac
  done
  case $command in
{others}  esac
  [[ $2 == -* ]] && words=$options
  case "$command $3" in
{values}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F _{name} {name}
)",
                     fmt::arg("name", command.full_name()), fmt::arg("verbs", cases.verbs),
                     fmt::arg("others", cases.others), fmt::arg("values", cases.values));
}

}  // namespace h3m::cli
