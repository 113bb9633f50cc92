#include "h3m/index/detail/rows/parts.hpp"

#include <fmt/format.h>

#include <new>

#include "h3m/index/detail/families/fingerprint.hpp"
#include "h3m/index/detail/rows/extraction.hpp"
#include "h3m/index/detail/store/database.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/lint/detail/rule_run.hpp"
#include "h3m/source/load.hpp"
#include "h3m/version.hpp"

namespace h3m::index::detail {
namespace {

/// Runs the rules that h3mlint would run without a configuration. One that fails does not cost the map its place.
std::vector<lint::Finding> run_rules(const ReadSettings& settings, const lint::Context& context, const MapView* view) {
  std::vector<lint::Finding> findings;
  for (const lint::Rule& rule : settings.rules.all()) {
    if (!rule.on_by_default) continue;
    const auto check = [&](lint::Report& report) {
      if (view != nullptr && rule.check) rule.check(*view, report);
      if (view == nullptr && rule.check_campaign) rule.check_campaign(*context.campaign, report);
    };
    try {
      for (lint::Finding& finding : lint::detail::run_rule(rule, context, view, settings.min_severity, check))
        findings.push_back(std::move(finding));
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      if (const auto* own = dynamic_cast<const Error*>(&error); own != nullptr && own->is_system_fault()) throw;
      findings.push_back({.rule = rule.id,
                          .severity = lint::Severity::note,
                          .message = std::string("The rule could not run: ") + error.what()});
    }
  }
  return findings;
}

class PartBuilder {
 public:
  explicit PartBuilder(const ReadSettings& settings) : settings_(settings) {}

  void add_campaign(const LoadedCampaign& campaign) {
    Rows& rows = next_part().rows;
    add_campaign_rows(rows, campaign.header, campaign.text);
    add_finding_rows(rows, run_rules(settings_, lint::detail::usual_context(campaign), nullptr));
    campaign_fingerprint_ = fingerprint_of(campaign.header, campaign.text.encoding());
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
    const std::vector<lint::Finding> findings = run_rules(settings_, lint::detail::usual_context(loaded), &view);
    Rows rows;
    MapRowBuilder map(view, rows);
    add_header_rows(map, findings);
    add_object_rows(map, loaded.campaign != nullptr);
    add_source_rows(map);
    add_quest_rows(map);
    add_text_rows(map);
    add_finding_rows(rows, findings);
    const Fingerprint fingerprint = fingerprint_of(loaded.map, loaded.text.encoding(), data_hash_);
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
  std::string text = fmt::format("{} {} {} {} {}", version(), schema_version(), extraction_revision,
                                 encoding ? label(*encoding) : "detect", to_string(min_severity));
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
