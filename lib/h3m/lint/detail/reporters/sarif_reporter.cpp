#include <fmt/format.h>
#include <xxhash.h>

#include <cstdint>
#include <unordered_map>

#include "h3m/lint/detail/finding_match.hpp"
#include "h3m/lint/detail/path_pattern.hpp"
#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/lint/detail/reporters/reporters.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/version.hpp"

namespace h3m::lint::detail {
namespace {

std::string uri_of(std::string_view path) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/";
  std::string uri;
  if (to_path(path).is_absolute()) uri = path.starts_with('/') ? "file://" : "file:///";
  for (const char byte : without_dot_folders(path)) {
    const bool is_plain = plain.find(byte) != std::string_view::npos;
    uri += is_plain ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
  return uri;
}

/// Even in a plain message, SARIF reads braces as placeholders and brackets as links.
std::string as_sarif_text(std::string_view text) {
  std::string escaped;
  for (const char character : text) {
    if (character == '{' || character == '}') escaped += character;
    if (character == '[' || character == ']' || character == '\\') escaped += '\\';
    escaped += character;
  }
  return escaped;
}

class SarifReporter : public Reporter {
 public:
  SarifReporter(const RuleSet& rules, Sink sink) : rules_(rules), sink_(std::move(sink)) {
    json_.begin_object().field("$schema", "https://json.schemastore.org/sarif-2.1.0.json").field("version", "2.1.0");
    json_.key("runs").begin_array().begin_object().key("tool").begin_object().key("driver").begin_object();
    json_.field("name", "h3mlint").field("version", version()).key("rules").begin_array();
    for (const Rule& rule : rules.all()) write_rule(rule);
    json_.end_array().end_object().end_object().key("results").begin_array();
  }

  void add(const Result& result) override {
    for (const Finding& finding : result.findings) write_finding(result, finding);
    sink_(json_.take());
  }

  void finish(const Totals&) override { sink_(json_.end_array().end_object().end_array().end_object().take()); }

 private:
  void write_text(std::string_view key, std::string_view text) {
    if (!text.empty()) json_.key(key).begin_object(one_line).field("text", as_sarif_text(text)).end_object();
  }

  void write_rule(const Rule& rule) {
    json_.begin_object().field("id", rule.id);
    write_text("shortDescription", rule.summary);
    write_text("fullDescription", rule.explanation.empty() ? rule.summary : rule.explanation);
    write_text("help", rule.advice.empty() ? rule.summary : rule.advice);
    json_.key("defaultConfiguration")
        .begin_object(one_line)
        .field("level", to_string(rule.severity))
        .field("enabled", rule.on_by_default)
        .end_object();
    json_.key("properties").begin_object(one_line).field("tags", std::vector{rule.family}).end_object().end_object();
  }

  void write_finding(const Result& result, const Finding& finding) {
    json_.begin_object()
        .field("ruleId", finding.rule)
        .field("ruleIndex", rules_.find(finding.rule) - rules_.all().data());
    json_.field("level", to_string(finding.severity));
    write_text("message", full_text_of(finding));
    json_.key("locations").begin_array().begin_object().key("physicalLocation").begin_object(one_line);
    json_.key("artifactLocation").begin_object().field("uri", uri_of(result.file)).end_object();
    // A map has no lines, but GitHub shows only results that have one.
    json_.key("region").begin_object().field("startLine", 1).end_object().end_object();
    json_.key("logicalLocations")
        .begin_array(one_line)
        .begin_object()
        .field("fullyQualifiedName", without_dot_folders(place_of(finding)));
    json_.end_object().end_array().end_object().end_array();
    json_.key("partialFingerprints")
        .begin_object(one_line)
        .field("primaryLocationLineHash", fingerprint_of(finding))
        .end_object();
    json_.end_object();
  }

  /// GitHub takes results with the same fingerprint for one alert, also across runs. The number after the colon tells
  /// apart findings that are the same in all that is hashed.
  std::string fingerprint_of(const Finding& finding) {
    const std::string text = fmt::format("{}\n{}\n{}\n{}", relative_(finding.path), finding.rule,
                                         finding.position ? to_string(*finding.position) : "", identity_of(finding));
    const std::uint64_t hash = XXH3_64bits(text.data(), text.size());
    return fmt::format("{:016x}:{}", hash, ++uses_of_hash_[hash]);
  }

  static constexpr JsonWriter::Layout one_line = JsonWriter::Layout::one_line;

  const RuleSet& rules_;
  Sink sink_;
  RelativePaths relative_{std::filesystem::path()};
  std::unordered_map<std::uint64_t, int> uses_of_hash_;
  JsonWriter json_{JsonWriter::Style::indented};
};

}  // namespace

std::unique_ptr<Reporter> sarif_reporter(const RuleSet& rules, Reporter::Sink sink) {
  return std::make_unique<SarifReporter>(rules, std::move(sink));
}

}  // namespace h3m::lint::detail
