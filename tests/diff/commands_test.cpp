#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "support/packs.hpp"
#include "support/process.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;
using testing::Not;

Map valley(std::uint16_t hydras = 20, const std::string& message = "Keep out") {
  return two_player_map().with(monster(hydra, hydras), {10, 10}).with(sign(message), {6, 8});
}

class DiffCommand : public testing::Test {
 protected:
  void save(const std::string& name, const Map& map) const { scratch_.write(name, write_map(map)); }
  [[nodiscard]] Outcome run(const std::string& line) const { return scratch_.run({"sh", "-c", line}); }

  void SetUp() override {
    save("old.h3m", valley());
    save("new.h3m", valley(35, "Come in"));
  }

  Scratch scratch_;
};

TEST_F(DiffCommand, ShowsGameplayFirstAndExitsWithOne) {
  const Outcome outcome = run("h3mdiff old.h3m new.h3m");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out,
            "Gameplay (1)\n~ Monster Hydra (10, 10, 0): count 20 -> 35\n\n"
            "Text (1)\n~ Sign (6, 8, 0): message \"Keep out\" -> \"Come in\"\n");
  EXPECT_EQ(outcome.err, "2 changes: 1 gameplay, 1 text\n");
  EXPECT_THAT(run("h3mdiff --color always old.h3m new.h3m").out, HasSubstr("\x1B[31m20\x1B[0m -> \x1B[32m35\x1B[0m"));
  EXPECT_EQ(run("h3mdiff --stat old.h3m new.h3m").out, "          gameplay      text\nobjects          1         1\n");
}

TEST_F(DiffCommand, JsonHasTheFieldsOfTheContract) {
  EXPECT_THAT(run("h3mdiff --format json old.h3m - < new.h3m | tr -d ' '").out,
              HasSubstr(R"({"op":"modify","kind":"gameplay","subject":"MonsterHydra","position":{"x":10,"y":10,"z":0},)"
                        R"("field":"count","old":20,"new":35,)"));
  EXPECT_THAT(run("h3mdiff --format json old.h3m old.h3m").out, HasSubstr(R"("changes": [])"));
}

TEST_F(DiffCommand, JsonNamesTheRegionOfACampaign) {
  scratch_.write("old.h3c", write_campaign(campaign_of({valley(), valley()})));
  scratch_.write("new.h3c", write_campaign(campaign_of({valley(), valley(35)})));
  EXPECT_THAT(run("h3mdiff --format json old.h3c new.h3c").out, HasSubstr(R"("topic": "objects", "region": 2})"));
}

TEST_F(DiffCommand, IgnoreAndExactDecideTheExitCode) {
  save("resaved.h3m", edited(valley(), [](Map& map) { shuffle_templates(map, 1); }));
  EXPECT_EQ(run("h3mdiff --ignore text old.h3m new.h3m").status, 1);
  EXPECT_EQ(run("h3mdiff --ignore text,gameplay old.h3m new.h3m").status, 0);
  EXPECT_EQ(run("h3mdiff old.h3m resaved.h3m").status, 0);
  EXPECT_EQ(run("h3mdiff --exact old.h3m resaved.h3m").status, 1);
  EXPECT_EQ(run("h3mdiff --exact old.h3m old.h3m").status, 0);
}

TEST_F(DiffCommand, ExitsWithTwoAndNamesTheCause) {
  scratch_.write("page.h3m", "<html></html>");
  scratch_.write("saga.h3c", write_campaign(campaign_of({valley()})));
  for (const auto& [arguments, cause] : {std::pair("old.h3m gone.h3m", "gone.h3m"),
                                         {"old.h3m page.h3m", "page.h3m"},
                                         {"old.h3m saga.h3c", "saga.h3c!/1"},
                                         {"old.h3m", "OLD and NEW"},
                                         {"old.h3m new.h3m -o new.h3m", "new.h3m"},
                                         {"--only town old.h3m new.h3m", "towns"},
                                         {"--within 1,2,3 old.h3m new.h3m", "X1,Y1,X2,Y2"},
                                         {"--within 1,2,3,4,2 old.h3m new.h3m", "underground"},
                                         {"--within 1,2,3,4x old.h3m new.h3m", "1,2,3,4x"},
                                         {"--ignore looks old.h3m new.h3m", "looks"}}) {
    const Outcome outcome = run(std::string("h3mdiff ") + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
  EXPECT_EQ(run("h3mdiff old.h3m 'saga.h3c!/1'").status, 0);
}

TEST_F(DiffCommand, TextFromAMapStaysText) {
  save("odd.h3m", valley(20, "\x1B[2J <img src=x> *a* | @b"));
  EXPECT_THAT(run("h3mdiff old.h3m odd.h3m").out, HasSubstr(R"("\x1B[2J <img)"));
  EXPECT_THAT(run("h3m text odd.h3m").out, HasSubstr(R"("\x1B[2J <img)"));
  EXPECT_THAT(run("h3mdiff --format markdown old.h3m odd.h3m").out, HasSubstr(R"(\<img src=x\> \*a\* \|)"));
  EXPECT_THAT(run("h3mdiff --format html old.h3m odd.h3m").out, Not(HasSubstr("<img")));
}

TEST_F(DiffCommand, MarkdownKeepsWithinAComment) {
  MapBuilder many(editions::sod, 72);
  for (int index = 0; index < 150; ++index)
    many.with(sign(std::to_string(index) + std::string(60, '*')), {index % 72, 1 + index / 72});
  for (const char* name : {"a", "b", "c", "d", "e"}) {
    save(std::string("v1/") + name + ".h3m", MapBuilder(editions::sod, 72));
    save(std::string("v2/") + name + ".h3m", many);
  }
  const std::string markdown = run("h3mdiff --format markdown v1 v2").out;
  EXPECT_LT(markdown.size(), 65'536);
  EXPECT_THAT(markdown, HasSubstr("- Added: 150 signs\n"));
  EXPECT_THAT(markdown, HasSubstr("</details>\n\nThe rest is left out"));
}

TEST_F(DiffCommand, OnlyAndWithinChooseChangesAndCountTheOthers) {
  const std::string hydras = "Gameplay (1)\n~ Monster Hydra (10, 10, 0): count 20 -> 35\n";
  const std::string rest = "\n1 more change outside --only and --within.\n";
  EXPECT_EQ(run("h3mdiff --only monsters,towns old.h3m new.h3m").out, hydras + rest);
  EXPECT_EQ(run("h3mdiff --within 10,10,20,9 old.h3m new.h3m").out, hydras + rest);
  EXPECT_EQ(run("h3mdiff --only objects --within 0,0,35,35,0 old.h3m new.h3m").out, run("h3mdiff old.h3m new.h3m").out);
  EXPECT_THAT(run("h3mdiff --only signs --format json old.h3m new.h3m").out,
              testing::AllOf(HasSubstr(R"("filtered_out": 1)"), HasSubstr("Come in"), Not(HasSubstr("Hydra"))));
  const Outcome nothing = run("h3mdiff --within 0,0,35,35,1 old.h3m new.h3m");
  EXPECT_EQ(nothing.status, 0);
  EXPECT_EQ(nothing.out, "2 more changes outside --only and --within.\n");
}

TEST_F(DiffCommand, WithinKeepsWhatMovedOutOfTheRectangle) {
  save("moved.h3m", edited(valley(), [](Map& map) { move_objects(map, {10, 10}, {14, 10}); }));
  EXPECT_EQ(run("h3mdiff --within 9,9,11,11 old.h3m moved.h3m").status, 1);
  EXPECT_EQ(run("h3mdiff --within 11,9,13,11 old.h3m moved.h3m").status, 0);
}

TEST_F(DiffCommand, ComparesAFolderWithAnArchive) {
  const auto file_of = [](const Map& map) { return std::string(as_chars(write_map(map))); };
  save("v1/same.h3m", valley(1));
  save("v1/edited.h3m", valley(2));
  save("v1/first.h3m", valley(3));
  save("v1/broken.h3m", valley(4));
  scratch_.write("v1/dropped.h3m", map_file_named("Dropped"));
  const Map repacked = edited(valley(3), [](Map& map) { map.container.clear(); });
  scratch_.write("v2.zip", zip_of({{"same.h3m", file_of(valley(1))},
                                   {"edited.h3m", file_of(valley(9))},
                                   {"maps/second.h3m", file_of(repacked)},
                                   {"broken.h3m", file_of(valley(4)).substr(0, 100)},
                                   {"fresh.h3m", map_file_named("Fresh")}}));
  const Outcome outcome = run("h3mdiff --stat v1/ v2.zip");
  EXPECT_EQ(outcome.status, 1);
  using testing::StartsWith;
  EXPECT_THAT(lines_of(outcome.out),
              testing::ElementsAre(StartsWith("broken.h3m: unreadable; v2.zip!/broken.h3m"),
                                   StartsWith("dropped.h3m: removed; \"Dropped\""), "edited.h3m: changed; 1 gameplay",
                                   StartsWith("fresh.h3m: added; \"Fresh\""), "first.h3m -> maps/second.h3m: renamed"));
  EXPECT_EQ(outcome.err, "1 changed, 1 added, 1 removed, 1 renamed, 1 unreadable, 1 unchanged\n");
  EXPECT_EQ(run("h3mdiff -j 1 --format json v1 v2.zip").out, run("h3mdiff -j 4 --format json v1 v2.zip").out);
  EXPECT_EQ(run("h3mdiff v1 v1").status, 0);
}

TEST_F(DiffCommand, MergeWritesNothingOnAConflictUnlessASideIsPreferred) {
  save("other.h3m", valley(50));
  const Outcome refused = run("h3m merge old.h3m new.h3m other.h3m -o both.h3m");
  EXPECT_EQ(refused.status, 1);
  EXPECT_EQ(refused.out, "Monster Hydra (10, 10, 0): count changed both ways\n    ours:   35\n    theirs: 50\n");
  EXPECT_FALSE(std::filesystem::exists(scratch_ / "both.h3m"));
  save("expected.h3m", valley(50, "Come in"));
  EXPECT_EQ(
      run("h3m merge --prefer theirs old.h3m new.h3m other.h3m -o both.h3m && h3mdiff both.h3m expected.h3m").status,
      0);
}

}  // namespace
}  // namespace h3m::test
