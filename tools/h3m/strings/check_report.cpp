#include "h3m/strings/check_report.hpp"

#include <fmt/format.h>

#include <map>
#include <numeric>

#include "h3m/strings/messages.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::verbs {
namespace {

using detail::TranslationProblem;
using lint::Severity;

struct KindFacts {
  std::string_view id;
  Severity severity;
  bool is_about_import = false;
};

KindFacts facts_about(TranslationProblem::Kind kind) {
  switch (kind) {
    using enum TranslationProblem::Kind;
    case stale: return {"stale", Severity::error};
    case moved: return {"moved", Severity::error};
    case changed: return {"changed", Severity::warning};
    case renamed: return {"renamed", Severity::error};
    case not_text: return {"not-text", Severity::error};
    case duplicate: return {"duplicate", Severity::warning};
    case escape: return {"escape", Severity::warning};
    case unknown_hero: return {"unknown-hero", Severity::note};
    case markup: return {"markup", Severity::warning};
    case too_long: return {"too-long", Severity::warning, true};
    case encoding: return {"encoding", Severity::error, true};
    case unreadable: return {"unreadable", Severity::note, true};
    case same_name: return {"same-name", Severity::error};
    case unused: return {"unused", Severity::note};
    case too_few: break;
  }
  return {"too-few", Severity::error};
}

Severity severity_in(const CheckedFile& file, const TranslationProblem& problem) {
  const KindFacts facts = facts_about(problem.kind);
  return facts.is_about_import && file.is_only_for_vcmi ? Severity::note : facts.severity;
}

std::optional<std::string> unless_empty(const std::string& text) {
  return text.empty() ? std::nullopt : std::optional(text);
}

void write_problem(JsonWriter& json, const TranslationProblem& problem, Severity severity) {
  json.begin_object()
      .field("kind", facts_about(problem.kind).id)
      .field("severity", lint::to_string(severity))
      .field("line", problem.line != 0 ? std::optional(problem.line) : std::nullopt)
      .field("entry", unless_empty(problem.entry))
      .field("message", problem.message)
      .field("suggestion", unless_empty(problem.suggestion))
      .end_object();
}

std::string share_with_percent(std::size_t translated, std::size_t strings) {
  return fmt::format("{} ({}%)", translated_share(translated, strings), translated_percent(translated, strings));
}

}  // namespace

std::size_t translated_percent(std::size_t translated, std::size_t strings) {
  return strings == 0 ? 100 : 100 * translated / strings;
}

void CheckReport::add(const CheckedFile& file) {
  const detail::TranslationCheck& check = file.check;
  ++files_;
  strings_ += check.strings;
  translated_ += check.translated;
  for (const TranslationProblem& problem : check.problems)
    ++problems_[static_cast<std::size_t>(severity_in(file, problem))];
  if (options_.format == CheckFormat::text) return write_text(file);

  JsonWriter json;
  json.begin_object()
      .field("path", file.path)
      .field("translation", unless_empty(file.translation))
      .field("strings", check.strings)
      .field("translated", check.translated)
      .field("percent", translated_percent(check.translated, check.strings))
      .field("fuzzy", check.fuzzy)
      .field("unchanged", check.unchanged)
      .key("problems")
      .begin_array();
  for (const TranslationProblem& problem : check.problems) write_problem(json, problem, severity_in(file, problem));
  output_.write(json.end_array().end_object().take());
}

void CheckReport::add_unreadable(const std::string& path, const std::string& message) {
  ++unreadable_;
  if (options_.format == CheckFormat::jsonl)
    output_.write(JsonWriter().begin_object().field("path", path).field("error", message).end_object().take());
}

void CheckReport::add(const std::string& translation, const TranslationProblem& problem, Severity severity) {
  ++problems_[static_cast<std::size_t>(severity)];
  if (options_.format == CheckFormat::text) return write_line(translation, problem, severity);
  JsonWriter json;
  json.begin_object().field("path", nullptr).field("translation", translation).key("problems").begin_array();
  write_problem(json, problem, severity);
  output_.write(json.end_array().end_object().take());
}

void CheckReport::write_text(const CheckedFile& file) {
  const detail::TranslationCheck& check = file.check;
  std::string line = fmt::format("{}: {}", styled(printable(file.path), Style::bold, output_.color()),
                                 share_with_percent(check.translated, check.strings));
  if (check.fuzzy > 0) line += fmt::format(", {} fuzzy", amount(check.fuzzy, "more", "more"));
  if (check.unchanged > 0)
    line += fmt::format(", {} the same as the original", amount(check.unchanged, "of them", "of them"));
  if (file.translation.empty()) line += ", no translation found";
  output_.write(line + '\n');

  // The wrong code page makes every entry fail in the same way.
  constexpr std::size_t most_alike = 5;
  std::size_t unencodable = 0;
  for (TranslationProblem problem : check.problems) {
    const bool folds = problem.kind == TranslationProblem::Kind::encoding && ++unencodable > most_alike;
    if (folds && !options_.verbose) continue;
    if (file.is_only_for_vcmi && facts_about(problem.kind).is_about_import) problem.message += " (no fault in VCMI)";
    write_line(problem.line != 0 ? file.translation : file.path, problem, severity_in(file, problem));
  }
  if (unencodable > most_alike && !options_.verbose) {
    output_.write(fmt::format("    and {} that cannot be encoded; --verbose lists them\n",
                              amount(unencodable - most_alike, "more", "more")));
  }
  if (!check.sufficient_encodings.empty())
    output_.write(fmt::format("    {}\n", encoding_advice(check.sufficient_encodings)));
}

void CheckReport::write_line(const std::string& path, const TranslationProblem& problem, Severity severity) {
  const Style style = severity == Severity::error     ? Style::red
                      : severity == Severity::warning ? Style::yellow
                                                      : Style::dim;
  output_.write(fmt::format("{}: {}: {}{}{} {}\n", printable(place_in_file(path, problem.line)),
                            styled(lint::to_string(severity), style, output_.color()), printable(problem.entry),
                            problem.entry.empty() ? "" : ": ", printable(problem.message),
                            styled(fmt::format("[{}]", facts_about(problem.kind).id), Style::dim, output_.color())));
}

std::size_t CheckReport::count_from(Severity severity) const {
  return std::accumulate(problems_.begin() + static_cast<std::ptrdiff_t>(severity), problems_.end(), std::size_t{0});
}

std::string CheckReport::summary() const {
  std::vector<std::string> counts;
  for (const Severity severity : {Severity::error, Severity::warning, Severity::note}) {
    if (const std::size_t count = problems_[static_cast<std::size_t>(severity)]; count > 0)
      counts.push_back(amount(count, lint::to_string(severity)));
  }
  if (unreadable_ > 0) counts.push_back(amount(unreadable_, "more file", "more files") + " not checked");
  return fmt::format("{}: {}; {}", amount(files_, "file"), share_with_percent(translated_, strings_),
                     counts.empty() ? "no problems" : joined(counts));
}

}  // namespace h3m::verbs
