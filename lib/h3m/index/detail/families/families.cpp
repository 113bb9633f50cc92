#include "h3m/index/detail/families/families.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <numeric>
#include <set>
#include <tuple>

#include "h3m/index/detail/families/grouping.hpp"
#include "h3m/index/detail/families/relation.hpp"

namespace h3m::index {
namespace {

/// A way to add a map to the list of a family.
struct Link {
  Relationship relationship;
  std::string_view path;
  std::uint32_t map = 0;
  std::string_view relative;

  /// The closest link sorts first.
  bool operator<(const Link& other) const {
    return std::tuple(detail::distance_of(relationship), path, map) <
           std::tuple(detail::distance_of(other.relationship), other.path, other.map);
  }
};

class FamilyLister {
 public:
  FamilyLister(Connection& index, Relation loosest)
      : names_(index), maps_(detail::indexed_maps(index, "1")), memberships_(group_maps(maps_, loosest)) {
    for (const detail::IndexedMap& map : maps_) paths_.push_back(names_.paths(map.part));
  }

  std::vector<Family> families() {
    std::vector<std::uint32_t> by_path(maps_.size());
    std::iota(by_path.begin(), by_path.end(), 0U);
    std::ranges::sort(by_path, [&](std::uint32_t one, std::uint32_t other) { return paths_[one] < paths_[other]; });
    std::vector<std::vector<std::uint32_t>> members(maps_.size());
    for (const std::uint32_t map : by_path) members[memberships_[map].family].push_back(map);
    std::vector<Family> families;
    for (const std::uint32_t map : by_path) {
      const std::vector<std::uint32_t>& all = members[memberships_[map].family];
      if (map == all.front() && (all.size() > 1 || paths_[map].size() > 1)) families.push_back(family_of(all));
    }
    return families;
  }

 private:
  /// Lists the maps from the first on, always taking next the one that is closest to any already listed. In a very
  /// large family only the links that joined it are considered.
  Family family_of(const std::vector<std::uint32_t>& members) {
    constexpr std::size_t largest_compared_in_full = 100;
    Family family;
    std::set<std::uint32_t> listed;
    for (std::set<Link> links{{.map = members.front()}}; !links.empty();) {
      const Link link = links.extract(links.begin()).value();
      if (!listed.insert(link.map).second) continue;
      add_members(family, link);
      for (const std::uint32_t next :
           members.size() <= largest_compared_in_full ? members : memberships_[link.map].links) {
        if (listed.contains(next)) continue;
        if (const Relationship relationship = relationship_of(maps_[link.map], maps_[next]); relationship.relation)
          links.insert({relationship, paths_[next].front(), next, paths_[link.map].front()});
      }
    }
    return family;
  }

  void add_members(Family& family, const Link& link) {
    const std::vector<std::string>& paths = paths_[link.map];
    const std::string name = names_.name(maps_[link.map].part);
    family.members.push_back({paths.front(), name, std::string(link.relative), link.relationship});
    family.relation = std::max(family.relation, link.relationship.relation.value_or(Relation::identical));
    for (std::size_t copy = 1; copy < paths.size(); ++copy) {
      family.members.push_back({paths[copy], name, paths.front(), {Relation::identical, 1, true}});
    }
  }

  detail::PartNames names_;
  std::deque<detail::IndexedMap> maps_;
  std::vector<detail::Membership> memberships_;
  std::vector<std::vector<std::string>> paths_;
};

}  // namespace

std::string_view to_string(Relation relation) {
  constexpr std::array<std::string_view, 5> words{"identical", "repacked", "redescribed", "translation", "revision"};
  return words.at(static_cast<std::size_t>(relation));
}

std::vector<Family> find_families(Connection& index, Relation loosest) {
  const Transaction snapshot(index, Transaction::Kind::read);
  return FamilyLister(index, loosest).families();
}

}  // namespace h3m::index
