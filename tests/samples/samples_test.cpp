#include "support/samples.hpp"

#include <gtest/gtest.h>

#include <cstdlib>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/write_file.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

/// The file as committed. With H3MKIT_REGENERATE set, it is first replaced by `built`.
std::string sample(const std::string& name, const Bytes& built) {
  const std::filesystem::path path = source_folder() / "samples" / name;
  if (std::getenv("H3MKIT_REGENERATE") != nullptr) write_file(path, built);
  return file_content(path);
}

TEST(Samples, TheMapsAreWhatTheBuilderMakes) {
  const std::pair<const char*, Map> maps[] = {{"two-rivers.h3m", two_rivers()},
                                              {"two-rivers-v2.h3m", two_rivers_revised()},
                                              {"two-rivers-broken.h3m", two_rivers_broken()}};
  for (const auto& [name, map] : maps) {
    EXPECT_TRUE(unpack(as_bytes(sample(name, write_map(map)))).data == write_map_data(map)) << name;
  }
}

TEST(Samples, TheCampaignIsWhatTheBuilderMakes) {
  const Campaign built = river_saga();
  const Campaign committed = read_campaign(as_bytes(sample("river-saga.h3c", write_campaign(built))));
  EXPECT_EQ(committed.header.name, built.header.name);
  ASSERT_EQ(committed.maps.size(), built.maps.size());
  for (std::size_t index = 0; index < built.maps.size(); ++index) {
    EXPECT_TRUE(write_map_data(committed.maps[index]) == write_map_data(built.maps[index]));
  }
}

}  // namespace
}  // namespace h3m::test
