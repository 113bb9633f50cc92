#include "h3m/format/detail/map_data.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/names/names.hpp"
#include "source/collection.hpp"
#include "support/map_builder.hpp"
#include "support/random_map.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;
using testing::ThrowsMessage;
using Loading = Collection;

TEST_F(Loading, ADocumentIsAMapACampaignOrOneOfItsMaps) {
  scratch.write("p.zip", zip_of({{"a.h3m", map_file_named("A")}, {"saga.h3c", campaign_file_of({"One", "Two"})}}));
  EXPECT_EQ(std::get<Map>(load_document("p.zip!/a.h3m").content).header.name, "A");
  EXPECT_EQ(std::get<Map>(load_document("p.zip!/saga.h3c!/2").content).header.name, "Two");
  const Document saga = load_document("p.zip!/saga.h3c");
  EXPECT_EQ(std::get<Campaign>(saga.content).maps.size(), 2);
  EXPECT_EQ(saga.map_texts.size(), 2);
}

TEST(Parsing, TheReaderCollectsTheTextsThatTheMapHas) {
  for (const Edition edition : all_editions()) {
    const Bytes data = write_map_data(random_map(edition, 1));
    detail::MemoryBudget memory;
    std::vector<std::string_view> texts;
    const Map map = detail::parse_map(data, memory, &texts);
    EXPECT_FALSE(texts.empty());
    EXPECT_EQ(texts, texts_of(map)) << name_of(edition);
  }
}

TEST_F(Loading, AScenarioKnowsItsCampaignAndHasItsOwnBytes) {
  scratch.write("saga.h3c", campaign_file_of({"One", "Two"}));
  const LoadedMap second = load_map("saga.h3c!/2");
  ASSERT_NE(second.campaign, nullptr);
  EXPECT_EQ(second.campaign->path, "saga.h3c");
  EXPECT_EQ(second.scenario, 1);
  EXPECT_EQ(as_chars(open_input("saga.h3c!/2").content.bytes()), map_file_named("Two"));
}

TEST_F(Loading, AnArchiveStandsForItsOnlyMap) {
  scratch.write("one.zip", zip_of({{"readme.txt", ""}, {"a.h3m", map_file_named("A")}}));
  EXPECT_EQ(load_map("one.zip").path, "one.zip!/a.h3m");
}

TEST_F(Loading, APathThatIsNotOneMapSaysWhatToDo) {
  scratch.write("two.zip", zip_of({{"a.h3m", map_file_named("A")}, {"b.h3m", map_file_named("B")}}));
  scratch.write("none.zip", zip_of({{"readme.txt", ""}}));
  scratch.write("saga.h3c", campaign_file_of({"One", "Two"}));
  const std::vector<std::pair<std::string, std::string>> causes{{"two.zip", "such as two.zip!/a.h3m"},
                                                                {"none.zip", "holds no maps"},
                                                                {"saga.h3c", "such as saga.h3c!/1"},
                                                                {"saga.h3c!/3", "no such"},
                                                                {"saga.h3c!/0", "no such"},
                                                                {"two.zip!/c.h3m", "no such"},
                                                                {"gone.h3m", "no such file"},
                                                                {".", "a folder, not a file"}};
  for (const auto& cause : causes) {
    EXPECT_THAT([&] { load_map(cause.first); }, ThrowsMessage<Error>(Fails(cause.first, cause.second)));
  }
}

TEST_F(Loading, ADamagedScenarioDoesNotHideTheOthers) {
  std::string saga = campaign_file_of({"One", "Two", "Three"});
  saga.replace(saga.find(map_file_named("Two")) + 10, 4, "\xFF\xFF\xFF\xFF");
  scratch.write("saga.h3c", saga);
  EXPECT_THAT(walk({"saga.h3c"}),
              ElementsAre("saga.h3c!/1 = One", Fails("saga.h3c!/2", "damaged"), "saga.h3c!/3 = Three"));
  EXPECT_EQ(summary.unreadable, 1);
  EXPECT_NE(load_file(open_input("saga.h3c")).campaign, nullptr);
  EXPECT_THAT([] { load_document("saga.h3c"); }, ThrowsMessage<Error>(StartsWith("saga.h3c: map 2")));
}

TEST_F(Loading, ACampaignWithoutMapsDoesNotPassInSilence) {
  scratch.write("saga.h3c", campaign_file_of({}));
  EXPECT_THAT(walk({"saga.h3c"}), ElementsAre("saga.h3c: the campaign has no maps"));
}

TEST_F(Loading, TextIsDecodedAsDetectedOrAsChosen) {
  scratch.write("a.h3m", map_file_named(encode("Остров", Encoding::windows_1251)));
  EXPECT_THAT(walk({"a.h3m"}), ElementsAre("a.h3m = Остров"));
  EXPECT_THAT(walk({"a.h3m"}, {.encoding = Encoding::windows_1252}), ElementsAre("a.h3m = Îñòðîâ"));
}

TEST_F(Loading, ACampaignSettlesTheEncodingOfAMapWithLittleText) {
  const Map map = two_player_map().edit([](Map& edited) { edited.header.name = encode("弗林", Encoding::gbk); });
  ASSERT_LT(decoder_for(map).confidence(), 0.9);
  CampaignHeader header;
  header.description = encode("在敌人攻占你的城堡之前找到龙鳞。", Encoding::gbk);
  EXPECT_EQ(decoder_for(map, std::nullopt, &header).encoding(), Encoding::gbk);
}

TEST_F(Loading, AMapKeepsItsContainerUnlessThatIsNotNeeded) {
  const std::string file = map_file_named("A");
  scratch.write("a.h3m", file);
  const auto written = [](const WalkOptions& options) {
    Bytes bytes;
    for_each_map(
        {{"a.h3m"}}, options, [](const LoadedMap& loaded) { return write_map(loaded.map); },
        [&](Bytes result) { bytes = std::move(result); }, {});
    return bytes;
  };
  EXPECT_EQ(as_chars(written({})), file);
  EXPECT_EQ(written({.needs_container = false}), unpack(as_bytes(file)).data);
}

TEST_F(Loading, AnErrorInTheWorkOnOneMapIsAFailureOfThatMap) {
  scratch.write("a.h3m", map_file_named("A"));
  std::string cause;
  const WalkSummary walked = for_each_map(
      {{"a.h3m"}}, {}, [](const LoadedMap&) -> int { throw Error("too hard"); }, [](int) {},
      [&](const LoadFailure& failure) { cause = failure.error.what(); });
  EXPECT_THAT(cause, HasSubstr("too hard"));
  EXPECT_EQ(walked.unreadable, 1);
}

}  // namespace
}  // namespace h3m::test
