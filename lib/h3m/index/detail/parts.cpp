#include "h3m/index/detail/parts.hpp"

#include "h3m/index/detail/extraction.hpp"
#include "h3m/index/detail/fingerprint.hpp"
#include "h3m/source/load.hpp"

namespace h3m::index::detail {
namespace {

std::vector<lint::Finding> findings_in(const LoadedMap& loaded, const MapView& view, const lint::RuleSet& rules) {
  lint::Context context{.target = usual_engine(loaded.map), .text = loaded.text};
  if (loaded.campaign) {
    context.target = usual_engine(loaded.campaign->header);
    context.in_campaign = true;
    context.campaign = &loaded.campaign->header;
    context.scenario = &loaded.campaign->header.scenarios[loaded.scenario];
  }
  return check_map(rules, view, context);
}

class PartMaker {
 public:
  explicit PartMaker(const lint::RuleSet& rules) : rules_(rules) {}

  void add_campaign(const LoadedCampaign& campaign) {
    Rows& rows = next_part().rows;
    add_campaign_rows(rows, campaign.header, campaign.text);
    const lint::Context context{
        .target = usual_engine(campaign.header), .text = campaign.text, .campaign = &campaign.header};
    for (const lint::Rule& rule : rules_.all()) {
      if (!rule.on_by_default || !rule.check_campaign || !rule.applies_to(context.target)) continue;
      lint::Report report(rule, context, nullptr, lint::Severity::note);
      rule.check_campaign(campaign.header, report);
      add_finding_rows(rows, report.take());
    }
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
    const std::vector<lint::Finding> findings = findings_in(loaded, view, rules_);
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
