#include <gmock/gmock.h>

#include <filesystem>
#include <optional>

#include "h3m/index/detail/store/database.hpp"
#include "index/answers.hpp"
#include "index/collection.hpp"
#include "support/privileges.hpp"

namespace h3m::test {
namespace {

class Journal : public testing::Test, public Collection {
 protected:
  Journal() {
    add("a.h3m", map_named("Alpha"));
    update();
    add("b.h3m", map_named("Beta"));
  }

  [[nodiscard]] index::Connection other_program() const {
    return {path() / "maps.db", index::Connection::Mode::existing};
  }

  void expect_one_plain_file() const {
    EXPECT_THAT(lines_of(run({"ls"}).out), testing::UnorderedElementsAre("maps", "maps.db"));
    EXPECT_EQ(read("maps.db").substr(18, 2), "\1\1") << "WAL mode is 2";
  }

  /// Copies the files as they are in the middle of an update, which is what a kill leaves.
  void leave_a_killed_update() const {
    {
      index::Connection updater = index::open_for_writing(path() / "maps.db");
      updater.execute("CREATE TABLE committed (x)");
      run({"sh", "-c", "mkdir killed && cp maps.db* killed"});
    }
    run({"sh", "-c", "mv killed/* . && rmdir killed"});
    ASSERT_TRUE(exists(path() / "maps.db-wal"));
  }
};

TEST_F(Journal, AnyProgramReadsAnIndexInAReadOnlyFolder) {
  expect_one_plain_file();
  run({"chmod", "a-w", ".", "maps.db"});
  without_privileges([&] {
    EXPECT_EQ(other_program().number("SELECT count(*) FROM maps"), 1);
    EXPECT_EQ(h3mindex({"search", "Alpha"}).status, 0);
    EXPECT_THAT(h3mindex({"update", "maps"}).err,
                testing::HasSubstr("maps.db: the index cannot be written, because the folder is read-only"));
    EXPECT_THAT(h3mindex({"update", "--db", "new.db", "maps"}).err, testing::HasSubstr("the folder is read-only"));
  });
  run({"chmod", "u+w", "."});
}

TEST_F(Journal, AReaderWithoutWriteAccessLeavesNothingBehind) {
  for (const std::string mode : {"DELETE", "WAL"}) {
    other_program().execute("PRAGMA journal_mode = " + mode);
    run({"chmod", "a-w", "maps.db"});
    without_privileges([&] {
      EXPECT_EQ(h3mindex({"query", "formats"}).status, 0);
      EXPECT_THAT(h3mindex({"update", "maps"}).err, testing::HasSubstr("the file is read-only"));
    });
    EXPECT_THAT(lines_of(run({"ls"}).out), testing::UnorderedElementsAre("maps", "maps.db")) << mode;
    run({"chmod", "u+w", "maps.db"});
  }
}

TEST_F(Journal, SideFilesThatSuchAReaderLeftEarlierDoNotBlockAnUpdate) {
  other_program().execute("PRAGMA journal_mode = WAL");
  run({"chmod", "a-w", "maps.db"});
  without_privileges([&] { EXPECT_EQ(other_program().number("SELECT count(*) FROM maps"), 1); });
  run({"chmod", "u+w", "maps.db"});
  ASSERT_TRUE(exists(path() / "maps.db-shm"));
  without_privileges([&] { EXPECT_EQ(update().added, 1U); });
  expect_one_plain_file();
}

TEST_F(Journal, AnUpdateWaitsForAQueryThatIsUnderWay) {
  index::Connection reader = other_program();
  std::optional<index::Transaction> query(std::in_place, reader, index::Transaction::Kind::read);
  reader.number("SELECT count(*) FROM maps");
  const auto end_query = [&] {
    EXPECT_EQ(h3mindex({"query", "formats"}).status, 0);
    query.reset();
    return true;
  };
  EXPECT_EQ(update({.should_wait = end_query}).added, 1U);
  EXPECT_FALSE(query.has_value());
  expect_one_plain_file();
}

TEST_F(Journal, AReaderThatStartsDuringAnUpdateKeepsItsViewAndTidiesUp) {
  {
    index::Connection reader = open();
    std::optional<index::Transaction> query;
    std::int64_t maps_seen = 0;
    const auto start_query = [&](double, std::size_t) {
      if (query) return;
      query.emplace(reader, index::Transaction::Kind::read);
      maps_seen = reader.number("SELECT count(*) FROM maps");
      EXPECT_EQ(h3mindex({"query", "formats"}).status, 0);
    };
    EXPECT_TRUE(update({.walk = {.on_progress = start_query}}).left_in_wal_mode);
    EXPECT_EQ(reader.number("SELECT count(*) FROM maps"), maps_seen);
    EXPECT_EQ(open().number("SELECT count(*) FROM maps"), 2);
  }
  expect_one_plain_file();
}

TEST_F(Journal, TheNextCommandTidiesUpAfterAKilledUpdate) {
  leave_a_killed_update();
  EXPECT_EQ(h3mindex({"query", "SELECT * FROM committed"}).status, 0);
  expect_one_plain_file();
}

TEST_F(Journal, AnUpdateThatFailsLeavesOnePlainFile) {
  EXPECT_THROW(update({.walk = {.on_progress = [](double, std::size_t) { throw Error("stop"); }}}), Error);
  expect_one_plain_file();
}

}  // namespace
}  // namespace h3m::test
