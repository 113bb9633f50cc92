#include "h3m/index/detail/parts.hpp"

#include "h3m/index/detail/extraction.hpp"
#include "h3m/index/detail/fingerprint.hpp"
#include "h3m/source/load.hpp"

namespace h3m::index::detail {
namespace {

/// Runs the rules that h3mlint would run without a configuration. One that fails does not cost the map its place.
std::vector<lint::Finding> run_rules(const lint::RuleSet& rules, const lint::Context& context, const MapView* view) {
  std::vector<lint::Finding> findings;
  for (const lint::Rule& rule : rules.all()) {
    if (!rule.on_by_default || !rule.applies_to(context.target)) continue;
    try {
      lint::Report report(rule, context, view, lint::Severity::note);
      if (view != nullptr && rule.check) rule.check(*view, report);
      if (view == nullptr && rule.check_campaign) rule.check_campaign(*context.campaign, report);
      for (lint::Finding& finding : report.take()) findings.push_back(std::move(finding));
    } catch (const std::exception& error) {
      findings.push_back({.rule = rule.id,
                          .severity = lint::Severity::note,
                          .message = std::string("The rule could not run: ") + error.what()});
    }
  }
  return findings;
}

lint::Context context_of(const LoadedMap& loaded) {
  lint::Context context{.target = usual_engine(loaded.map), .text = loaded.text};
  if (loaded.campaign) {
    context.in_campaign = true;
    context.campaign = &loaded.campaign->header;
    context.scenario = &context.campaign->scenarios.at(loaded.scenario);
    if (usual_engine(*context.campaign) == Engine::hota) context.target = Engine::hota;
  }
  return context;
}

class PartMaker {
 public:
  explicit PartMaker(const lint::RuleSet& rules) : rules_(rules) {}

  void add_campaign(const LoadedCampaign& campaign) {
    Rows& rows = next_part().rows;
    add_campaign_rows(rows, campaign.header, campaign.text);
    const lint::Context context{.target = usual_engine(campaign.header),
                                .text = campaign.text,
                                .in_campaign = true,
                                .campaign = &campaign.header};
    add_finding_rows(rows, run_rules(rules_, context, nullptr));
    campaign_print_ = fingerprint_of(campaign.header, campaign.text.encoding());
  }

  void add_map(const LoadedMap& loaded) {
    try {
      Rows rows = rows_of(loaded);
      next_part().rows = std::move(rows);
    } catch (const Error& error) {
      add_failure(error);
    }
  }

  void add_failure(const Error& error) { next_part().error = error; }

  std::vector<Part> take() {
    if (campaign_print_) add_fingerprint_row(parts_.front().rows, *campaign_print_);
    return std::move(parts_);
  }

 private:
  Part& next_part() { return parts_.emplace_back(Part{.number = parts_.size()}); }

  Rows rows_of(const LoadedMap& loaded) {
    const MapView view(loaded.map, loaded.text);
    const std::vector<lint::Finding> findings = run_rules(rules_, context_of(loaded), &view);
    Rows rows;
    Extraction map(view, rows);
    add_header_rows(map, findings);
    add_object_rows(map, loaded.campaign != nullptr);
    add_source_rows(map);
    add_quest_rows(map);
    add_text_rows(map);
    add_finding_rows(rows, findings);
    const Fingerprint print = fingerprint_of(loaded.map, loaded.text.encoding());
    add_fingerprint_row(rows, print);
    if (campaign_print_) add_scenario(*campaign_print_, print);
    return rows;
  }

  const lint::RuleSet& rules_;
  std::vector<Part> parts_;
  std::optional<Fingerprint> campaign_print_;
};

}  // namespace

std::vector<Part> parts_of_file(const InputFile& file, std::optional<Encoding> encoding, const lint::RuleSet& rules) {
  PartMaker maker(rules);
  visit_file(file, encoding,
             {.on_campaign = [&](const auto& campaign) { maker.add_campaign(*campaign); },
              .on_map = [&](LoadedMap&& map) { maker.add_map(map); },
              .on_failure = [&](LoadFailure&& failure) { maker.add_failure(failure.error); }});
  return maker.take();
}

}  // namespace h3m::index::detail
