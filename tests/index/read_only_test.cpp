#include "h3m/index/detail/query/read_only.hpp"

#include <gmock/gmock.h>

#include "h3m/index/detail/query/text_place.hpp"
#include "index/answers.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ReadOnly : public testing::Test {
 protected:
  ReadOnly() { sql.unguarded().execute("CREATE TABLE towns (name, owner); INSERT INTO towns VALUES ('Roc', 'Red')"); }

  /// "LINE:COLUMN: MESSAGE", or "runs".
  std::string verdict(std::string_view text) {
    try {
      index::Statement statement = sql.prepare(text);
      sql.for_each_row(statement, [](const index::Statement&) {}, std::chrono::milliseconds(200));
      return "runs";
    } catch (const index::SqlError& error) {
      if (!error.offset()) return error.what();
      const auto [line, column] = index::place_of(text, *error.offset());
      return std::to_string(line) + ':' + std::to_string(column) + ": " + error.what();
    }
  }

  index::ReadOnlyConnection sql{index::Connection()};
};

TEST_F(ReadOnly, RefusesAllButReading) {
  const Scratch scratch;
  const std::string other = (scratch / "other.db").string();
  for (const std::string& text : std::vector<std::string>{
           "DELETE FROM towns", "UPDATE towns SET name = 1", "WITH a AS (SELECT 1) INSERT INTO towns SELECT 1, 2",
           "DROP TABLE towns", "CREATE TEMP TABLE t (a)", "UPDATE sqlite_master SET name = 1", "BEGIN", "VACUUM",
           "VACUUM INTO '" + other + "'", "ATTACH '" + other + "' AS other", "PRAGMA user_version = 7",
           "PRAGMA writable_schema = ON", "PRAGMA journal_mode = OFF", "SELECT load_extension('none')"}) {
    EXPECT_THAT(verdict(text), HasSubstr("the query is read-only")) << text;
  }
  EXPECT_THAT(rows_of(sql.unguarded(), "SELECT *, (SELECT * FROM pragma_user_version) FROM towns"),
              ElementsAre("Roc|Red|0"));
  EXPECT_FALSE(exists(scratch / "other.db"));
}

TEST_F(ReadOnly, AllowsWhatOnlyReads) {
  EXPECT_EQ(verdict("-- Towns.\nSELECT * FROM towns; /* done */ ;\n"), "runs");
  EXPECT_EQ(verdict("SELECT value FROM json_each('[1]')"), "runs");
  EXPECT_EQ(verdict("PRAGMA table_info(towns)"), "runs");
  EXPECT_EQ(verdict("SELECT name FROM pragma_table_info('towns')"), "runs");
  EXPECT_EQ(verdict("EXPLAIN QUERY PLAN SELECT * FROM towns"), "runs");
}

TEST_F(ReadOnly, TakesExactlyOneStatement) {
  EXPECT_EQ(verdict("SELECT 1;\n DELETE FROM towns"), "2:2: only one statement can be run at a time");
  EXPECT_EQ(verdict("-- nothing"), "there is no SQL statement");
  EXPECT_EQ(verdict(""), "there is no SQL statement");
  EXPECT_EQ(verdict(std::string_view("SELECT 1\0 + 1", 13)), "1:9: SQL cannot hold a zero byte");
}

TEST_F(ReadOnly, StopsAtTheTimeLimitAndWorksOn) {
  EXPECT_EQ(verdict("WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n"),
            "the query ran for longer than the limit of 0.2 s");
  sql.unguarded().execute("DELETE FROM towns");
  EXPECT_EQ(verdict("SELECT * FROM towns"), "runs");
}

TEST_F(ReadOnly, AMistakeHasAPlaceAndAHint) {
  EXPECT_EQ(verdict("SELECT 'Замок', ownr\nFROM towns"), "1:17: no such column: ownr; did you mean \"owner\"?");
  EXPECT_EQ(verdict("-- A town.\nSELECT 'town' FROM town"), "2:20: no such table: town; did you mean \"towns\"?");
  EXPECT_EQ(verdict("SELECT 1 FROM towns WHERE owner = \"Red\""),
            "1:35: no such column: Red; text goes in 'single quotes'");
  EXPECT_EQ(verdict("SELECT 1 FROM\n"), "1:14: incomplete input");
  EXPECT_THAT(verdict("SELECT\u00A01"), HasSubstr("no-break space"));
  EXPECT_EQ(verdict("SELECT 1,, 2"), "1:10: near \",\": syntax error");
}

TEST(PointAt, CountsColumnsOfTheTerminal) {
  EXPECT_EQ(index::point_at("SELECT\n\t'龙', x\nFROM t", 15), " '龙', x\n       ^");
}

}  // namespace
}  // namespace h3m::test
