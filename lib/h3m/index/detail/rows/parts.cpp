#include "h3m/index/detail/rows/parts.hpp"

#include <fmt/format.h>

#include <exception>
#include <new>

#include "h3m/index/detail/families/fingerprint.hpp"
#include "h3m/index/detail/rows/extraction.hpp"
#include "h3m/index/detail/store/database.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/lint/detail/loaded_context.hpp"
#include "h3m/source/load.hpp"
#include "h3m/version.hpp"

namespace h3m::index::detail {
namespace {

/// Returns unless the exception is a fault of the system.
void rethrow_system_fault(const std::exception_ptr& exception) {
  try {
    std::rethrow_exception(exception);
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const Error& error) {
    if (error.is_system_fault()) throw;
  } catch (const std::exception&) {
    return;
  }
}

/// Runs the rules that h3mlint would run without a configuration. If one fails, the map is still indexed.
std::vector<lint::Finding> default_findings(const ReadSettings& settings, const lint::detail::RuleInput& input,
                                            const lint::Context& context) {
  lint::Result result =
      lint::detail::run_rules(lint::detail::default_plan(settings.rules), input, context, settings.min_severity);
  for (const lint::RuleFailure& failure : result.rule_failures) {
    if (failure.exception) rethrow_system_fault(failure.exception);
    result.findings.push_back({.rule = failure.rule,
                               .severity = lint::Severity::note,
                               .message = "The rule could not run: " + failure.message});
  }
  return std::move(result.findings);
}

class PartBuilder {
 public:
  explicit PartBuilder(const ReadSettings& settings) : settings_(settings) {}

  void add_campaign(const LoadedCampaign& campaign) {
    Rows& rows = next_part().rows;
    const TextFacts facts(campaign.header, campaign.text);
    add_campaign_rows(rows, campaign.header, campaign.text, facts);
    add_finding_rows(rows, default_findings(settings_, &campaign.header, lint::detail::default_context(campaign)));
    campaign_fingerprint_ = fingerprint_of(campaign.header, campaign.text.encoding(), facts.language);
  }

  void note_data(ByteView data) { data_hash_ = hash_of(data); }

  void add_map(const LoadedMap& loaded) {
    try {
      Rows rows = rows_of(loaded);
      next_part().rows = std::move(rows);
    } catch (const Error& error) {
      add_failure(error);
    }
  }

  void add_failure(const Error& error) {
    if (error.is_system_fault()) throw error;
    next_part().error = error;
  }

  std::vector<Part> take() {
    if (campaign_fingerprint_) add_fingerprint_row(parts_.front().rows, *campaign_fingerprint_);
    return std::move(parts_);
  }

 private:
  Part& next_part() { return parts_.emplace_back(Part{.number = parts_.size()}); }

  Rows rows_of(const LoadedMap& loaded) {
    const MapView view(loaded.map, loaded.text);
    const std::vector<lint::Finding> findings =
        default_findings(settings_, &view, lint::detail::default_context(loaded));
    Rows rows;
    MapRowBuilder map(view, rows);
    add_header_rows(map, findings);
    add_object_rows(map, loaded.campaign != nullptr);
    add_source_rows(map);
    add_quest_rows(map);
    if (settings_.with_starts) {
      add_start_rows(map, loaded.campaign != nullptr,
                     loaded.campaign ? &loaded.campaign->header.scenarios.at(loaded.scenario) : nullptr);
    }
    add_text_rows(map);
    add_finding_rows(rows, findings);
    const Fingerprint fingerprint =
        fingerprint_of(loaded.map, loaded.text.encoding(), view.derived<TextFacts>().language, data_hash_);
    add_fingerprint_row(rows, fingerprint);
    if (campaign_fingerprint_) add_scenario(*campaign_fingerprint_, fingerprint);
    return rows;
  }

  const ReadSettings& settings_;
  std::uint64_t data_hash_ = 0;
  std::vector<Part> parts_;
  std::optional<Fingerprint> campaign_fingerprint_;
};

}  // namespace

std::int64_t ReadSettings::hash() const {
  std::string text = fmt::format("{} {} {} {} {} {}", version(), schema_version(), extraction_revision,
                                 encoding ? label(*encoding) : "detect", to_string(min_severity), with_starts);
  for (const lint::Rule& rule : rules.all()) {
    if (!rule.on_by_default) continue;
    text += fmt::format("\n{} {} {} {}", rule.id, to_string(rule.severity), rule.summary, rule.explanation);
  }
  return static_cast<std::int64_t>(hash_of(as_bytes(text)));
}

std::vector<Part> parts_of_file(const InputFile& file, const ReadSettings& settings) try {
  PartBuilder builder(settings);
  visit_file(file, settings.encoding,
             {.on_campaign = [&](const auto& campaign) { builder.add_campaign(*campaign); },
              .on_map = [&](LoadedMap&& map) { builder.add_map(map); },
              .on_failure = [&](LoadFailure&& failure) { builder.add_failure(failure.error); },
              .on_data = [&](ByteView data) { builder.note_data(data); }});
  return builder.take();
} catch (const std::bad_alloc&) {
  throw Error::of_system("there is not enough memory");
}

}  // namespace h3m::index::detail
