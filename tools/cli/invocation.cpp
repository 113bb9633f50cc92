#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "cli/parser.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::cli {
namespace {

/// The choice as it was declared; its letter case does not matter.
const std::string& matching_choice(const Argument& argument, const std::string& value) {
  for (const std::string& choice : argument.choices) {
    if (ascii_lower(choice) == ascii_lower(value)) return choice;
  }
  throw UsageError(
      fmt::format("\"{}\" is not {}{}", value, listed(argument.choices, "or"), did_you_mean(value, argument.choices)));
}

void store_value(const Argument& argument, const std::string& given) {
  try {
    for (const std::string& value : argument.is_comma_separated ? split_at_commas(given) : std::vector{given}) {
      argument.store(argument.choices.empty() ? value : matching_choice(argument, value));
    }
  } catch (const UsageError& error) {
    throw UsageError(fmt::format("{}: {}", argument.name(), error.what()));
  }
}

void store_positionals(const Command& command, std::span<const std::string> values) {
  const auto& positionals = command.positionals();
  auto required_later = static_cast<std::size_t>(
      std::count_if(positionals.begin(), positionals.end(), [](const Argument& each) { return each.is_required; }));
  for (const Argument& positional : positionals) {
    if (positional.is_required) --required_later;
    if (positional.is_required && values.empty()) throw UsageError(fmt::format("{} is missing", positional.name()));
    const std::size_t spare = values.size() - std::min(values.size(), required_later);
    const std::size_t count = std::max<std::size_t>(positional.is_repeated ? spare : std::min<std::size_t>(spare, 1),
                                                    positional.is_required ? 1 : 0);
    for (const std::string& value : values.first(count)) store_value(positional, value);
    values = values.subspan(count);
  }
  if (!values.empty()) throw UsageError(fmt::format("\"{}\" is one argument too many", values.front()));
}

/// What a user may have meant who names files and no verb.
std::string commands_for_files(const Invocation& invocation, const std::vector<std::string>& verbs) {
  const auto quoted = [](const std::string& path) {
    return path.find_first_of(" &()'") == std::string::npos ? path : '"' + path + '"';
  };
  const std::vector<std::string>& paths = invocation.positionals;
  const std::string first = quoted(paths.front());
  const std::string& program = invocation.command->full_name();
  const auto has_verb = [&](const char* verb) { return std::ranges::count(verbs, verb) > 0; };
  if (has_verb("update")) return fmt::format("To add it to the index: {} update {}", program, first);
  if (!has_verb("info")) return fmt::format("Before it, write {}.", listed(verbs, "or"));
  std::string text =
      fmt::format("To see what it is: {0} info {1}\nTo find mistakes in it: h3mlint {1}", program, first);
  if (paths.size() == 2) text += fmt::format("\nTo compare the two: h3mdiff {} {}", first, quoted(paths[1]));
  return text;
}

[[noreturn]] void refuse_without_verb(const Invocation& invocation) {
  std::vector<std::string> verbs;
  for (const Command& verb : invocation.command->verbs()) verbs.push_back(verb.last_name());
  if (invocation.positionals.empty()) throw UsageError(fmt::format("say what to do: {}", listed(verbs, "or")));
  const std::string& word = invocation.positionals.front();
  const std::string similar = did_you_mean(word, verbs);
  const std::string lower = ascii_lower(word);
  std::error_code unknown;
  const bool is_path = lower.ends_with(".h3m") || lower.ends_with(".h3c") ||
                       (similar.empty() && std::filesystem::exists(to_path(word), unknown));
  if (is_path) {
    throw UsageError(fmt::format("a command must come before \"{}\"\n{}", word, commands_for_files(invocation, verbs)));
  }
  throw UsageError(fmt::format("there is no command \"{}\"{}", word, similar));
}

}  // namespace

bool Invocation::has(std::string_view long_name) const {
  return std::any_of(options.begin(), options.end(),
                     [&](const Given& given) { return given.option->name() == long_name; });
}

void store_values(const Invocation& invocation) {
  if (!invocation.command->action() && (invocation.mistake.empty() || !invocation.positionals.empty()))
    refuse_without_verb(invocation);
  if (!invocation.mistake.empty()) throw UsageError(invocation.mistake);
  for (const auto& [option, values] : invocation.options) {
    for (const std::string& value : values) store_value(*option, value);
  }
  store_positionals(*invocation.command, invocation.positionals);
  for (const Argument& option : invocation.command->options()) {
    if (option.is_required && !invocation.has(option.name())) {
      throw UsageError(fmt::format("{} {} is missing", option.name(), option.value_name));
    }
  }
}

std::vector<std::string> split_at_commas(std::string_view text) {
  std::vector<std::string> parts;
  while (!text.empty()) {
    const std::string_view part = text.substr(0, text.find(','));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    const std::size_t first = part.find_first_not_of(' ');
    if (first != std::string_view::npos) parts.emplace_back(part.substr(first, part.find_last_not_of(' ') + 1 - first));
  }
  return parts;
}

}  // namespace h3m::cli
