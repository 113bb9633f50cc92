#include "h3m/lint/detail/reference.hpp"

#include <algorithm>

#include "h3m/detail/scanning.hpp"
#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::lint {
namespace {

std::vector<std::string> targets_of(const Rule& rule) {
  std::vector<std::string> words;
  for (const Engine engine : all_engines) {
    if (rule.applies_to(engine)) words.emplace_back(to_string(engine));
  }
  return words;
}

/// "warning, up to error; only for vcmi; off by default".
std::string properties_of(const Rule& rule) {
  std::string properties(to_string(rule.severity));
  if (rule.gravest() != rule.severity) properties += fmt::format(", up to {}", to_string(rule.gravest()));
  if (!rule.targets.empty()) properties += "; only for " + listed(targets_of(rule));
  return rule.on_by_default ? properties : properties + "; off by default";
}

std::string as_paragraph(std::string_view text) {
  constexpr std::size_t columns = 100;
  std::string lines;
  for (std::size_t used = 0; !text.empty();) {
    const std::string word = printable(take_until(text, ' '));
    const bool starts_line = used == 0 || used + 1 + display_width(word) > columns;
    used = (starts_line ? 0 : used + 1) + display_width(word);
    lines += (starts_line ? '\n' : ' ') + word;
  }
  return lines.empty() ? lines : lines + '\n';
}

/// The indented lines are h3mlint's own output, and are not wrapped. In Markdown they are a block of code.
std::string example_of(const Rule& rule) {
  std::string text;
  bool in_output = false;
  for (std::string_view rest = rule.example; !rest.empty();) {
    const std::string_view line = take_until(rest, '\n');
    const bool is_output = line.starts_with(' ');
    text += is_output ? (in_output ? "" : "\n") + printable(line) + '\n' : as_paragraph(line);
    in_output = is_output;
  }
  return text;
}

std::string details_of(const Rule& rule) {
  const auto labelled = [](const char* label, const std::string& text) {
    return text.empty() ? "" : as_paragraph(label + text);
  };
  return example_of(rule) + as_paragraph(rule.explanation) + labelled("What to do: ", rule.advice) +
         labelled("With --fix: ", rule.fix) + labelled("With --fix --fix-gameplay: ", rule.gameplay_fix);
}

std::string family_reference(const RuleSet& rules, const std::string& family) {
  std::string table = fmt::format("\n## {}\n\n| Rule | Severity | Finds |\n|---|---|---|\n", family);
  std::string sections;
  for (const Rule& rule : rules.all()) {
    if (rule.family != family) continue;
    table += fmt::format("| [`{0}`](#{0}) | {1}{2} | {3} |\n", rule.id, properties_of(rule),
                         !rule.fix.empty()            ? "; fixable"
                         : !rule.gameplay_fix.empty() ? "; fixable with `--fix-gameplay`"
                                                      : "",
                         rule.summary);
    sections += fmt::format("\n### {}\n{}{}", rule.id, as_paragraph(rule.summary), details_of(rule));
  }
  return table + sections;
}

}  // namespace

std::string list_rules(const RuleSet& rules, bool color) {
  std::size_t width = 0;
  for (const Rule& rule : rules.all()) width = std::max(width, rule.id.size());
  std::string text;
  std::string_view family;
  for (const Rule& rule : rules.all()) {
    if (rule.family != family) text += (text.empty() ? "" : "\n") + styled(rule.family, Style::bold, color) + '\n';
    family = rule.family;
    const std::string_view state = rule.on_by_default ? to_string(rule.severity) : "off";
    text += fmt::format("  {:{}}  {}{:{}}{}\n", rule.id, width,
                        rule.on_by_default ? detail::coloured_severity(rule.severity, color) : "off", "",
                        9 - state.size(), printable(rule.summary));
  }
  return text;
}

std::string explain_rule(const Rule& rule, bool color) {
  return fmt::format("{} (family {}; {})\n{}{}", styled(rule.id, Style::bold, color), rule.family, properties_of(rule),
                     as_paragraph(rule.summary), details_of(rule));
}

std::string rule_as_json(const Rule& rule) {
  JsonWriter json;
  json.begin_object().field("rule", rule.id).field("family", rule.family).field("severity", to_string(rule.severity));
  json.field("worst", to_string(rule.gravest()))
      .field("on_by_default", rule.on_by_default)
      .field("targets", targets_of(rule));
  json.field("fixable", !rule.fix.empty()).field("summary", rule.summary).field("explanation", rule.explanation);
  json.field("advice", rule.advice).field("gameplay_fixable", !rule.gameplay_fix.empty());
  return json.field("example", rule.example).end_object().take();
}

std::string rule_reference(const RuleSet& rules) {
  std::string links;
  std::string sections;
  for (const std::string& family : rules.families()) {
    links += fmt::format("{0}[{1}](#{1})", links.empty() ? "" : ", ", family);
    sections += family_reference(rules, family);
  }
  return fmt::format(
      "<!-- Written by the build target `snapshots`, from the rules and their examples. -->\n# Rules\n{}{}{}",
      as_paragraph(
          fmt::format("There are {}. The tables give the usual "
                      "[severity](h3mlint.md#errors-warnings-and-notes) of each. A rule gives a note where the "
                      "author probably means it. `h3mlint --explain RULE` prints the same text.",
                      counted(std::ssize(rules.all()), "rule"))),
      as_paragraph("Families: " + links + '.'), sections);
}

}  // namespace h3m::lint
