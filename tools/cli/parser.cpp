// The only file that includes CLI11, which is slow to compile.
#include "cli/parser.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "h3m/text/wording.hpp"

namespace h3m::cli {
namespace {

constexpr const char* positionals_name = "arguments";

/// CLI11 reads a word in brackets as a list, and "[HotA]" is a likely name for a folder. No real argument holds a
/// zero byte, so one is put behind such a word while CLI11 has it.
void shield_brackets(std::vector<std::string>& words) {
  for (std::string& word : words) {
    if (word.starts_with('[') && word.ends_with(']')) word += '\0';
  }
}

std::vector<std::string> values_of(const CLI::Option& option) {
  std::vector<std::string> values = option.results();
  for (std::string& value : values) std::erase(value, '\0');
  return values;
}

void declare(CLI::App& app, const Command& command) {
  app.set_help_flag();
  app.allow_extras()->allow_windows_style_options(false)->require_subcommand(0, 1);
  for (const Argument& option : command.options()) {
    std::string names;
    for (const std::string& name : option.names) names += (names.empty() ? "" : ",") + name;
    CLI::Option* declared = app.add_option(names)->take_all();
    if (option.value_name.empty()) declared->expected(0)->disable_flag_override();
  }
  app.add_option(positionals_name)->expected(0, -1)->allow_extra_args()->take_all();
  for (const Command& verb : command.verbs()) declare(*app.add_subcommand(verb.last_name()), verb);
}

std::string unknown_option(const Command& command, const std::string& word) {
  std::vector<std::string> known;
  for (const Argument& option : command.options()) {
    if (!option.is_hidden) known.push_back(option.name());
  }
  const std::string name = word.substr(0, word.find('='));
  return fmt::format("there is no option {}{}", name, did_you_mean(name, known));
}

void collect(const CLI::App& app, const Command& command, Invocation& invocation) {
  invocation.command = &command;
  for (const Argument& option : command.options()) {
    const CLI::Option& declared = *app.get_option(option.name());
    if (declared.count() > 0) invocation.options.push_back({&option, values_of(declared)});
  }
  const std::vector<std::string> unknown = app.remaining();
  if (!unknown.empty() && invocation.mistake.empty()) invocation.mistake = unknown_option(command, unknown.front());

  const std::vector<std::string> positionals = values_of(*app.get_option(positionals_name));
  invocation.positionals.insert(invocation.positionals.end(), positionals.begin(), positionals.end());
  for (const Command& verb : command.verbs()) {
    const CLI::App& verb_app = *app.get_subcommand(verb.last_name());
    if (verb_app.parsed()) collect(verb_app, verb, invocation);
  }
}

}  // namespace

Invocation parse(const Command& root, std::vector<std::string> words) {
  // After "--", CLI11 would leave the verb and go back to the command.
  const auto dashes = std::find(words.begin(), words.end(), "--");
  const std::vector<std::string> literal(dashes == words.end() ? dashes : dashes + 1, words.end());
  words.erase(dashes, words.end());
  const std::string last_word = words.empty() ? "" : words.back();
  shield_brackets(words);
  std::reverse(words.begin(), words.end());

  CLI::App app;
  declare(app, root);
  Invocation invocation;
  try {
    app.parse(words);
  } catch (const CLI::ParseError& error) {
    const bool lacks_value = std::string_view(error.what()).ends_with("missing");
    invocation.mistake = lacks_value ? fmt::format("{} needs a value", last_word) : error.what();
  }
  collect(app, root, invocation);
  invocation.positionals.insert(invocation.positionals.end(), literal.begin(), literal.end());
  return invocation;
}

}  // namespace h3m::cli
