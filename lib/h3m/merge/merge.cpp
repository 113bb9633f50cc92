#include "h3m/merge/merge.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/diff/compare.hpp"
#include "h3m/diff/detail/match/scenarios.hpp"
#include "h3m/edit/convert.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/merge/detail/layout_merge.hpp"
#include "h3m/merge/detail/map_assembly.hpp"
#include "h3m/merge/detail/object_conflicts.hpp"
#include "h3m/merge/detail/object_merge.hpp"
#include "h3m/merge/detail/tile_merge.hpp"
#include "h3m/merge/detail/tree_merge.hpp"

namespace h3m::diff {
namespace {

using detail::ScenarioMap;

void sort_by_place(std::vector<Conflict>& conflicts) {
  const auto place = [](const Conflict& conflict) {
    const Position at = conflict.position.value_or(Position{0, 0, -1});
    return std::tuple(at.z, at.y, at.x);
  };
  std::stable_sort(conflicts.begin(), conflicts.end(),
                   [&](const Conflict& one, const Conflict& other) { return place(one) < place(other); });
}

Edition edition_for_all(Edition base, Edition ours, Edition theirs) {
  const Edition edition = common_edition(common_edition(ours, theirs), base);
  for (const Edition other : {base, ours, theirs}) {
    if (edition.includes(other)) continue;
    throw Error(Fault::unsupported,
                fmt::format("a {} map cannot be merged with a {} map; use h3m convert on one of them first",
                            name_of(other), name_of(edition)));
  }
  return edition;
}

Merge<Map> merge_maps(ScenarioMap base_map, ScenarioMap our_map, ScenarioMap their_map, const MergeOptions& options) {
  const Edition edition = edition_for_all(base_map.map.edition, our_map.map.edition, their_map.map.edition);
  detail::Revision base(base_map.map, base_map.text, edition);
  detail::Revision ours(our_map.map, our_map.text, edition);
  detail::Revision theirs(their_map.map, their_map.text, edition);
  detail::MergeContext context(options, {base.origin(), texts_of(base.map())}, {ours.origin(), texts_of(ours.map())},
                               {theirs.origin(), texts_of(theirs.map())});

  const detail::Canvas canvas = detail::merge_layouts(base, ours, theirs, context);
  detail::MergedObjects objects = detail::merge_objects(base, ours, theirs, context);
  const detail::Node base_settings = detail::aligned_settings(base);
  const detail::Node our_settings = detail::aligned_settings(ours);
  const detail::Node their_settings = detail::aligned_settings(theirs);
  detail::MergedSettings settings{
      detail::merge_trees(&base_settings, our_settings, their_settings, detail::TreePath("Map"), context),
      context.winner_of(our_settings, their_settings), canvas};
  detail::settle_object_conflicts(objects, settings, context);
  Map map = detail::assemble_map(base, ours, theirs, settings.tree, objects, context);
  map.header.size = static_cast<std::uint32_t>(canvas.size);
  if (map.levels() != canvas.levels) map.header.has_underground = canvas.levels > 1;
  detail::merge_tiles(base, ours, theirs, map, context);

  Merge<Map> merged = std::move(context).finish(std::move(map));
  sort_by_place(merged.conflicts);
  sort_by_place(merged.outdated);
  return merged;
}

Merge<CampaignHeader> merge_headers(const Document& base, const Document& ours, const Document& theirs,
                                    const MergeOptions& options) {
  struct HeaderSide {
    explicit HeaderSide(const Document& document)
        : header(std::get<Campaign>(document.content).header),
          origin{document.text, header.edition()},
          tree(campaign_tree(header, origin)) {}
    [[nodiscard]] detail::FileTexts texts() const { return {origin, texts_of(header)}; }
    const CampaignHeader& header;
    detail::Origin origin;
    detail::Node tree;
  };
  const HeaderSide was(base);
  const HeaderSide our(ours);
  const HeaderSide their(theirs);
  detail::MergeContext context(options, was.texts(), our.texts(), their.texts());
  const detail::TreePath path("Campaign");
  detail::Node tree = detail::merge_trees(&was.tree, our.tree, their.tree, path, context);
  context.encode_texts(tree, path, [&] { return context.is_foreign(our.origin) ? their.tree : our.tree; });
  CampaignHeader header = our.header;
  fill(header, tree);
  return std::move(context).finish(std::move(header));
}

/// For a region that has a map in the result.
Merge<Map> merge_scenario(std::optional<ScenarioMap> base, std::optional<ScenarioMap> ours,
                          std::optional<ScenarioMap> theirs, const MergeOptions& options) {
  if (base && ours && theirs) return merge_maps(*base, *ours, *theirs, options);
  if (!ours || !theirs) return {ours ? ours->map : theirs.value().map};
  Merge<Map> merged{options.prefer == Party::ours ? ours->map : theirs->map};
  if (!compare(ours->map, ours->text, theirs->map, theirs->text).empty()) {
    merged.conflicts.push_back({.subject = "Map", .problem = "added on both sides, and not alike"});
  }
  return merged;
}

Merge<Bytes> merge_campaigns(const Document& base, const Document& ours, const Document& theirs,
                             const MergeOptions& options) {
  Merge<CampaignHeader> header = merge_headers(base, ours, theirs, options);
  Merge<Bytes> merged{{}, std::move(header.conflicts), std::move(header.outdated)};
  const auto& our_campaign = std::get<Campaign>(ours.content);
  Campaign campaign{
      std::move(header.result), our_campaign.header_container, {}, our_campaign.stray, our_campaign.wrapper};
  for (std::size_t region = 0; region < std::max(campaign.header.scenarios.size(), detail::region_count(base));
       ++region) {
    const auto was = detail::scenario_map(base, region);
    const auto our = detail::scenario_map(ours, region);
    const auto their = detail::scenario_map(theirs, region);
    if (region >= campaign.header.scenarios.size() || !campaign.header.scenarios[region].has_map()) {
      const auto& kept = our ? our : their;
      if (!was || !kept || compare(was->map, was->text, kept->map, kept->text).empty()) continue;
      merged.conflicts.push_back({region + 1, "Map", std::nullopt, "edited on one side, and deleted on the other"});
      if (region >= campaign.header.scenarios.size() || our.has_value() != (options.prefer == Party::ours)) continue;
      campaign.header.scenarios[region] = std::get<Campaign>((our ? ours : theirs).content).header.scenarios[region];
    }
    Merge<Map> scenario = merge_scenario(was, our, their, options);
    for (const auto& list :
         {std::pair(&scenario.conflicts, &merged.conflicts), {&scenario.outdated, &merged.outdated}}) {
      for (Conflict& conflict : *list.first) list.second->emplace_back(std::move(conflict)).scenario = region + 1;
    }
    campaign.maps.push_back(std::move(scenario.result));
    campaign.header.scenarios[region].section_size = 0;  // So that writing stores the true size.
  }
  merged.result = write_campaign(campaign);
  return merged;
}

}  // namespace

Merge<Map> merge(const Map& base, const Map& ours, const Map& theirs, const MergeOptions& options) {
  return merge_maps({base, decoder_for(base)}, {ours, decoder_for(ours)}, {theirs, decoder_for(theirs)}, options);
}

Merge<Bytes> merge(const Document& base, const Document& ours, const Document& theirs, const MergeOptions& options) {
  detail::require_same_file_type(base, ours);
  detail::require_same_file_type(base, theirs);
  if (std::holds_alternative<Campaign>(base.content)) return merge_campaigns(base, ours, theirs, options);
  const auto map_of = [](const Document& document) {
    return ScenarioMap{std::get<Map>(document.content), document.text};
  };
  Merge<Map> merged = merge_maps(map_of(base), map_of(ours), map_of(theirs), options);
  return {write_map(merged.result), std::move(merged.conflicts), std::move(merged.outdated)};
}

}  // namespace h3m::diff
