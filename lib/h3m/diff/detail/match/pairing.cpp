#include "h3m/diff/detail/match/pairing.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace h3m::diff::detail {
namespace {

/// These bound the work for a heap of like objects on a few tiles.
constexpr int candidates_seen_per_cell = 64;
constexpr std::size_t candidates_kept = 4;

/// Makes every aligned coordinate positive.
constexpr int coordinate_bias = 1024;

/// If more objects of one key than this were removed and added, a far move is not assumed.
constexpr std::size_t few = 8;

int squared_distance(Position one, Position other) {
  constexpr int other_level = 1 << 22;
  const int across = one.x - other.x;
  const int down = one.y - other.y;
  return across * across + down * down + (one.z == other.z ? 0 : other_level);
}

}  // namespace

Pairing::Pairing(std::size_t old_count, std::size_t new_count)
    : to_new_(old_count, no_index), to_old_(new_count, no_index), unmatched_{to_new_, to_old_} {
  for (std::vector<std::size_t>& indices : unmatched_) std::iota(indices.begin(), indices.end(), 0);
}

std::vector<std::size_t> Pairing::unmatched(Side side) const {
  const std::vector<std::size_t>& partners = side == Side::before ? to_new_ : to_old_;
  std::vector<std::size_t> indices;
  for (const std::size_t index : unmatched_[static_cast<std::size_t>(side)]) {
    if (partners[index] == no_index) indices.push_back(index);
  }
  return indices;
}

void Pairing::join(std::size_t old_index, std::size_t new_index) {
  to_new_[old_index] = new_index;
  to_old_[new_index] = old_index;
}

/// Keys are hashes, so their top bits deal them evenly into buckets, which are then quick to sort.
std::vector<Pairing::Keyed> Pairing::sorted_unmatched(Side side, const KeyOf& key) const {
  std::vector<Keyed> keyed;
  for (const std::size_t index : unmatched_[static_cast<std::size_t>(side)]) {
    if (const Key value = key(side, index); value != no_key) keyed.push_back({value, index});
  }
  const int bits = std::max(1, static_cast<int>(std::bit_width(keyed.size())) - 1);
  const auto bucket_of = [&](const Keyed& item) { return static_cast<std::size_t>(item.key >> (64 - bits)); };
  std::vector<std::uint32_t> next((std::size_t{1} << bits) + 1);
  for (const Keyed& item : keyed) ++next[bucket_of(item) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Keyed> sorted(keyed.size());
  for (const Keyed& item : keyed) sorted[next[bucket_of(item)]++] = item;
  std::uint32_t start = 0;
  for (const std::uint32_t end : next) {
    if (end > start + 1) std::sort(sorted.begin() + start, sorted.begin() + end);
    start = end;
  }
  return sorted;
}

void Pairing::for_each_group(const KeyOf& key, const std::function<void(Group, Group)>& function) {
  unmatched_ = {unmatched(Side::before), unmatched(Side::after)};
  if (unmatched_[1].empty()) return;
  const std::vector<Keyed> olds = sorted_unmatched(Side::before, key);
  if (olds.empty()) return;
  const std::vector<Keyed> news = sorted_unmatched(Side::after, key);
  auto first_new = news.begin();
  for (auto first_old = olds.begin(); first_old != olds.end();) {
    const auto beyond = [wanted = first_old->key](const Keyed& item) { return item.key > wanted; };
    const auto end_old = std::find_if(first_old, olds.end(), beyond);
    while (first_new != news.end() && first_new->key < first_old->key) ++first_new;
    const auto end_new = std::find_if(first_new, news.end(), beyond);
    if (first_new != end_new) function({first_old, end_old}, {first_new, end_new});
    first_old = end_old;
  }
}

std::size_t Pairing::join_equal(const KeyOf& key, const Accepts& accepts) {
  std::size_t joined = 0;
  for_each_group(key, [&](Group olds, Group news) {
    for (std::size_t rank = 0; rank < std::min(olds.size(), news.size()); ++rank) {
      if (accepts && !accepts(olds[rank].index, news[rank].index)) continue;
      join(olds[rank].index, news[rank].index);
      ++joined;
    }
  });
  return joined;
}

void Pairing::join_near(const KeyOf& key, const PlaceOf& place, int radius) {
  // Cells are wide enough for all within reach of a tile to lie in four of them.
  const auto cell = [&](int coordinate) { return (coordinate + coordinate_bias) / (2 * radius); };
  std::vector<Candidate> candidates;
  std::vector<Keyed> cells;
  for_each_group(key, [&](Group olds, Group news) {
    cells.clear();
    for (const Keyed& item : news) {
      const Position at = place(Side::after, item.index);
      cells.push_back({key_part(Position{cell(at.x), cell(at.y), at.z}), item.index});
    }
    std::sort(cells.begin(), cells.end());
    for (const Keyed& item : olds) {
      const Position at = place(Side::before, item.index);
      const std::size_t start = candidates.size();
      for (const int row : {cell(at.y - radius), cell(at.y + radius)}) {
        const Key last = key_part(Position{cell(at.x + radius), row, at.z});
        auto other =
            std::partition_point(cells.begin(), cells.end(), [&](const Keyed& in) { return in.key < last - 1; });
        for (int seen = 0; other != cells.end() && other->key <= last && seen < 2 * candidates_seen_per_cell;
             ++other, ++seen) {
          const int distance = squared_distance(at, place(Side::after, other->index));
          if (distance <= radius * radius) candidates.push_back({distance, item.index, other->index});
        }
      }
      std::sort(candidates.begin() + static_cast<std::ptrdiff_t>(start), candidates.end());
      candidates.resize(std::min(candidates.size(), start + candidates_kept));
    }
  });
  join_nearest(candidates);
}

void Pairing::join_few(const KeyOf& key, const PlaceOf& place) {
  std::vector<Candidate> candidates;
  for_each_group(key, [&](Group olds, Group news) {
    if (olds.size() != news.size() || olds.size() > few) return;
    for (const Keyed& one : olds) {
      for (const Keyed& other : news) {
        candidates.push_back({squared_distance(place(Side::before, one.index), place(Side::after, other.index)),
                              one.index, other.index});
      }
    }
  });
  join_nearest(candidates);
}

void Pairing::join_nearest(std::vector<Candidate>& candidates) {
  std::sort(candidates.begin(), candidates.end());
  for (const Candidate& pair : candidates) {
    if (to_new_[pair.old_index] == no_index && to_old_[pair.new_index] == no_index)
      join(pair.old_index, pair.new_index);
  }
}

std::vector<std::size_t> longest_increasing_subsequence(std::span<const std::size_t> values) {
  std::vector<std::size_t> ends;  // For each length, the run of that length that ends lowest.
  std::vector<std::size_t> previous(values.size(), no_index);
  for (std::size_t index = 0; index < values.size(); ++index) {
    const auto lower = [&](std::size_t end) { return values[end] < values[index]; };
    const auto place =
        ends.empty() || lower(ends.back()) ? ends.end() : std::partition_point(ends.begin(), ends.end(), lower);
    if (place != ends.begin()) previous[index] = *(place - 1);
    if (place == ends.end()) {
      ends.push_back(index);
    } else {
      *place = index;
    }
  }
  for (std::size_t length = ends.size(); length > 1; --length) ends[length - 2] = previous[ends[length - 1]];
  return ends;
}

}  // namespace h3m::diff::detail
