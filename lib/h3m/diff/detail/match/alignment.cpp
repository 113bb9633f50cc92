#include "h3m/diff/detail/match/alignment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <iterator>
#include <unordered_set>
#include <vector>

#include "h3m/diff/detail/match/landmarks.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

/// A patch of terrain is a tile with the next ones to the right and below, this many each way.
constexpr int patch_reach = 4;

/// Of each kind on each level of the old map. More would cost time and change nothing.
constexpr std::size_t most_landmarks = 1024;

constexpr std::size_t candidates_per_level = 3;

/// So many landmarks do not fit by chance.
constexpr std::size_t many_landmarks = 12;

/// The kinds are weighed apart, so that a forest cannot outvote the towns.
enum LandmarkKind : std::size_t { feature_landmark, scenery_landmark, terrain_landmark, landmark_kinds };

/// `no_key` if all its tiles are equal, since such a patch fits anywhere.
Key patch_key(const Map& map, Position at) {
  const auto bits = [](const Tile& tile) {
    Key number = 0;
    std::memcpy(&number, &tile, sizeof tile);
    return number;
  };
  const Tile* corner = &map.tile(at);
  const Key first = bits(*corner);
  Key key = first;
  Key differences = 0;
  for (std::ptrdiff_t step = 1; step <= patch_reach; ++step) {
    for (const Key tile : {bits(corner[step]), bits(corner[step * map.size()])}) {
      key = (key << 7 | key >> 57) + tile;
      differences |= tile ^ first;
    }
  }
  return differences != 0 ? key_of(key) : no_key;
}

template <class Function>
void for_each_patch(const Map& map, int level, int stride, Function function) {
  for (int y = 0; y + patch_reach < map.size(); y += stride) {
    for (int x = 0; x + patch_reach < map.size(); x += stride) {
      function(Landmark{patch_key(map, {x, y, level}), {x, y, level}});
    }
  }
}

/// The quick answer for most pairs. The editor picks the frames of tiles at random, so they prove that a level stayed.
bool terrain_stays(const Map& before, const Map& after) {
  if (before.size() != after.size() || before.levels() != after.levels()) return false;
  for (int level = 0; level < before.levels(); ++level) {
    int balance = 0;
    for_each_patch(before, level, 2 * patch_reach, [&](const Landmark& patch) {
      balance += patch.key != no_key && patch.key == patch_key(after, patch.at) ? 1 : -1;
    });
    if (balance <= 0) return false;
  }
  return true;
}

/// How one kind of landmark fits one transform, in a comparison with another.
struct Fit {
  std::size_t all = 0;
  std::size_t inside = 0;  ///< Those that it puts on the new map.
  std::size_t found = 0;
  std::size_t only_here = 0;  ///< Found with this transform, and not with the other.
  std::size_t missed = 0;     ///< Those of `only_here` that the other puts on the map as well.

  [[nodiscard]] bool is_fair() const { return found > 0 && 4 * found >= inside; }
  [[nodiscard]] bool is_good() const { return is_fair() && (found >= many_landmarks || 2 * found >= all); }
};

class Aligner {
 public:
  Aligner(const Revision& before, const Revision& after)
      : after_(after.map()), resized_(before.map().size() != after_.size()) {
    collect_old(before);
    collect_new(after);
  }

  [[nodiscard]] MapAlignment align() const {
    const std::vector<Transform> all = candidates();
    MapAlignment best;
    for (const Transform& candidate : all) {
      if (beats(candidate, best.transform)) best.transform = candidate;
    }
    best.is_lost = is_lost(best.transform);
    if (best.transform == Transform{}) return best;
    for (const Transform& other : all) {
      const auto fits = fits_of(other, best.transform);
      if (std::ranges::any_of(fits, &Fit::is_good) && beats(other, {}) && !beats(best.transform, other))
        best.rival = other;
    }
    return best;
  }

 private:
  static LandmarkKind kind_of_landmark(const TemplateTraits& is) {
    return is.is_scenery ? scenery_landmark : feature_landmark;
  }

  void collect_old(const Revision& before) {
    const Map& map = before.map();
    for (const Object& object : map.objects) {
      if (object.anchor.z < 0 || object.anchor.z >= map.levels()) continue;
      const TemplateTraits& is = before.traits(object);
      olds_[object.anchor.z][kind_of_landmark(is)].push_back({is.type, before.spot(object)});
    }
    for (int level = 0; level < map.levels(); ++level) {
      for_each_patch(map, level, patch_reach, [&](const Landmark& patch) {
        if (patch.key != no_key) olds_[level][terrain_landmark].push_back(patch);
      });
      for (std::vector<Landmark>& landmarks : olds_[level]) {
        const std::size_t count = landmarks.size();
        if (count <= most_landmarks) continue;
        for (std::size_t index = 0; index < most_landmarks; ++index)
          landmarks[index] = landmarks[index * count / most_landmarks];
        landmarks.resize(most_landmarks);
      }
    }
  }

  void collect_new(const Revision& after) {
    for (const Object& object : after_.objects) news_.push_back({after.traits(object).type, after.spot(object)});
    std::unordered_set<Key> wanted;
    for (const auto& level : olds_) {
      for (const Landmark& patch : level[terrain_landmark]) wanted.insert(patch.key);
    }
    for (int level = 0; level < after_.levels() && !wanted.empty(); ++level) {
      for_each_patch(after_, level, 1, [&](const Landmark& patch) {
        if (wanted.contains(patch.key)) news_.push_back(patch);
      });
    }
    std::sort(news_.begin(), news_.end());
  }

  /// First those that move both levels alike.
  [[nodiscard]] std::vector<Transform> candidates() const {
    std::array<std::vector<Transform>, 2> by_level;
    std::vector<Transform> all;
    const auto add = [&](const Transform& transform) {
      if (std::ranges::find(all, transform) == all.end()) all.push_back(transform);
    };
    for (std::size_t level = 0; level < olds_.size(); ++level) {
      // Rows of trees and straight coasts vote for many offsets, so the features also vote by themselves.
      std::vector<Landmark> voters;
      for (const std::size_t kind : {feature_landmark, scenery_landmark, terrain_landmark}) {
        std::ranges::copy(olds_[level][kind], std::back_inserter(voters));
        if (kind == scenery_landmark) continue;
        std::sort(voters.begin(), voters.end());
        std::ranges::copy(vote_on_offsets(voters, news_, candidates_per_level), std::back_inserter(by_level[level]));
      }
      std::ranges::for_each(by_level[level], add);
    }
    add({.swaps_levels = true});
    if (by_level[0].empty() || by_level[1].empty()) return all;
    for (const Transform& above : {by_level[0].front(), Transform{}}) {
      for (const Transform& below : {by_level[1].front(), Transform{}}) {
        if (above.swaps_levels == below.swaps_levels) add({{above.offsets[0], below.offsets[1]}, above.swaps_levels});
      }
    }
    return all;
  }

  /// On the levels that the two transforms treat differently.
  [[nodiscard]] std::array<Fit, landmark_kinds> fits_of(const Transform& one, const Transform& other) const {
    std::array<Fit, landmark_kinds> fits;
    for (int level = 0; level < 2; ++level) {
      if (one({0, 0, level}) == other({0, 0, level})) continue;
      for (std::size_t kind = 0; kind < landmark_kinds; ++kind) {
        Fit& fit = fits[kind];
        for (const Landmark& landmark : olds_[level][kind]) {
          ++fit.all;
          if (after_.contains(one(landmark.at))) ++fit.inside;
          if (!is_found(landmark, one, news_)) continue;
          ++fit.found;
          if (is_found(landmark, other, news_)) continue;
          ++fit.only_here;
          if (after_.contains(other(landmark.at))) ++fit.missed;
        }
      }
    }
    return fits;
  }

  [[nodiscard]] bool is_lost(const Transform& transform) const {
    const auto fits = fits_of(transform, transform.then({.swaps_levels = true}));  // They differ on both levels.
    return fits[feature_landmark].all + fits[scenery_landmark].all >= many_landmarks &&
           std::ranges::none_of(fits, &Fit::is_good);
  }

  /// Whether one kind of landmark clearly speaks for the first, and no kind speaks for the second.
  [[nodiscard]] bool beats(const Transform& one, const Transform& other) const {
    const auto pro = fits_of(one, other);
    if (std::ranges::none_of(pro, &Fit::is_good)) return false;
    const auto contra = fits_of(other, one);
    const std::size_t fewest = resized_ || one.swaps_levels != other.swaps_levels ? 2 : 3;
    bool wins = false;
    for (std::size_t kind = 0; kind < landmark_kinds; ++kind) {
      if (contra[kind].is_fair() && contra[kind].missed > pro[kind].only_here) return false;
      wins = wins || (pro[kind].is_good() && pro[kind].only_here >= std::max(fewest, 2 * contra[kind].only_here + 1));
    }
    return wins;
  }

  const Map& after_;
  bool resized_;
  std::array<std::array<std::vector<Landmark>, landmark_kinds>, 2> olds_;  ///< By level and kind.
  std::vector<Landmark> news_;                                             ///< Sorted.
};

std::string offset_in_words(Position offset) {
  std::vector<std::string> parts;
  if (offset.x != 0) parts.push_back(counted(std::abs(offset.x), "tile") + (offset.x > 0 ? " east" : " west"));
  if (offset.y != 0) parts.push_back(counted(std::abs(offset.y), "tile") + (offset.y > 0 ? " south" : " north"));
  return parts.size() == 2 ? parts[0] + " and " + parts[1] : parts.at(0);
}

}  // namespace

MapAlignment align_maps(const Revision& before, const Revision& after) {
  return terrain_stays(before.map(), after.map()) ? MapAlignment{} : Aligner(before, after).align();
}

std::string transform_in_words(const Transform& transform) {
  std::vector<std::string> parts;
  const auto [above, below] = transform.offsets;
  if (above != Position{})
    parts.push_back(fmt::format("{} moved {}", above == below ? "everything" : "the surface", offset_in_words(above)));
  if (below != Position{} && below != above) parts.push_back("the underground moved " + offset_in_words(below));
  if (transform.swaps_levels) parts.emplace_back("the surface and the underground changed places");
  return parts.empty() ? "nothing moved" : joined(parts);
}

}  // namespace h3m::diff::detail
