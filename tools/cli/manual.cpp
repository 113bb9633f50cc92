#include <fmt/format.h>

#include "cli/help.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/version.hpp"

namespace h3m::cli {
namespace {

std::string roff_text(std::string_view text) {
  std::string roff = "\\&";  // Keeps a dot or quote at the start of a line from being a request.
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    switch (character.code) {
      case '\\': roff += "\\e"; break;
      case '-': roff += "\\-"; break;
      case '\'': roff += "\\(aq"; break;
      case '`': roff += "\\(ga"; break;
      case '\n': roff += "\n.br\n\\&"; break;
      default:
        roff += character.code < 0x80 ? std::string(1, text.front())
                                      : fmt::format("\\[u{:04X}]", static_cast<std::uint32_t>(character.code));
    }
    text.remove_prefix(character.size);
  }
  return roff;
}

std::string roff_item(std::string_view label, std::string_view explanation) {
  return fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff_text(label), roff_text(explanation));
}

std::string roff_paragraphs(const Command& command) {
  std::string roff = fmt::format("{}.\n", roff_text(command.summary()));
  for (const std::string& paragraph : command.paragraphs()) roff += fmt::format(".PP\n{}\n", roff_text(paragraph));
  return roff;
}

std::string roff_arguments(const Command& command, bool with_common) {
  std::string roff;
  for (const auto* arguments : {&command.positionals(), &command.options()}) {
    for (const Argument& argument : *arguments) {
      if (argument.is_hidden || (argument.is_common && !with_common)) continue;
      roff += roff_item(argument_label(argument), argument_explanation(argument));
    }
  }
  return roff;
}

std::string roff_verbs(const Command& command) {
  std::string roff;
  for (const Command& verb : command.verbs()) {
    roff += fmt::format(".SS \"{}\"\n", roff_text(usage_line(verb)));
    roff += roff_paragraphs(verb) + roff_arguments(verb, false) + roff_verbs(verb);
  }
  return roff;
}

std::string roff_examples(const Command& command) {
  std::string roff;
  for (const Example& example : command.examples()) roff += roff_item(example.command_line, example.explanation);
  for (const Command& verb : command.verbs()) roff += roff_examples(verb);
  return roff;
}

std::string roff_section(std::string_view title, const std::string& body) {
  return body.empty() ? "" : fmt::format(".SH {}\n{}", title, body);
}

}  // namespace

std::string manual_page(const Command& command) {
  std::string roff = fmt::format(".TH {} 1 \"\" \"h3mkit {}\" \"h3mkit manual\"\n", command.full_name(), version());
  roff += roff_section("NAME", fmt::format("{} \\- {}\n", command.full_name(), roff_text(command.summary())));
  roff += roff_section("SYNOPSIS", roff_text(usage_line(command)) + '\n');
  roff += roff_section("DESCRIPTION", roff_paragraphs(command));
  roff += roff_section("OPTIONS", roff_arguments(command, true));
  roff += roff_section("COMMANDS", roff_verbs(command));
  roff += roff_section("EXAMPLES", roff_examples(command));
  roff += roff_section("EXIT STATUS", roff_item("0", "Clean, or the same.") +
                                          roff_item("1", "Findings, differences, or some file of a batch unreadable.") +
                                          roff_item("2", "The job could not be done."));
  roff += roff_section("ENVIRONMENT", roff_item("NO_COLOR", "If set and not empty, --color auto means never."));
  roff += roff_section("SEE ALSO", roff_text("h3mlint(1), h3mdiff(1), h3mroundtrip(1), h3mindex(1), h3m(1)") + '\n');
  return roff;
}

}  // namespace h3m::cli
