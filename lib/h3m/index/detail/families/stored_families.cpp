#include "h3m/index/detail/families/stored_families.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <string_view>
#include <vector>

#include "h3m/index/detail/families/grouping.hpp"
#include "h3m/index/detail/families/relation.hpp"

namespace h3m::index::detail {
namespace {

/// Comparing more new maps than this with every old one takes longer than grouping all maps again.
constexpr std::int64_t most_compared_with_all = 200;

/// A condition on the part `p`.
constexpr std::string_view is_ungrouped = "p.id NOT IN (SELECT part FROM stored_families)";

void ungroup_clusters_that_lost_a_map(Connection& index) {
  index.execute(R"(
      DELETE FROM stored_families WHERE cluster IN (
        SELECT cluster FROM stored_families f
        WHERE NOT EXISTS (SELECT 1 FROM stored_parts p JOIN stored_entries e USING (content) WHERE p.id = f.part)))");
}

void ungroup_clusters_related_to(Connection& index, const std::deque<IndexedMap>& ungrouped) {
  std::vector<std::int64_t> related;
  for_each_indexed_map(index, [&](const IndexedMap& map) {
    const auto is_related = [&](const IndexedMap& other) { return relationship_of(map, other).relation.has_value(); };
    if (std::any_of(ungrouped.begin(), ungrouped.end(), is_related)) related.push_back(map.part);
  });
  Statement ungroup =
      index.prepare("DELETE FROM stored_families WHERE cluster = (SELECT cluster FROM stored_families WHERE part = ?)");
  for (const std::int64_t part : related) ungroup.with(part).run();
}

void store_groups(Connection& index, const std::deque<IndexedMap>& maps) {
  const std::vector<Membership> memberships = group_maps(maps, Relation::revision);
  Statement alone = index.prepare("INSERT OR FAIL INTO stored_families (part, cluster, family) VALUES (?, ?, ?)");
  Statement related = index.prepare("INSERT OR FAIL INTO stored_families VALUES (?, ?, ?, ?, ?, ?)");
  for (std::size_t at = 0; at < maps.size(); ++at) {
    const auto& [cluster, family, links] = memberships[at];
    if (links.empty()) {
      alone.with(maps[at].part, maps[cluster].part, maps[family].part).run();
      continue;
    }
    const IndexedMap& nearest = maps[links.front()];
    const Relationship relationship = relationship_of(maps[at], nearest);
    related
        .with(maps[at].part, maps[cluster].part, maps[family].part, nearest.part,
              to_string(relationship.relation.value()), relationship.similarity)
        .run();
  }
}

}  // namespace

void update_families(Connection& index) {
  ungroup_clusters_that_lost_a_map(index);
  const std::int64_t ungrouped = index.number(fmt::format(R"(
      SELECT count(*) FROM stored_parts p
      WHERE {} AND error IS NULL AND EXISTS (SELECT 1 FROM stored_entries WHERE content = p.content))",
                                                          is_ungrouped));
  if (ungrouped == 0) return;
  if (ungrouped > most_compared_with_all) {
    index.execute("DELETE FROM stored_families");
  } else if (index.number("SELECT 1 FROM stored_families") != 0) {
    ungroup_clusters_related_to(index, indexed_maps(index, is_ungrouped));
  }
  store_groups(index, indexed_maps(index, is_ungrouped));
}

}  // namespace h3m::index::detail
