#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "h3m/diff/detail/match/key.hpp"

namespace h3m::diff::detail {

/// An index that stands for nothing.
inline constexpr std::size_t no_index = std::numeric_limits<std::size_t>::max();

enum class Side { before, after };

/// A matching between the elements of an old list and a new one. It is built in rounds, from the strongest evidence
/// to the weakest. Each round sees only the elements that are still unmatched.
class Pairing {
 public:
  using KeyOf = std::function<Key(Side, std::size_t)>;
  using PlaceOf = std::function<Position(Side, std::size_t)>;
  using Accepts = std::function<bool(std::size_t old_index, std::size_t new_index)>;

  Pairing(std::size_t old_count, std::size_t new_count);

  [[nodiscard]] std::size_t old_count() const { return to_new_.size(); }
  [[nodiscard]] std::size_t new_count() const { return to_old_.size(); }
  [[nodiscard]] std::size_t new_of(std::size_t old_index) const { return to_new_[old_index]; }
  [[nodiscard]] std::size_t old_of(std::size_t new_index) const { return to_old_[new_index]; }

  /// The indices that have no partner.
  [[nodiscard]] std::vector<std::size_t> unmatched(Side side) const;

  void join(std::size_t old_index, std::size_t new_index);

  /// Pairs the first with a key to the first with that key, and so on. Returns how many pairs it made.
  std::size_t join_equal(const KeyOf& key, const Accepts& accepts = {});

  /// Pairs those of one key that lie on one level within `radius` tiles, the nearest first.
  void join_near(const KeyOf& key, const PlaceOf& place, int radius);

  /// Pairs those of one key however far apart they are, if both sides have equally many, and only a few.
  void join_few(const KeyOf& key, const PlaceOf& place);

 private:
  struct Keyed {
    Key key;
    std::size_t index;
    auto operator<=>(const Keyed&) const = default;
  };
  struct Candidate {
    int distance;
    std::size_t old_index;
    std::size_t new_index;
    auto operator<=>(const Candidate&) const = default;
  };
  using Group = std::span<const Keyed>;

  [[nodiscard]] std::vector<Keyed> sorted_unmatched(Side side, const KeyOf& key) const;
  void for_each_group(const KeyOf& key, const std::function<void(Group, Group)>& function);
  void join_nearest(std::vector<Candidate>& candidates);

  std::vector<std::size_t> to_new_;
  std::vector<std::size_t> to_old_;
  std::array<std::vector<std::size_t>, 2> unmatched_;  ///< For each side, what was unmatched when the last round began.
};

/// The indices of a longest run of rising values, in order.
std::vector<std::size_t> longest_increasing_subsequence(std::span<const std::size_t> values);

}  // namespace h3m::diff::detail
