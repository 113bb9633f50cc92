#include "h3m/index/detail/families/grouping.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"

namespace h3m::index::detail {
namespace {

/// In a larger cluster, only the links that joined it can join its families.
constexpr std::size_t largest_cluster_compared_in_full = 500;

/// A map that is this much like another of its family need not be compared with newcomers.
constexpr double stand_in_similarity = 0.95;

/// Maps are compared only if they agree in the three samples of some band. With this many bands, that holds for 98% of
/// the pairs whose similarity is a third, and for one in 8,000 of those at 0.01.
constexpr std::size_t band_count = 128;

/// Among maps with one key, each is compared with this many before it. Other bands make up for what that misses.
constexpr std::size_t comparisons_in_a_bucket = 4;

std::uint64_t band_key(const Fingerprint& fingerprint, std::size_t band) {
  const std::size_t bins = decltype(fingerprint.layout)::bins;
  const std::size_t first = band * bins / band_count;
  return std::uint64_t{fingerprint.layout.sample(first)} << 32 |
         std::uint64_t{fingerprint.layout.sample(first + bins / 3)} << 16 |
         fingerprint.layout.sample(first + 2 * bins / 3 + 1);
}

/// Joins related maps into trees: the clusters.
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
    for (std::size_t bin = 0; bin < PatternSketch::bins && loosest >= Relation::translation; ++bin) {
      join_by([bin](const IndexedMap& one) { return one.fingerprint.patterns.hash_in(bin); });
    }
  }

  [[nodiscard]] std::uint32_t first_of_tree(std::uint32_t map) { return trees_.find(map); }

  /// Each link is listed at one of its two maps.
  [[nodiscard]] const std::vector<std::uint32_t>& links_of(std::uint32_t map) const { return links_[map]; }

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
  }

  const std::deque<IndexedMap>& maps_;
  Relation loosest_;
  h3m::detail::DisjointSets trees_;
  std::vector<std::vector<std::uint32_t>> links_;
  std::vector<std::pair<std::uint64_t, std::uint32_t>> keyed_;
};

/// Agglomerative clustering with complete linkage: the nearest maps join first, and two families join only if every
/// map of one has something in common with every map of the other.
class FamilyBuilder {
 public:
  FamilyBuilder(const std::deque<IndexedMap>& maps, Relation loosest)
      : maps_(maps), loosest_(loosest), families_(maps.size()), memberships_(maps.size()) {}

  void add_cluster(const std::vector<std::uint32_t>& cluster, const SpanningForest& forest) {
    candidates_.clear();
    stand_ins_.clear();
    refused_.clear();
    for (const std::uint32_t one : cluster) {
      stand_ins_[one] = {one};
      for (const std::uint32_t other :
           cluster.size() <= largest_cluster_compared_in_full ? cluster : forest.links_of(one)) {
        if (one < other) add_candidate(one, other);
      }
    }
    std::sort(candidates_.begin(), candidates_.end());
    for (const auto& [distance, one, other] : candidates_) join_if_fitting(one, other);
    for (const std::uint32_t map : cluster) {
      memberships_[map].cluster = cluster.front();
      memberships_[map].family = families_.find(map);
    }
  }

  std::vector<Membership> take() { return std::move(memberships_); }

 private:
  void add_candidate(std::uint32_t one, std::uint32_t other) {
    const Relationship relationship = relationship_of(maps_[one], maps_[other]);
    if (!relationship.relation || *relationship.relation > loosest_) return;
    candidates_.emplace_back(distance_of(relationship), one, other);
  }

  void join_if_fitting(std::uint32_t one, std::uint32_t other) {
    const std::uint32_t first = std::min(families_.find(one), families_.find(other));
    const std::uint32_t second = std::max(families_.find(one), families_.find(other));
    if (first == second || refused_.contains({first, second})) return;
    if (!merge_stand_ins(stand_ins_[first], stand_ins_[second])) {
      refused_.emplace(first, second);
      return;
    }
    families_.join(first, second);
    memberships_[one].links.push_back(other);
    memberships_[other].links.push_back(one);
  }

  /// False, without a change, if two of the maps have nothing in common.
  bool merge_stand_ins(std::vector<std::uint32_t>& family, const std::vector<std::uint32_t>& newcomers) const {
    std::vector<std::uint32_t> unlike_any;
    for (const std::uint32_t newcomer : newcomers) {
      double nearest = 0;
      for (const std::uint32_t member : family) {
        const Relationship relationship = relationship_of(maps_[newcomer], maps_[member]);
        if (!relationship.relation && !have_something_in_common(maps_[newcomer], maps_[member])) return false;
        nearest = std::max(nearest, relationship.similarity);
      }
      if (nearest < stand_in_similarity) unlike_any.push_back(newcomer);
    }
    family.insert(family.end(), unlike_any.begin(), unlike_any.end());
    return true;
  }

  const std::deque<IndexedMap>& maps_;
  Relation loosest_;
  h3m::detail::DisjointSets families_;
  std::vector<Membership> memberships_;

  // Of the current cluster. A family goes by its first map.
  std::vector<std::tuple<std::pair<double, int>, std::uint32_t, std::uint32_t>> candidates_;
  std::map<std::uint32_t, std::vector<std::uint32_t>> stand_ins_;
  std::set<std::pair<std::uint32_t, std::uint32_t>> refused_;
};

}  // namespace

std::vector<Membership> group_maps(const std::deque<IndexedMap>& maps, Relation loosest) {
  SpanningForest forest(maps, loosest);
  std::vector<std::vector<std::uint32_t>> clusters(maps.size());
  for (std::uint32_t map = 0; map < maps.size(); ++map) clusters[forest.first_of_tree(map)].push_back(map);
  FamilyBuilder builder(maps, loosest);
  for (const std::vector<std::uint32_t>& cluster : clusters) builder.add_cluster(cluster, forest);
  return builder.take();
}

}  // namespace h3m::index::detail
