#include "h3m/diff/detail/match/landmarks.hpp"

#include <algorithm>
#include <utility>

namespace h3m::diff::detail {
namespace {

constexpr std::size_t vote_budget = 1 << 15;

/// The landmarks of one key.
struct LandmarkGroup {
  std::span<const Landmark> olds;
  std::span<const Landmark> news;
};

std::vector<LandmarkGroup> landmark_groups(std::span<const Landmark> olds, std::span<const Landmark> news) {
  std::vector<LandmarkGroup> groups;
  while (!olds.empty()) {
    const Key key = olds.front().key;
    const std::size_t count = std::ranges::upper_bound(olds, key, {}, &Landmark::key) - olds.begin();
    const auto first = std::ranges::lower_bound(news, key, {}, &Landmark::key);
    const auto end = std::ranges::upper_bound(news, key, {}, &Landmark::key);
    if (first != end) groups.push_back({olds.first(count), {first, end}});
    olds = olds.subspan(count);
  }
  return groups;
}

/// The rarest keys vote first. Where the budget is short, only some of the old landmarks of a key vote.
std::vector<Position> votes_of(std::vector<LandmarkGroup> groups) {
  std::ranges::sort(groups, {}, [](const LandmarkGroup& group) {
    return std::pair(group.olds.size() * group.news.size(), group.olds.front().key);
  });
  std::vector<Position> votes;
  std::size_t groups_left = groups.size();
  for (const auto& [olds, news] : groups) {
    const std::size_t share = (vote_budget - std::min(vote_budget, votes.size())) / groups_left--;
    const std::size_t voters = std::clamp<std::size_t>(share / news.size(), 1, olds.size());
    for (std::size_t voter = 0; voter < voters; ++voter) {
      const Position from = olds[(2 * voter + 1) * olds.size() / (2 * voters)].at;
      for (const Landmark& to : news) votes.push_back({to.at.x - from.x, to.at.y - from.y, to.at.z != from.z ? 1 : 0});
    }
  }
  return votes;
}

}  // namespace

std::vector<Transform> vote_on_offsets(std::span<const Landmark> olds, std::span<const Landmark> news,
                                       std::size_t most) {
  std::vector<Position> votes = votes_of(landmark_groups(olds, news));
  std::ranges::sort(votes, {}, [](Position offset) { return key_part(offset); });
  std::vector<std::pair<std::ptrdiff_t, Position>> ranking;
  for (auto first = votes.begin(); first != votes.end();) {
    const auto end = std::find_if(first, votes.end(), [&](Position offset) { return offset != *first; });
    if (end - first > 1) ranking.emplace_back(first - end, *first);
    first = end;
  }
  std::ranges::sort(ranking);
  std::vector<Transform> best;
  for (const auto& [rank, offset] : std::span(ranking).first(std::min(most, ranking.size()))) {
    best.push_back({{Position{offset.x, offset.y}, Position{offset.x, offset.y}}, offset.z != 0});
  }
  return best;
}

bool is_found(const Landmark& landmark, const Transform& transform, std::span<const Landmark> news) {
  return std::binary_search(news.begin(), news.end(), Landmark{landmark.key, transform(landmark.at)});
}

}  // namespace h3m::diff::detail
