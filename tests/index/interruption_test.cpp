#include <gmock/gmock.h>

#include <csignal>
#include <random>

#include "h3m/format/map_file.hpp"
#include "index/answers.hpp"
#include "index/collection.hpp"
#include "support/packs.hpp"
#include "support/varied_map.hpp"

namespace h3m::test {
namespace {

using index::Connection;

class Interruption : public testing::Test, public Collection {
 protected:
  Interruption() {
    add_maps(0, 80, 0);
    std::vector<PackFile> members;
    for (int seed = 60; seed < 140; ++seed) {
      members.push_back({std::to_string(seed) + ".h3m", std::string(as_chars(write_map(varied_map(seed))))});
    }
    write("maps/5.zip", zip_of(members));
  }

  void add_maps(int first, int last, int seed_offset) const {
    for (int name = first; name < last; ++name) add(std::to_string(name) + ".h3m", varied_map(name + seed_offset));
  }

  /// Every row of every table. The full-text index is listed by its words, since its pages follow the commits.
  [[nodiscard]] std::vector<std::string> dump(const std::string& file) const {
    Connection index(path() / file, Connection::Mode::existing);
    index.execute("CREATE VIRTUAL TABLE temp.words USING fts5vocab (main, stored_words, instance)");
    std::vector<std::string> rows = rows_of(index, "SELECT * FROM words");
    for (const std::string& table :
         rows_of(index, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'stored_words*'")) {
      for (const std::string& row : rows_of(index, "SELECT * FROM " + table)) rows.push_back(table + row);
    }
    return rows;
  }

  void expect_valid() const {
    Connection index(path() / "maps.db", Connection::Mode::create);
    EXPECT_THAT(rows_of(index, "PRAGMA integrity_check"), testing::ElementsAre("ok"));
    EXPECT_THAT(rows_of(index, "PRAGMA foreign_key_check"), testing::IsEmpty());
    if (index.number("PRAGMA user_version") == 0) return;
    EXPECT_EQ(index.number("SELECT count(*) FROM maps m WHERE objects != (SELECT total(count) FROM object_counts WHERE "
                           "map_id = m.map_id)"),
              0);
  }

  /// Kills each run at a random moment, later and later, until one finishes. Returns the number of kills.
  int update_under_fire(std::mt19937& random) const {
    for (int kills = 0;; ++kills) {
      const double seconds = 0.002 + std::uniform_real_distribution(0.0, 0.008 * kills)(random);
      const Outcome outcome = run({"timeout", "--foreground", "--preserve-status", "-s", "KILL",
                                   std::to_string(seconds), "h3mindex", "update", "-j", "2", "maps"});
      expect_valid();
      if (outcome.status != 128 + SIGKILL) {
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return kills;
      }
    }
  }

  void expect_same_as_undisturbed() const {
    ASSERT_EQ(h3mindex({"update", "-j", "1", "--db", "calm.db", "maps"}).status, 0);
    EXPECT_TRUE(dump("maps.db") == dump("calm.db"));
  }
};

TEST_F(Interruption, KilledUpdatesEndInTheSameIndex) {
  const unsigned seed = std::random_device()();
  SCOPED_TRACE(seed);
  std::mt19937 random(seed);
  EXPECT_GT(update_under_fire(random), 0);
  expect_same_as_undisturbed();

  add_maps(0, 40, 1000);
  std::filesystem::remove(path() / "maps/5.zip");
  EXPECT_GT(update_under_fire(random), 0);
  expect_same_as_undisturbed();
  EXPECT_THAT(ask("SELECT count(*) FROM maps"), testing::ElementsAre("80"));
}

TEST_F(Interruption, AFullDiskLeavesAValidIndex) {
  for (const std::string blocks : {"8", "800", "2600"}) {
    const Outcome outcome = run({"sh", "-c", "trap '' XFSZ; ulimit -f " + blocks + "; h3mindex update maps"});
    EXPECT_EQ(outcome.status, 2) << blocks;
    EXPECT_THAT(outcome.err, testing::HasSubstr("maps.db: "));
    expect_valid();
  }
  EXPECT_EQ(h3mindex({"update", "maps"}).status, 0);
  expect_same_as_undisturbed();
}

}  // namespace
}  // namespace h3m::test
