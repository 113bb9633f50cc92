#include "h3m/diff/compare.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/diff/detail/compare/object_comparison.hpp"
#include "h3m/diff/detail/compare/tile_comparison.hpp"
#include "h3m/diff/detail/compare/tree_comparison.hpp"
#include "h3m/diff/detail/match/alignment.hpp"
#include "h3m/diff/detail/match/object_matching.hpp"
#include "h3m/diff/detail/match/scenarios.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/edit/convert.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m::diff {
namespace {

Change storage_change(std::string subject, std::string summary) {
  return {.kind = Kind::storage, .topic = Topic::file, .subject = std::move(subject), .summary = std::move(summary)};
}

/// The promise of `every_kind` rests on this, and not on the comparison being complete.
void compare_bytes(const Map& old_map, const Map& new_map, std::vector<Change>& changes) {
  const Bytes before = write_map_data(old_map);
  const Bytes after = write_map_data(new_map);
  if (before != after) {
    const auto offset = std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    changes.push_back(storage_change("Map", fmt::format("other bytes from offset {} on: {}", offset,
                                                        field_at(new_map, static_cast<std::size_t>(offset)))));
  } else if (old_map.container != new_map.container && write_map(old_map) != write_map(new_map)) {
    changes.push_back(storage_change("Compression", "the same data, packed in another way"));
  }
}

/// Says where the corner of the old map lies now, in place of the positions in the settings that have only gone along.
void report_transform(const detail::Transform& transform, std::vector<Change>& changes) {
  if (transform == detail::Transform{}) return;
  std::erase_if(changes, [&](const Change& change) {
    const auto* from = std::get_if<Position>(&change.before.data);
    const auto* to = std::get_if<Position>(&change.after.data);
    return from != nullptr && to != nullptr && transform(*from) == *to;
  });
  auto place = changes.begin();
  const auto report = [&](std::string field, Position corner, const detail::Transform& part) {
    place = 1 + changes.insert(place, Change{.subject = "Map",
                                             .field = std::move(field),
                                             .before = detail::value_of(corner),
                                             .after = detail::value_of(transform(corner)),
                                             .summary = detail::transform_in_words(part),
                                             .subtopic = Subtopic::layout});
  };
  const auto [above, below] = transform.offsets;
  if (above == below) return report("offset", {}, transform);
  if (above != Position{} || transform.swaps_levels)
    report("offset", {}, {{above, Position{}}, transform.swaps_levels});
  if (below != Position{}) report("underground_offset", {0, 0, 1}, {{Position{}, below}});
}

void sort_by_kind(std::vector<Change>& changes) {
  const auto comes_first = [](const Change& one, const Change& other) { return one.kind < other.kind; };
  if (!std::is_sorted(changes.begin(), changes.end(), comes_first))
    std::stable_sort(changes.begin(), changes.end(), comes_first);
}

std::vector<Change> compare_campaign_headers(const Document& before, const Document& after, const Options& options) {
  const auto& old_campaign = std::get<Campaign>(before.content);
  const auto& new_campaign = std::get<Campaign>(after.content);
  const detail::Origin old_origin{before.text, old_campaign.header.edition()};
  const detail::Origin new_origin{after.text, new_campaign.header.edition()};
  std::vector<Change> changes;
  detail::compare_trees(detail::campaign_tree(old_campaign.header, old_origin),
                        detail::campaign_tree(new_campaign.header, new_origin), detail::TreePath("Campaign"),
                        options.kinds, changes);
  if (options.kinds.contains(Kind::storage) && old_campaign.stray != new_campaign.stray) {
    changes.push_back(storage_change("Campaign", "other bytes after the last map"));
  }
  if (options.kinds == every_kind && changes.empty()) {
    if (old_campaign.header != new_campaign.header) {
      changes.push_back(storage_change("Campaign", "other bytes in the header"));
    } else if (old_campaign.header_container != new_campaign.header_container ||
               old_campaign.wrapper != new_campaign.wrapper) {
      changes.push_back(storage_change("Compression", "the same header, packed in another way"));
    }
  }
  sort_by_kind(changes);
  return changes;
}

std::vector<Change> compare_campaigns(const Document& before, const Document& after, const Options& options) {
  std::vector<Change> changes = compare_campaign_headers(before, after, options);
  for (std::size_t region = 0; region < std::max(detail::region_count(before), detail::region_count(after)); ++region) {
    const auto was = detail::scenario_map(before, region);
    const auto is = detail::scenario_map(after, region);
    std::vector<Change> found;
    if (was && is) {
      found = compare(was->map, was->text, is->map, is->text, options);
    } else if ((was || is) && options.kinds.contains(Kind::gameplay)) {
      Change& change =
          found.emplace_back(Change{.op = is ? Op::add : Op::remove, .topic = Topic::file, .subject = "Map"});
      (is ? change.after : change.before) =
          detail::value_of(is ? is->text(is->map.header.name) : was->text(was->map.header.name));
    }
    for (Change& change : found) {
      change.scenario = region + 1;
      changes.push_back(std::move(change));
    }
  }
  return changes;
}

}  // namespace

std::vector<Change> compare(const Map& old_map, const Map& new_map, const Options& options) {
  return compare(old_map, decoder_for(old_map), new_map, decoder_for(new_map), options);
}

std::vector<Change> compare(const Map& old_map, const TextDecoder& old_text, const Map& new_map,
                            const TextDecoder& new_text, const Options& options) {
  const Edition edition = common_edition(old_map.edition, new_map.edition);
  detail::Revision before(old_map, old_text, edition);
  detail::Revision after(new_map, new_text, edition);
  before.set_transform(detail::align_maps(before, after).transform);
  const detail::Pairing pairing = detail::match_objects(before, after).pairing;
  after.set_entities(detail::entities_after(pairing, before.object_count()));

  std::vector<Change> changes;
  if (old_map.edition != new_map.edition && options.kinds.contains(Kind::gameplay)) {
    changes.push_back({.subject = "Map",
                       .field = "format",
                       .label = "format",
                       .before = detail::value_of(name_of(old_map.edition)),
                       .after = detail::value_of(name_of(new_map.edition)),
                       .subtopic = Subtopic::layout});
  }
  detail::compare_trees(before.settings(), after.settings(), detail::TreePath("Map"), options.kinds, changes);
  if (options.kinds.contains(Kind::gameplay)) report_transform(before.transform(), changes);
  std::stable_sort(changes.begin(), changes.end(), [](const Change& one, const Change& other) {
    return std::pair(one.subject != "Map", one.topic) < std::pair(other.subject != "Map", other.topic);
  });
  detail::compare_objects(before, after, pairing, options, changes);
  detail::compare_tiles(before, after, options, changes);
  if (options.kinds == every_kind && changes.empty()) compare_bytes(old_map, new_map, changes);
  sort_by_kind(changes);
  return changes;
}

std::vector<Change> compare(const Document& old_document, const Document& new_document, const Options& options) {
  detail::require_same_file_type(old_document, new_document);
  if (std::holds_alternative<Campaign>(old_document.content))
    return compare_campaigns(old_document, new_document, options);
  return compare(std::get<Map>(old_document.content), old_document.text, std::get<Map>(new_document.content),
                 new_document.text, options);
}

}  // namespace h3m::diff
