#include "h3m/sql_rules/detail/rule_header.hpp"

#include <algorithm>
#include <map>

#include "h3m/detail/replaced.hpp"
#include "h3m/detail/scanning.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::detail {
namespace {

constexpr std::string_view header_keys[] = {"id",     "severity", "summary", "explanation",
                                            "advice", "family",   "targets", "default"};

struct HeaderField {
  std::string value;
  std::size_t line = 0;
};

using HeaderFields = std::map<std::string, HeaderField>;

/// Adds the field that a comment starts. Any other comment is free text, unless it looks like a misspelt field.
HeaderField* read_field(const SqlRuleFile& file, std::string_view comment, std::size_t line, HeaderFields& fields) {
  const std::size_t colon = comment.find(':');
  if (colon == std::string_view::npos) return nullptr;
  const std::string key = ascii_lower(trimmed(comment.substr(0, colon)));
  if (std::find(std::begin(header_keys), std::end(header_keys), key) == std::end(header_keys)) {
    const std::string hint = key.size() > 3 ? did_you_mean(key, header_keys) : "";
    if (!hint.empty()) fail_at(file, line, fmt::format("unknown key \"{}\"{}", key, hint));
    return nullptr;
  }
  const auto [field, is_new] = fields.emplace(key, HeaderField{std::string(trimmed(comment.substr(colon + 1))), line});
  if (!is_new) fail_at(file, line, fmt::format("the header gives \"{}\" twice", key));
  return &field->second;
}

/// Leaves `line` at the first line of the query.
HeaderFields read_fields(const SqlRuleFile& file, std::size_t& line) {
  HeaderFields fields;
  HeaderField* latest = nullptr;
  // A header that is copied from a web page has no-break spaces.
  const std::string plain = replaced(file.text, "\u00A0", " ");
  for (std::string_view rest = plain; !rest.empty(); ++line) {
    const std::string_view text = trimmed(take_until(rest, '\n'));
    if (!text.empty() && !text.starts_with("--")) break;
    if (HeaderField* field = text.empty() ? nullptr : read_field(file, text.substr(2), line, fields)) {
      latest = field;
    } else if (latest != nullptr && text.starts_with("--  ")) {
      latest->value.append(" ").append(trimmed(text.substr(2)));
    } else {
      latest = nullptr;
    }
  }
  return fields;
}

[[noreturn]] void refuse_value(const SqlRuleFile& file, std::size_t line, std::string_view value,
                               const std::vector<std::string>& words) {
  fail_at(file, line, fmt::format("\"{}\" is not {}{}", value, listed(words, "or"), did_you_mean(value, words)));
}

std::vector<Engine> read_targets(const SqlRuleFile& file, const HeaderField& field) {
  std::vector<std::string> words;
  words.reserve(all_engines.size());
  for (const Engine engine : all_engines) words.emplace_back(to_string(engine));
  std::vector<Engine> targets;
  for (std::string_view rest = field.value; !rest.empty();) {
    const std::string word = ascii_lower(trimmed(take_until(rest, ',')));
    if (!parse_engine(word)) refuse_value(file, field.line, word, words);
    targets.push_back(*parse_engine(word));
  }
  return targets;
}

}  // namespace

RuleHeader read_rule_header(const SqlRuleFile& file) {
  RuleHeader header;
  HeaderFields fields = read_fields(file, header.query_line);
  for (const char* key : {"id", "severity", "summary"}) {
    if (fields[key].value.empty())
      fail_at(file, std::max<std::size_t>(fields[key].line, 1),
              fmt::format("the header needs a line \"-- {}: ...\"", key));
  }
  const std::optional<Severity> severity = parse_severity(ascii_lower(fields["severity"].value));
  if (!severity) refuse_value(file, fields["severity"].line, fields["severity"].value, {"error", "warning", "note"});
  const HeaderField& state = fields["default"];
  if (!state.value.empty() && state.value != "on" && state.value != "off")
    refuse_value(file, state.line, state.value, {"on", "off"});
  header.id_line = fields["id"].line;
  header.rule = {.id = fields["id"].value,
                 .family = fields["family"].value,
                 .severity = *severity,
                 .targets = read_targets(file, fields["targets"]),
                 .on_by_default = state.value != "off",
                 .summary = fields["summary"].value,
                 .explanation = fields["explanation"].value,
                 .advice = fields["advice"].value};
  return header;
}

void fail_at(const SqlRuleFile& file, std::size_t line, std::string_view problem) {
  throw Error(fmt::format("{}:{}: {}", file.name, line, problem));
}

}  // namespace h3m::lint::detail
