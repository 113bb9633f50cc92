#include "h3m/index/detail/store/database.hpp"

#include <gmock/gmock.h>

#include "h3m/index/detail/store/migrations.hpp"
#include "h3m/index/detail/store/update_lock.hpp"
#include "index/answers.hpp"
#include "index/collection.hpp"

namespace h3m::test {
namespace {

using index::Connection;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

class Database : public testing::Test, public Collection {
 protected:
  Database() { add("a.h3m", map_named("Alpha")); }

  [[nodiscard]] Connection connect() const { return {path() / "maps.db", Connection::Mode::create}; }

  [[nodiscard]] std::vector<std::string> listing() const { return lines_of(run({"ls"}).out); }

  void expect_refused_untouched(const std::string& reason) const {
    const std::string before = read("maps.db");
    for (const auto& command :
         {std::vector<std::string>{"update", "maps"}, {"query", "SELECT 1"}, {"dupes"}, {"forget", "maps"}}) {
      const Outcome outcome = h3mindex(command);
      EXPECT_EQ(outcome.status, 2);
      EXPECT_THAT(outcome.err, HasSubstr("maps.db: " + reason));
    }
    EXPECT_TRUE(read("maps.db") == before);
    EXPECT_THAT(listing(), UnorderedElementsAre("maps", "maps.db"));
  }
};

TEST_F(Database, ANewerIndexIsRefused) {
  update();
  connect().execute("PRAGMA user_version = 999");
  expect_refused_untouched("the index is from a newer release");
}

TEST_F(Database, AnotherProgramsDatabaseIsRefused) {
  connect().execute("PRAGMA journal_mode = WAL; CREATE TABLE maps (path)");
  expect_refused_untouched("this is an SQLite database, but not an index");
}

TEST_F(Database, AnotherKindOfFileIsRefused) {
  write("maps.db", "My notes");
  expect_refused_untouched("this is not an index");
}

TEST_F(Database, ReadingMakesNoIndex) {
  EXPECT_THAT(h3mindex({"search", "dragon"}).err, HasSubstr("maps.db: there is no index here"));
  EXPECT_THAT(listing(), ElementsAre("maps"));
}

TEST_F(Database, NoSideFileStays) {
  write("maps.db", "");
  h3mindex({"update", "maps"});
  EXPECT_EQ(h3mindex({"query", "formats"}).status, 0);
  EXPECT_THAT(listing(), UnorderedElementsAre("maps", "maps.db"));
}

TEST_F(Database, NoNameOfAFileIsSpecial) {
  for (const std::string name : {":memory:", "file:a?mode=memory#%41", "карты.db"}) {
    EXPECT_EQ(h3mindex({"update", "--db", name, "maps"}).status, 0);
    EXPECT_TRUE(exists(path() / name)) << name;
  }
}

TEST_F(Database, AnOlderIndexIsMigratedByAnUpdateAndKeepsWhatUsersAdded) {
  {
    Connection old = connect();
    index::detail::migrate(old, detail::index_migrations().first(1));
    old.execute(
        "CREATE TABLE ratings (name, stars); INSERT INTO ratings VALUES ('Alpha', 5);"
        "CREATE VIEW best AS SELECT path, stars FROM maps JOIN ratings USING (name)");
  }
  EXPECT_THAT(h3mindex({"query", "formats"}).err, HasSubstr("from an older release"));
  update();
  update({.force = true});
  EXPECT_THAT(ask("SELECT * FROM best"), ElementsAre("maps/a.h3m|5"));
  EXPECT_EQ(open().number("PRAGMA user_version"), index::schema_version());
}

TEST(Migrations, RunAllOrNone) {
  const std::vector<detail::EmbeddedFile> steps{
      {"1", "CREATE TABLE a (x)"}, {"2", "CREATE TABLE b (x)"}, {"3", "CREATE TABLE a (x)"}};
  Connection connection;
  index::detail::migrate(connection, std::span(steps).first(1));
  EXPECT_THROW(index::detail::migrate(connection, steps), index::SqlError);
  EXPECT_THAT(rows_of(connection, "SELECT name, user_version FROM sqlite_schema, pragma_user_version"),
              ElementsAre("a|1"));
}

TEST_F(Database, ASecondUpdaterIsToldOrWaits) {
  std::optional<index::detail::UpdateLock> first(std::in_place, path() / "maps.db", nullptr);
  const Outcome second = h3mindex({"update", "--no-wait", "maps"});
  EXPECT_EQ(second.status, 2);
  EXPECT_THAT(second.err, HasSubstr("maps.db: another update of this index is running"));
  EXPECT_EQ(update({.should_wait =
                        [&] {
                          first.reset();
                          return true;
                        }})
                .added,
            1U);
  EXPECT_FALSE(first.has_value());
}

}  // namespace
}  // namespace h3m::test
