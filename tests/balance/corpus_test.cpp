#include <gmock/gmock.h>

#include <cstddef>

#include "balance/measured.hpp"
#include "h3m/source/load.hpp"
#include "h3m/source/paths.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

/// The two analyses share their rules but not their search.
TEST(BalanceCorpus, ZonesCoverWhatReachabilityReaches) {
  SKIP_WITHOUT_CORPUS();
  std::size_t reached = 0;
  std::size_t only_reached = 0;
  for (const auto& row : corpus_table("maps.tsv")) {
    if (!row.at("file").starts_with("official/")) continue;
    const Measured measured(load_map(to_utf8(corpus_folder() / row.at("file"))).map);
    const auto& reach = measured.view.derived<Reachability>();
    if (!reach.blind_spot().empty()) continue;
    for (std::size_t tile = 0; tile < measured.map.tiles.size(); ++tile) {
      const Position at = measured.map.tile_position(tile);
      const bool is_reached = reach.visitors(at, Means::travel) != 0;
      const bool is_in_a_zone = measured.balance.nearest_players(at) != 0;
      reached += is_reached ? 1 : 0;
      only_reached += is_reached && !is_in_a_zone ? 1 : 0;
      EXPECT_TRUE(is_reached || !is_in_a_zone) << row.at("file") << " " << to_string(at);
    }
  }
  EXPECT_GT(reached, 100'000U);
  EXPECT_LT(only_reached, reached / 1000);
}

}  // namespace
}  // namespace h3m::test
