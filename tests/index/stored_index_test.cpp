#include <gmock/gmock.h>

#include <filesystem>

#include "index/collection.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

/// Never regenerate stored/schema-2.db: it stands for what users have stored. It is the index of three samples, with a
/// table `ratings` and a view `rated` of the user's.
class StoredIndex : public testing::Test, public Collection {
 protected:
  StoredIndex() { write("maps.db", file_content(source_folder() / "tests/index/stored/schema-2.db")); }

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

TEST_F(StoredIndex, AnswersAsItIsAndStaysUntouched) {
  const std::string before = read("maps.db");
  EXPECT_THAT(ask("SELECT * FROM rated WHERE stars = 5"), testing::ElementsAre("maps/river-saga.h3c!/2|5"));
  EXPECT_THAT(h3mindex({"search", "keymaster"}).out, testing::HasSubstr("maps/two-rivers.h3m (16, 15, 0): Sign"));
  EXPECT_THAT(h3mindex({"dupes"}).out, testing::HasSubstr("repacked from maps/river-saga.h3c!/1"));
  EXPECT_THAT(h3mindex({"query", "rule", "lock-cycle"}).out, testing::HasSubstr("two-rivers-broken.h3m"));
  EXPECT_TRUE(read("maps.db") == before);
}

TEST_F(StoredIndex, AnUpdateRedoesItsRowsAndErrorsAndKeepsTheUsersTable) {
  add_unchanged_samples();
  index::Connection(path() / "maps.db", index::Connection::Mode::existing)
      .execute(
          "UPDATE stored_maps SET name = 'Misread'; UPDATE stored_parts SET error = 'out of memory' WHERE number = 2");
  const Outcome outcome = h3mindex({"update", "maps"});
  EXPECT_EQ(outcome.err, "maps.db: 4 maps; 0 files added, 3 read again, 0 removed, 0 unchanged\n");
  EXPECT_THAT(ask("SELECT count(*), total(stars) = 17 FROM rated"), testing::ElementsAre("4|1"));
  EXPECT_THAT(ask("PRAGMA journal_mode"), testing::ElementsAre("delete"));
}

}  // namespace
}  // namespace h3m::test
