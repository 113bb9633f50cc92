#include "cli/help.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::cli {
namespace {

constexpr std::size_t help_columns = 80;
constexpr std::size_t explanation_column = 26;

/// Breaks text into lines that start at a column, where the first line is already. Line ends in the text stay.
std::string wrapped(std::string_view text, std::size_t indent) {
  std::string lines;
  std::size_t column = indent;
  char separator = 0;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of(" \n"));
    if (separator == '\n' || (separator == ' ' && column + 1 + display_width(word) > help_columns)) {
      lines.append("\n").append(indent, ' ');
      column = indent;
    } else if (separator == ' ') {
      lines += ' ';
      ++column;
    }
    lines += word;
    column += display_width(word);
    separator = word.size() < text.size() ? text[word.size()] : '\0';
    text.remove_prefix(std::min(word.size() + 1, text.size()));
  }
  return lines + '\n';
}

std::string help_row(std::string_view label, std::string_view explanation, std::size_t column = explanation_column) {
  std::string row = fmt::format("  {}", label);
  row = row.size() + 2 > column ? row + '\n' + std::string(column, ' ') : pad_right(row, column);
  return row + wrapped(explanation, column);
}

std::string help_section(std::string_view title, const std::string& rows) {
  return rows.empty() ? "" : fmt::format("\n{}:\n{}", title, rows);
}

std::string argument_rows(const std::deque<Argument>& arguments, bool common) {
  std::string rows;
  for (const Argument& argument : arguments) {
    if (argument.is_hidden || argument.is_common != common) continue;
    rows += help_row(argument_label(argument), argument_explanation(argument));
  }
  return rows;
}

std::string verb_rows(const Command& command) {
  std::size_t longest = 0;
  for (const Command& verb : command.verbs()) longest = std::max(longest, verb.last_name().size());
  std::string rows;
  for (const Command& verb : command.verbs()) rows += help_row(verb.last_name(), verb.summary(), longest + 4);
  return rows;
}

/// A command without examples of its own borrows the first of each verb.
std::string example_rows(const Command& command, std::size_t most) {
  std::string rows;
  for (const Example& example : std::span(command.examples()).first(std::min(most, command.examples().size()))) {
    rows += fmt::format("  {}\n      {}", example.command_line, wrapped(example.explanation, 6));
  }
  if (!rows.empty()) return rows;
  for (const Command& verb : command.verbs()) rows += example_rows(verb, 1);
  return rows;
}

}  // namespace

std::string usage_line(const Command& command) {
  std::string line = command.full_name();
  if (!command.verbs().empty()) line += command.action() ? " [COMMAND]" : " COMMAND";
  line += " [OPTIONS]";
  for (const Argument& positional : command.positionals()) {
    if (positional.is_hidden) continue;
    line +=
        positional.is_required ? " " + argument_label(positional) : fmt::format(" [{}]", argument_label(positional));
  }
  for (const Argument& option : command.options()) {
    if (option.is_required) line += fmt::format(" {} {}", option.names.front(), option.value_name);
  }
  return line;
}

std::string argument_label(const Argument& argument) {
  // A list such as "OLD NEW" names all its members, so it gets no "...".
  const bool is_open = argument.is_repeated && argument.value_name.find(' ') == std::string::npos;
  if (argument.names.empty()) return argument.value_name + (is_open ? "..." : "");
  std::string label = joined(argument.names);
  if (!argument.value_name.empty()) label += ' ' + argument.value_name;
  if (argument.is_comma_separated && !label.ends_with("...")) label += ",...";
  return label;
}

std::string argument_explanation(const Argument& argument) {
  std::string text = argument.help;
  if (text.ends_with('.')) text.pop_back();
  if (!argument.choices.empty()) text += ": " + listed(argument.choices, "or");
  if (!argument.default_text.empty()) text += fmt::format(" (default: {})", argument.default_text);
  return text;
}

std::string help_text(const Command& command) {
  std::string text = wrapped(command.summary(), 0);
  text += fmt::format("\nUsage: {}\n", usage_line(command));
  for (const std::string& paragraph : command.paragraphs()) text += '\n' + wrapped(paragraph, 0);
  text += help_section("Commands", verb_rows(command));
  text += help_section("Arguments", argument_rows(command.positionals(), false));
  text += help_section("Options", argument_rows(command.options(), false));
  text += help_section("Common options", argument_rows(command.options(), true));
  text += help_section("Examples", example_rows(command, SIZE_MAX));
  if (!command.verbs().empty()) text += fmt::format("\nRun `{} COMMAND --help` for more.\n", command.full_name());
  return text;
}

}  // namespace h3m::cli
