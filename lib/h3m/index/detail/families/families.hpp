#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"
#include "h3m/source/input.hpp"
#include "h3m/text/encoding.hpp"

/// Families of related maps. Campaigns are compared with campaigns, and their maps with all maps.
namespace h3m::index {

/// From the closest to the loosest.
enum class Relation {
  identical,    ///< The same bytes.
  repacked,     ///< The same play and text; compression, order, looks or junk differ.
  redescribed,  ///< The same play with some other text.
  translation,  ///< The same objects, or nearly, with the text in another language.
  revision,     ///< Many objects in the same places.
};

std::string_view to_string(Relation relation);

/// How one map is related to another.
struct Relationship {
  std::optional<Relation> relation;
  double similarity = 0;  ///< The objects in both as a share of those in either: an estimate, to about 0.03.
  bool same_play = false;
};

struct Member {
  std::string path;
  std::string name;
  std::string relative;  ///< The path of an earlier member that this one is related to; empty for the first.
  Relationship relationship;
};

struct Family {
  std::vector<Member> members;
  Relation relation{};  ///< The loosest of its members.
};

/// The families of two or more in an index, by their first path. No relation looser than `loosest` joins maps, and any
/// two members have something in common.
std::vector<Family> find_families(Connection& index, Relation loosest = Relation::revision);

struct Neighbour {
  std::string path;
  std::string name;
  Relationship relationship;
  bool same_terrain = false;
};

/// The maps in an index that are most like this one, or the campaigns for a campaign. It need not be in the index.
std::vector<Neighbour> find_similar(Connection& index, const InputFile& file, std::size_t limit,
                                    std::optional<Encoding> encoding = std::nullopt);

/// The paths in the family of a map or campaign, as the view `families` has it, the nearest first. Its own paths are
/// among them. A distant member has no relation.
std::vector<Neighbour> find_relatives(Connection& index, std::int64_t map_id, std::size_t limit);

}  // namespace h3m::index
