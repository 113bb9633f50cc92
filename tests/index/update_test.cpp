#include <gmock/gmock.h>

#include <atomic>

#include "h3m/format/campaign_file.hpp"
#include "h3m/index/detail/store/database.hpp"
#include "index/collection.hpp"
#include "support/map_builder.hpp"
#include "support/packs.hpp"
#include "support/varied_map.hpp"

namespace h3m::test {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

class Update : public testing::Test, public Collection {
 protected:
  Update() {
    add("a.h3m", map_named("Alpha"));
    add("sub/b.h3m", map_named("Beta"));
  }

  [[nodiscard]] std::vector<std::string> maps() const { return ask("SELECT path, name FROM maps ORDER BY path"); }

  /// One rule that finds fault with every map, and counts them.
  lint::RuleSet counting_rule(const std::string& id = "always") {
    lint::RuleSet rules;
    rules.add({.id = id, .severity = lint::Severity::error, .check = [this](const MapView&, lint::Report& report) {
                 ++linted;
                 report.at(Position{1, 2, 0}, "Wrong");
               }});
    return rules;
  }

  std::atomic<int> linted = 0;
};

TEST_F(Update, ListsMapsInFoldersArchivesAndCampaigns) {
  write("maps/pack.zip",
        zip_of({{"in/c.h3m", map_file_named("Gamma")}, {"saga.h3c", campaign_file_of({"One", "Two"})}}));
  EXPECT_EQ(update().added, 3U);
  EXPECT_THAT(maps(), ElementsAre("maps/a.h3m|Alpha", "maps/pack.zip!/in/c.h3m|Gamma", "maps/pack.zip!/saga.h3c!/1|One",
                                  "maps/pack.zip!/saga.h3c!/2|Two", "maps/sub/b.h3m|Beta"));
  EXPECT_THAT(ask("SELECT c.path, s.scenario, m.name FROM campaigns c JOIN scenarios s USING (campaign_id) JOIN maps m "
                  "USING (map_id) ORDER BY 2"),
              ElementsAre("maps/pack.zip!/saga.h3c|1|One", "maps/pack.zip!/saga.h3c|2|Two"));
}

TEST_F(Update, AMapKeepsItsDataHashHoweverItIsPacked) {
  Map bare = map_named("Alpha");
  bare.container.clear();
  add("bare.h3m", bare);
  write("maps/saga.h3c", write_campaign(campaign_of({map_named("Alpha")})));
  update();
  EXPECT_THAT(ask("SELECT count(DISTINCT file_hash), count(DISTINCT data_hash) FROM maps WHERE name = 'Alpha'"),
              ElementsAre("3|1"));
  EXPECT_THAT(ask("SELECT path FROM maps WHERE file_hash = data_hash"), ElementsAre("maps/bare.h3m"));
}

TEST_F(Update, StoresFindings) {
  update({}, counting_rule());
  EXPECT_THAT(
      ask("SELECT errors, rule, severity, message, x, y FROM maps JOIN findings USING (map_id) WHERE name = 'Alpha'"),
      ElementsAre("1|always|error|Wrong|1|2"));
}

TEST_F(Update, ARuleThatFailsDoesNotCostTheMapItsPlace) {
  lint::RuleSet rules;
  rules.add({.id = "faulty", .check = [](const MapView&, lint::Report&) { throw Error("oops"); }});
  update({}, rules);
  EXPECT_THAT(ask("SELECT DISTINCT message FROM maps JOIN findings USING (map_id)"),
              ElementsAre("The rule could not run: oops"));
}

TEST_F(Update, AgreesWithInfoAndLint) {
  add("varied.h3m", MapBuilder(varied_map(1)).with(prison(orrin), {1, 1}).with(prison(orrin), {3, 1}));
  write("maps/saga.h3c", campaign_file_of({"One", "Two"}));
  h3mindex({"update", "maps"});
  EXPECT_THAT(ask("SELECT DISTINCT severity FROM findings WHERE severity != 'error'"), ElementsAre("warning"));
  h3mindex({"update", "--min-severity", "note", "maps"});
  index::Connection index = open();
  index::Statement fields = index.prepare("SELECT key, value, ?1 ->> 'path' FROM json_each(?1)");
  index::Statement map = index.prepare("SELECT * FROM maps WHERE path = ?");
  const std::vector<std::string> lines = lines_of(run({"h3m", "info", "--format", "jsonl", "maps"}).out);
  EXPECT_EQ(lines.size(), 5U);
  for (const std::string& line : lines) {
    for (fields.with(line); fields.step();) {
      ASSERT_TRUE(map.with(fields.text(2)).step() && map.find_column(fields.text(0))) << fields.text(0);
      const int column = *map.find_column(fields.text(0));
      EXPECT_TRUE(map.type(column) == index::ValueType::real ? map.real(column) == fields.real(1)
                                                             : map.text(column) == fields.text(1))
          << fields.text(0);
    }
  }
  EXPECT_EQ(index.number("SELECT (SELECT count(*) FROM findings) + (SELECT count(*) FROM campaign_findings)"),
            std::ssize(lines_of(run({"h3mlint", "--format", "jsonl", "--min-severity", "note", "maps"}).out)));
}

TEST_F(Update, CopiesAreStoredOnce) {
  add("copy.h3m", map_named("Alpha"));
  update();
  EXPECT_THAT(ask("SELECT count(*), count(DISTINCT map_id), (SELECT count(*) FROM towns) FROM maps"),
              ElementsAre("3|2|4"));
  fs::remove(path() / "maps/a.h3m");
  update();
  EXPECT_THAT(maps(), ElementsAre("maps/copy.h3m|Alpha", "maps/sub/b.h3m|Beta"));
}

TEST_F(Update, AnUnchangedFileIsNotOpened) {
  update();
  const fs::path file = path() / "maps/a.h3m";
  const auto time = fs::last_write_time(file);
  write("maps/a.h3m", std::string(fs::file_size(file), 'x'));
  fs::last_write_time(file, time);
  EXPECT_EQ(update().unchanged, 2U);
  EXPECT_EQ(maps().size(), 2U);
  EXPECT_EQ(update({.force = true}).unreadable.size(), 1U);
}

TEST_F(Update, OtherRulesOrAnotherEncodingReadAllAgain) {
  update({}, counting_rule());
  update({}, counting_rule());
  EXPECT_EQ(linted, 2);
  update({}, counting_rule("other"));
  EXPECT_THAT(ask("SELECT rule FROM findings"), ElementsAre("other", "other"));
  update({.walk = {.encoding = Encoding::gbk}}, counting_rule("other"));
  EXPECT_THAT(ask("SELECT encoding FROM maps"), ElementsAre("gbk", "gbk"));
}

TEST_F(Update, AMovedFileIsNotParsedAgain) {
  update({}, counting_rule());
  fs::rename(path() / "maps/a.h3m", path() / "maps/sub/z.h3m");
  EXPECT_EQ(update({}, counting_rule()).removed, 1U);
  EXPECT_THAT(maps(), ElementsAre("maps/sub/b.h3m|Beta", "maps/sub/z.h3m|Alpha"));
  EXPECT_EQ(linted, 2);
}

TEST_F(Update, NothingIsLeftOfAReplacedMap) {
  add("a.h3m", varied_map(1));
  write("maps/saga.h3c", campaign_file_of({"One"}));
  update({}, counting_rule());
  fs::remove_all(path() / "maps");
  write("maps/a.h3m", "no map");
  update();
  index::Connection index = index::open_for_writing(path() / "maps.db");
  index.execute("CREATE VIRTUAL TABLE temp.vocabulary USING fts5vocab (main, stored_words, row)");
  EXPECT_EQ(index.number("SELECT count(*) FROM vocabulary"), 0);
  for (const std::string& table : ask("SELECT t.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = "
                                      "'table' AND c.name = 'part'")) {
    EXPECT_EQ(index.number("SELECT count(*) FROM " + table), 0) << table;
  }
}

TEST_F(Update, DamagedFilesAreThereWithTheirErrors) {
  write("maps/page.h3m", "<html>Not found</html>");
  std::string saga = campaign_file_of({"One", "Two"});
  write("maps/saga.h3c", saga.substr(0, saga.size() - 100));
  write("maps/pack.zip", zip_of({{"cut.h3m", map_file_named("Lost").substr(0, 100)}}));
  for (int run = 0; run < 2; ++run) {
    const Outcome outcome = h3mindex({"update", "maps"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("maps/saga.h3c!/2: error: "));
  }
  EXPECT_THAT(
      ask("SELECT path, error FROM files WHERE error IS NOT NULL ORDER BY path"),
      ElementsAre(StartsWith("maps/pack.zip!/cut.h3m|"), HasSubstr("HTML"), StartsWith("maps/saga.h3c|map 2: ")));
  EXPECT_THAT(ask("SELECT scenario, map_id IS NULL FROM scenarios"), ElementsAre("1|0", "2|1"));
}

TEST_F(Update, FilesLeaveOnlyUnderTheGivenPaths) {
  write("maps2/c.h3m", map_file_named("Gamma"));
  h3mindex({"update", "maps", "maps2"});
  fs::remove(path() / "maps2/c.h3m");
  fs::remove(path() / "maps/a.h3m");
  EXPECT_EQ(h3mindex({"update", "maps/"}).err,
            "maps.db: 2 maps; 0 files added, 0 read again, 1 removed, 1 unchanged\n");
  EXPECT_THAT(maps(), ElementsAre("maps/sub/b.h3m|Beta", "maps2/c.h3m|Gamma"));
}

TEST_F(Update, AMissingOrUnmountedRootKeepsItsMaps) {
  h3mindex({"update", "maps"});
  fs::remove_all(path() / "maps");
  EXPECT_EQ(h3mindex({"update", "maps"}).status, 2);
  write("other.h3m", map_file_named("Other"));
  EXPECT_EQ(h3mindex({"update", "maps", "other.h3m"}).status, 2);
  fs::create_directory(path() / "maps");
  EXPECT_THAT(h3mindex({"update", "maps"}).err, HasSubstr("may be unmounted"));
  EXPECT_EQ(maps().size(), 3U);

  EXPECT_EQ(h3mindex({"forget", "maps"}).err, "maps: 2 files taken out of the index\n");
  EXPECT_THAT(ask("SELECT path, count(*) FROM maps, towns"), ElementsAre("other.h3m|2"));
  EXPECT_EQ(h3mindex({"forget", "maps"}).status, 2);
}

TEST_F(Update, AMistypedPathMakesNoIndex) {
  EXPECT_EQ(h3mindex({"update", "mpas"}).status, 2);
  EXPECT_FALSE(exists(path() / "maps.db"));
}

TEST_F(Update, AFileIsOneFileHoweverItIsSpelt) {
  fs::create_directory_symlink("maps", path() / "link");
  h3mindex({"update", "maps", "./maps/sub", "maps/a.h3m"});
  EXPECT_THAT(maps(), ElementsAre("maps/a.h3m|Alpha", "maps/sub/b.h3m|Beta"));
  EXPECT_THAT(run({"sh", "-c", "cd link && h3mindex update --db ../maps.db ."}).err, HasSubstr("2 unchanged"));
  EXPECT_THAT(maps(), ElementsAre("./a.h3m|Alpha", "./sub/b.h3m|Beta"));
}

TEST_F(Update, OneRelativePathInTwoFoldersIsTwoFiles) {
  write("far/maps/a.h3m", map_file_named("Far"));
  h3mindex({"update", "maps"});
  run({"sh", "-c", "cd far && h3mindex update --db ../maps.db maps"});
  EXPECT_THAT(maps(), ElementsAre("far/maps/a.h3m|Far", "maps/a.h3m|Alpha", "maps/sub/b.h3m|Beta"));
}

TEST_F(Update, TheIndexCanMoveWithItsMaps) {
  h3mindex({"update", "maps"});
  run({"sh", "-c",
       "mkdir new && mv maps maps.db new && cd new && rm maps/a.h3m && h3mindex update maps && mv maps.db .."});
  EXPECT_THAT(ask("SELECT path, location FROM files"), ElementsAre("maps/sub/b.h3m|new/maps/sub/b.h3m"));
}

TEST_F(Update, TakesStandardInputAndPathsIntoArchives) {
  write("pack.zip", zip_of({{"c.h3m", map_file_named("Gamma")}}));
  h3mindex({"update", "-"}, map_file_named("First"));
  EXPECT_EQ(h3mindex({"update", "-", "pack.zip!/c.h3m"}, map_file_named("Piped")).status, 0);
  EXPECT_THAT(maps(), ElementsAre("-|Piped", "pack.zip!/c.h3m|Gamma"));
}

TEST_F(Update, AnArchiveWithoutMapsIsOpenedOnce) {
  write("maps/notes.zip", zip_of({{"readme.txt", "Hello"}}));
  EXPECT_EQ(update().walk.archives_without_maps, 1U);
  EXPECT_EQ(update().unchanged, 3U);
  EXPECT_THAT(ask("SELECT path FROM files WHERE path LIKE '%.zip'"), IsEmpty());
}

}  // namespace
}  // namespace h3m::test
