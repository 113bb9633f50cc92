#include <gmock/gmock.h>

#include <filesystem>

#include "index/collection.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Never regenerate the files in stored/: they stand for what users have stored. Each is the index of three samples,
/// with a table `ratings` and a view `rated` of the user's. Release 1.0.0 wrote schema-2.db, and the last version with
/// that schema wrote schema-2-later.db.
class StoredIndex : public testing::TestWithParam<const char*>, public Collection {
 protected:
  StoredIndex() { write("maps.db", file_content(source_folder() / "tests/index/stored" / GetParam())); }

  void change(std::string_view sql) const {
    index::Connection(path() / "maps.db", index::Connection::Mode::existing).execute(sql);
  }

  /// Puts the samples where the index expects them, and makes it believe that they have not changed.
  void add_unchanged_samples() const {
    for (const std::string name : {"river-saga.h3c", "two-rivers-broken.h3m", "two-rivers.h3m"}) {
      write("maps/" + name, file_content(source_folder() / "samples" / name));
    }
    h3mindex({"update", "--db", "fresh.db", "maps"});
    index::Connection index(path() / "maps.db", index::Connection::Mode::existing);
    index.prepare("ATTACH ? AS fresh").with((path() / "fresh.db").string()).run();
    index.execute(
        "UPDATE stored_disk_files AS d SET (location, size, modified) ="
        " (SELECT location, size, modified FROM fresh.stored_disk_files WHERE path = d.path)");
  }
};

INSTANTIATE_TEST_SUITE_P(, StoredIndex, testing::Values("schema-2.db", "schema-2-later.db"));

TEST_P(StoredIndex, AnswersAsItIsAndStaysUntouched) {
  const std::string before = read("maps.db");
  EXPECT_THAT(ask("SELECT * FROM rated WHERE stars = 5"), testing::ElementsAre("maps/river-saga.h3c!/2|5"));
  EXPECT_THAT(h3mindex({"search", "keymaster"}).out, testing::HasSubstr("maps/two-rivers.h3m (16, 15, 0): Sign"));
  EXPECT_THAT(h3mindex({"dupes"}).out, testing::HasSubstr("repacked from maps/river-saga.h3c!/1"));
  EXPECT_THAT(h3mindex({"query", "broken"}).out, testing::HasSubstr("two-rivers-broken.h3m"));
  EXPECT_THAT(h3mindex({"similar", "--limit", "1", (source_folder() / "samples/two-rivers.h3m").string()}).out,
              HasSubstr("identical"));
  EXPECT_EQ(h3mindex({"query", "languages"}).status, 2);
  EXPECT_TRUE(read("maps.db") == before);
}

TEST_P(StoredIndex, AnUpdateRedoesItsRowsAndErrorsAndKeepsTheUsersTable) {
  add_unchanged_samples();
  change("UPDATE stored_maps SET name = 'Misread'; UPDATE stored_parts SET error = 'out of memory' WHERE number = 2");
  const Outcome outcome = h3mindex({"update", "maps"});
  EXPECT_EQ(outcome.err, "maps.db: 4 maps; 0 files added, 3 read again, 0 removed, 0 unchanged\n");
  EXPECT_THAT(ask("SELECT count(*), total(stars) = 17 FROM rated"), testing::ElementsAre("4|1"));
  EXPECT_THAT(ask("PRAGMA journal_mode"), testing::ElementsAre("delete"));
}

TEST_P(StoredIndex, AnUpdateBringsTheNewFactsAndKeepsAllThatTheUserAdded) {
  add_unchanged_samples();
  change(R"(
      CREATE INDEX ratings_by_stars ON ratings (stars);
      CREATE TRIGGER rate INSTEAD OF UPDATE OF level_limit ON maps
      BEGIN INSERT INTO ratings VALUES (new.name, new.level_limit); END)");
  constexpr auto own_objects = "SELECT name, sql FROM sqlite_schema WHERE name GLOB 'rat*' ORDER BY name";
  const std::vector<std::string> before = ask(own_objects);
  ASSERT_EQ(before.size(), 4U);
  EXPECT_EQ(h3mindex({"update", "maps"}).status, 0);
  EXPECT_EQ(ask(own_objects), before);
  EXPECT_THAT(ask("SELECT * FROM ratings"), ElementsAre("Two Rivers|4", "Return to Highford|5"));
  EXPECT_THAT(ask("SELECT DISTINCT language, members FROM maps JOIN families USING (path)"), ElementsAre("en|4"));
}

TEST_P(StoredIndex, EveryColumnKeepsItsNameAndPlace) {
  constexpr auto columns = R"(
      SELECT v.name, c.cid, c.name FROM sqlite_schema v, pragma_table_info(v.name) c WHERE v.type = 'view')";
  add_unchanged_samples();
  const std::vector<std::string> before = ask(columns);
  h3mindex({"update", "maps"});
  const std::vector<std::string> after = ask(columns);
  EXPECT_GT(after.size(), before.size());
  for (const std::string& column : before) EXPECT_THAT(after, testing::Contains(column));
}

TEST_P(StoredIndex, MapsThatAreNotReadAgainStayAndGetTheirFamilies) {
  add("other.h3m", map_named("Other"));
  EXPECT_EQ(h3mindex({"update", "maps/other.h3m"}).status, 0);
  EXPECT_THAT(ask("SELECT DISTINCT language, members FROM rated JOIN maps USING (path) JOIN families USING (path)"),
              ElementsAre("NULL|4"));
}

TEST_P(StoredIndex, AUsersTableKeepsTheNameOfANewView) {
  add_unchanged_samples();
  change("CREATE TABLE Families (surname); INSERT INTO Families VALUES ('Gryphonheart')");
  const Outcome outcome = h3mindex({"update", "maps"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("maps.db: your table \"families\" has the name of a view of h3mindex"));
  EXPECT_THAT(ask("SELECT * FROM families"), ElementsAre("Gryphonheart"));

  change("ALTER TABLE families RENAME TO houses");
  EXPECT_THAT(h3mindex({"update", "maps"}).err, testing::StartsWith("maps.db: 4 maps"));
  EXPECT_THAT(ask("SELECT max(members), surname FROM families, houses"), ElementsAre("4|Gryphonheart"));
}

TEST_P(StoredIndex, TheUserIsToldOfAViewThatANewColumnBreaks) {
  add_unchanged_samples();
  change(
      "CREATE TABLE credits (path, author);"
      "CREATE VIEW credited AS SELECT name, author FROM maps JOIN credits USING (path);"
      "CREATE VIEW broken_before AS SELECT * FROM nothing_here");
  EXPECT_THAT(lines_of(h3mindex({"update", "maps"}).err),
              ElementsAre(HasSubstr("your view \"credited\" needs a change: ambiguous column name: author"),
                          HasSubstr("4 maps")));
}

}  // namespace
}  // namespace h3m::test
