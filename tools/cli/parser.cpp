// The only file that includes CLI11, which is slow to compile.
#include "cli/parser.hpp"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <span>

#include "h3m/text/detail/wording.hpp"

namespace h3m::cli {
namespace {

constexpr const char* positionals_name = "arguments";

/// CLI11 reads a word in brackets as a list, though "[HotA]" is a likely name for a folder, and "++" as the end of a
/// verb. After "--option=" it takes the next word as the value. No real argument holds a zero byte, so one is put
/// behind such a word while CLI11 has it.
void protect_special_words(std::vector<std::string>& words) {
  for (std::string& word : words) {
    const bool is_list = word.starts_with('[') && word.ends_with(']');
    if (word == "++" || is_list || (word.starts_with("--") && word.ends_with('='))) word += '\0';
  }
}

/// In this command or in any of its verbs.
bool takes_value(const Command& command, const std::string& word) {
  const auto is_it = [&](const Argument& option) {
    return !option.value_name.empty() && std::ranges::count(option.names, word) > 0;
  };
  return std::ranges::any_of(command.options(), is_it) ||
         std::ranges::any_of(command.verbs(), [&](const Command& verb) { return takes_value(verb, word); });
}

/// Lets a verb's options or "--" stand before it, as in `h3mindex --db my.db dupes`, and `help VERB` mean
/// `VERB --help`.
void move_verb_to_front(const Command& command, std::span<std::string> words) {
  if (command.verbs().empty()) return;
  bool after_dashes = false;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (words[index] == "help" && !after_dashes) words[index] = "--help";
    for (const Command& verb : command.verbs()) {
      if (verb.last_name() != words[index]) continue;
      std::ranges::rotate(words.first(index + 1), words.first(index + 1).end() - 1);
      return move_verb_to_front(verb, words.subspan(1));
    }
    if (after_dashes || !words[index].starts_with('-')) return;
    after_dashes = words[index] == "--";
    if (takes_value(command, words[index])) ++index;
  }
}

/// CLI11's message in the words of this project.
std::string reworded_error(std::string_view message, const std::string& last_word) {
  if (message.ends_with("missing")) return fmt::format("{} needs a value", last_word);
  if (message.ends_with("override")) return fmt::format("--{} takes no value", message.substr(0, message.find(' ')));
  return std::string(message);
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

/// An unset shell variable leaves `--output --dry-run` or `-o=`. Neither means a file of that name.
bool is_missing_value(const Command& command, const std::vector<std::string>& words, const std::string& value) {
  const auto stands_alone = [&] { return std::ranges::count(words, value) > 0; };
  if (value == "=") return !stands_alone();
  const auto is_named_so = [&](const Argument& option) { return std::ranges::count(option.names, value) > 0; };
  return (value.starts_with("--") || std::ranges::any_of(command.options(), is_named_so)) && stands_alone();
}

void check_for_missing_values(Invocation& invocation, const std::vector<std::string>& words) {
  for (const auto& [option, values] : invocation.options) {
    if (option->value_name.empty()) continue;
    const auto is_missing = [&](const std::string& value) {
      return is_missing_value(*invocation.command, words, value);
    };
    if (std::ranges::any_of(values, is_missing)) invocation.mistake = fmt::format("{} needs a value", option->name());
  }
}

void collect(const CLI::App& app, const Command& command, Invocation& invocation) {
  invocation.command = &command;
  for (const Argument& option : command.options()) {
    const CLI::Option& declared = *app.get_option(option.name());
    if (declared.count() > 0) invocation.options.push_back({&option, values_of(declared)});
  }
  const std::vector<std::string> unknown = app.remaining();
  if (!unknown.empty() && invocation.mistake.empty()) invocation.mistake = unknown_option(command, unknown.front());

  for (std::string& value : values_of(*app.get_option(positionals_name)))
    invocation.positionals.push_back(std::move(value));
  if (!invocation.positionals.empty() && !command.action()) return;  // A mistyped verb.
  for (const Command& verb : command.verbs()) {
    const CLI::App& verb_app = *app.get_subcommand(verb.last_name());
    if (verb_app.parsed()) collect(verb_app, verb, invocation);
  }
}

}  // namespace

Invocation parse(const Command& root, std::vector<std::string> words) {
  move_verb_to_front(root, words);
  // After "--", CLI11 would leave the verb and go back to the command.
  const auto dashes = std::find(words.begin(), words.end(), "--");
  const std::vector<std::string> literal(dashes == words.end() ? dashes : dashes + 1, words.end());
  words.erase(dashes, words.end());
  std::vector<std::string> reversed(words.rbegin(), words.rend());
  protect_special_words(reversed);

  CLI::App app;
  declare(app, root);
  Invocation invocation;
  try {
    app.parse(reversed);
  } catch (const CLI::ParseError& error) {
    invocation.mistake = reworded_error(error.what(), words.empty() ? "" : words.back());
  }
  collect(app, root, invocation);
  check_for_missing_values(invocation, words);
  invocation.positionals.insert(invocation.positionals.end(), literal.begin(), literal.end());
  return invocation;
}

}  // namespace h3m::cli
