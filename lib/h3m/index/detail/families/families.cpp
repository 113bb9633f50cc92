#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <set>

#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"
#include "h3m/index/detail/families/families.hpp"
#include "h3m/index/detail/families/relation.hpp"

namespace h3m::index {
namespace {

using detail::IndexedMap;

/// Maps are compared only if they agree in the three samples of some band. With this many bands, that holds for 98% of
/// the pairs whose similarity is a third, and for one in 8,000 of those at 0.01.
constexpr std::size_t band_count = 128;

/// Among maps with one key, each is compared with this many before it. Other bands make up for what that misses.
constexpr std::size_t comparisons_in_a_bucket = 4;

std::uint64_t band_key(const detail::Fingerprint& fingerprint, std::size_t band) {
  const std::size_t bins = decltype(fingerprint.layout)::bins;
  const std::size_t first = band * bins / band_count;
  return std::uint64_t{fingerprint.layout.sample(first)} << 32 |
         std::uint64_t{fingerprint.layout.sample(first + bins / 3)} << 16 |
         fingerprint.layout.sample(first + 2 * bins / 3 + 1);
}

/// Joins related maps into trees, the closest relations first.
class SpanningForest {
 public:
  SpanningForest(const std::deque<IndexedMap>& maps, Relation loosest)
      : maps_(maps), loosest_(loosest), trees_(maps.size()), links_(maps.size()) {
    join_by([](const IndexedMap& one) { return one.file_hash + one.number; });
    join_by([](const IndexedMap& one) { return one.fingerprint.gameplay_hash + one.fingerprint.text_hash; });
    join_by([](const IndexedMap& one) {
      return one.fingerprint.gameplay_hash + static_cast<unsigned>(one.fingerprint.encoding);
    });
    join_by([](const IndexedMap& one) { return one.fingerprint.gameplay_hash; });
    for (std::size_t band = 0; band < band_count && loosest >= Relation::translation; ++band) {
      join_by([band](const IndexedMap& one) { return band_key(one.fingerprint, band); });
    }
    // A map that was cut out of another may share few bins with it, so each bin of the patterns is a band.
    for (std::size_t bin = 0; bin < detail::PatternSketch::bins && loosest >= Relation::translation; ++bin) {
      join_by([bin](const IndexedMap& one) { return one.fingerprint.patterns.hash_in(bin); });
    }
  }

  [[nodiscard]] const std::vector<std::size_t>& links_of(std::size_t map) const { return links_[map]; }

 private:
  /// A key of zero joins nothing.
  void join_by(const std::function<std::uint64_t(const IndexedMap&)>& key_of) {
    keyed_.clear();
    for (const IndexedMap& map : maps_) keyed_.emplace_back(key_of(map), static_cast<std::uint32_t>(keyed_.size()));
    std::sort(keyed_.begin(), keyed_.end());
    for (std::size_t at = 1; at < keyed_.size(); ++at) {
      for (std::size_t back = 1; back <= std::min(at, comparisons_in_a_bucket); ++back) {
        if (keyed_[at].first == 0 || keyed_[at - back].first != keyed_[at].first) break;
        join_if_related(keyed_[at - back].second, keyed_[at].second);
      }
    }
  }

  void join_if_related(std::uint32_t one, std::uint32_t other) {
    if (trees_.find(one) == trees_.find(other)) return;
    const std::optional<Relation> relation = relationship_of(maps_[one], maps_[other]).relation;
    if (!relation || *relation > loosest_) return;
    trees_.join(one, other);
    links_[one].push_back(other);
    links_[other].push_back(one);
  }

  const std::deque<IndexedMap>& maps_;
  Relation loosest_;
  h3m::detail::DisjointSets trees_;
  std::vector<std::vector<std::size_t>> links_;
  std::vector<std::pair<std::uint64_t, std::uint32_t>> keyed_;
};

/// The maps of one tree. They are marked as taken.
std::vector<std::size_t> tree_of(std::size_t first, const SpanningForest& forest, std::vector<bool>& taken) {
  std::vector<std::size_t> tree{first};
  taken[first] = true;
  for (std::size_t done = 0; done < tree.size(); ++done) {
    for (const std::size_t next : forest.links_of(tree[done])) {
      if (!taken[next]) tree.push_back(next);
      taken[next] = true;
    }
  }
  return tree;
}

/// A way to add a map to the list of a family.
struct Link {
  Relationship relationship;
  std::size_t map = 0;
  std::string relative;

  /// The closest link sorts first.
  bool operator<(const Link& other) const {
    return std::pair(detail::distance_of(relationship), map) <
           std::pair(detail::distance_of(other.relationship), other.map);
  }
};

void add_members(Family& family, const Link& link, const std::vector<std::string>& paths, const std::string& name) {
  family.members.push_back({paths.front(), name, link.relative, link.relationship});
  family.relation = std::max(family.relation, link.relationship.relation.value_or(Relation::identical));
  for (std::size_t copy = 1; copy < paths.size(); ++copy) {
    family.members.push_back({paths[copy], name, paths.front(), {Relation::identical, 1, true}});
  }
}

/// Lists a tree from its first map on, always taking next the one that is closest to any already listed. In a very
/// large family only the links that joined it are considered.
Family family_of(const std::vector<std::size_t>& tree, const std::deque<IndexedMap>& maps, const SpanningForest& forest,
                 detail::PartNames& names) {
  constexpr std::size_t largest_compared_in_full = 100;
  Family family;
  std::set<std::size_t> listed;
  for (std::set<Link> links{{.map = tree.front()}}; !links.empty();) {
    const Link link = links.extract(links.begin()).value();
    if (!listed.insert(link.map).second) continue;
    const IndexedMap& map = maps[link.map];
    const std::vector<std::string> paths = names.paths(map.part);
    add_members(family, link, paths, names.name(map.part));
    for (const std::size_t next : tree.size() <= largest_compared_in_full ? tree : forest.links_of(link.map)) {
      if (listed.contains(next)) continue;
      if (const Relationship relationship = relationship_of(map, maps[next]); relationship.relation)
        links.insert({relationship, next, paths.front()});
    }
  }
  return family;
}

/// In the order of their first paths, so that the families do not depend on the order in which files were indexed.
std::deque<IndexedMap> sorted_maps(Connection& index, detail::PartNames& names) {
  std::multimap<std::string, IndexedMap> by_path;
  detail::for_each_indexed_map(index, [&](const IndexedMap& map) { by_path.emplace(names.paths(map.part)[0], map); });
  std::deque<IndexedMap> sorted;
  while (!by_path.empty()) sorted.push_back(by_path.extract(by_path.begin()).mapped());
  return sorted;
}

}  // namespace

std::string_view to_string(Relation relation) {
  constexpr std::array<std::string_view, 5> words{"identical", "repacked", "redescribed", "translation", "revision"};
  return words.at(static_cast<std::size_t>(relation));
}

std::vector<Family> find_families(Connection& index, Relation loosest) {
  const Transaction snapshot(index, Transaction::Kind::read);
  detail::PartNames names(index);
  const std::deque<IndexedMap> maps = sorted_maps(index, names);
  const SpanningForest forest(maps, loosest);
  std::vector<Family> families;
  std::vector<bool> taken(maps.size());
  for (std::size_t first = 0; first < maps.size(); ++first) {
    if (taken[first]) continue;
    Family family = family_of(tree_of(first, forest, taken), maps, forest, names);
    if (family.members.size() > 1) families.push_back(std::move(family));
  }
  return families;
}

}  // namespace h3m::index
