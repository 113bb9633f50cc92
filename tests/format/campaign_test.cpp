#include <gmock/gmock.h>

#include "format/expect_error.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/format/round_trip.hpp"
#include "support/map_builder.hpp"
#include "support/random_map.hpp"

namespace h3m::test {
namespace {

Campaign two_part_campaign() { return campaign_of({two_player_map(), two_player_map(editions::roe)}); }

void expect_survives(const Bytes& file) {
  EXPECT_EQ(write_campaign(read_campaign(file)), file);
  EXPECT_FALSE(round_trip(file, {.via_json = true, .exact = true}).mismatch);
}

TEST(CampaignFile, ARandomCampaignOfEveryVersionSurvives) {
  using enum CampaignFormat;
  const std::pair<CampaignFormat, std::uint32_t> versions[] = {{roe, 0},  {ab, 0},   {sod, 0}, {chronicles, 0},
                                                               {hota, 1}, {hota, 2}, {hota, 3}};
  for (const auto& [format, sub_version] : versions) {
    for (std::uint32_t seed = 0; seed < 6; ++seed) {
      Campaign built = random_campaign(format, sub_version, seed);
      const Bytes file = write_campaign(built);
      Campaign read = read_campaign(file);
      for (Campaign* campaign : {&built, &read}) {
        for (Scenario& scenario : campaign->header.scenarios) scenario.section_size = scenario.stored_size = 0;
      }
      EXPECT_TRUE(read.header == built.header) << static_cast<int>(format) << ", seed " << seed;
      expect_survives(file);
    }
  }
}

TEST(CampaignFile, SectionsMayBeUncompressedInAnyMix) {
  for (int mix = 0; mix < 8; ++mix) {
    Campaign campaign = two_part_campaign();
    if ((mix & 1) != 0) campaign.header_container.clear();
    if ((mix & 2) != 0) campaign.maps[0].container.clear();
    if ((mix & 4) != 0) campaign.maps[1].container.clear();
    const Bytes file = write_campaign(campaign);
    EXPECT_EQ(read_campaign(file).maps.at(1).edition, editions::roe);
    expect_survives(file);
  }
}

TEST(CampaignFile, StrayBytesAndAWrapperAreKept) {
  Campaign campaign = two_part_campaign();
  campaign.stray = {1, 2, 3};
  campaign.wrapper = {{.stray = {4}}};
  const Bytes file = write_campaign(campaign);
  EXPECT_EQ(read_campaign(file).stray, campaign.stray);
  expect_survives(file);
}

TEST(CampaignFile, AStaleSizeIsKeptUntilItsMapChanges) {
  Campaign campaign = read_campaign(write_campaign(two_part_campaign()));
  campaign.header.scenarios[0].stored_size = 12;
  campaign = read_campaign(write_campaign(campaign));
  EXPECT_EQ(campaign.header.scenarios[0].stored_size, 12U);

  campaign.maps[0].header.description = "Quite another description, which makes the section longer.";
  const Scenario scenario = read_campaign(write_campaign(campaign)).header.scenarios[0];
  EXPECT_EQ(scenario.stored_size, write_map(campaign.maps[0]).size());
}

TEST(CampaignFile, TheNumberOfRegionsIsFoundByTrialWhereTheBackgroundDoesNotGiveIt) {
  for (const std::size_t regions : {5, 8, 9, 32}) {
    for (const std::uint8_t background : Bytes{1, 200}) {
      Campaign campaign = two_part_campaign();
      campaign.header.format = CampaignFormat::chronicles;
      campaign.header.background = background;
      campaign.header.scenarios.resize(regions);
      EXPECT_EQ(read_campaign(write_campaign(campaign)).header.scenarios.size(), regions);
    }
  }
}

TEST(CampaignFile, ADamagedMapDoesNotHideTheNext) {
  Bytes file = write_campaign(two_part_campaign());
  const SplitCampaign sound = split_campaign(file);
  file[file.size() - sound.sections[1].file.size() - sound.sections[0].file.size() + 10] = 0xFF;
  const SplitCampaign split = split_campaign(file);
  EXPECT_TRUE(split.sections.at(0).error);
  EXPECT_EQ(read_map(split.sections.at(1).unpacked).edition, editions::roe);
  EXPECT_THAT(error_from([&] { read_campaign(file); }).what(), testing::StartsWith("map 1: "));
}

TEST(CampaignFile, ANewerHotaIsNotCalledDamaged) {
  const Error error = error_from([] { read_campaign(Bytes{10, 0, 0, 0, 4, 0, 0, 0}); });
  EXPECT_EQ(error.fault(), Fault::unsupported);
}

TEST(CampaignFile, TheWriterRefusesAMapWithoutAScenario) {
  Campaign campaign = two_part_campaign();
  campaign.maps.push_back(campaign.maps[0]);
  EXPECT_THAT(error_from([&] { write_campaign(campaign); }).what(), testing::HasSubstr("there are 3 maps"));
}

}  // namespace
}  // namespace h3m::test
