#include "h3m/index/detail/query/text_functions.hpp"

#include <gmock/gmock.h>
#include <re2/re2.h>

#include <random>
#include <string>
#include <vector>

#include "index/answers.hpp"
#include "index/collection.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

class TextFunctions : public testing::Test {
 protected:
  TextFunctions() { index::detail::add_text_functions(connection); }

  /// The first row, or the error.
  template <class... Texts>
  std::string value_of(const std::string& expression, const Texts&... texts) try {
    index::Statement statement = connection.prepare("SELECT " + expression);
    return rows_of(statement.with(std::string_view(texts)...)).at(0);
  } catch (const index::SqlError& error) {
    return error.what();
  }

  bool matches(std::string_view text, std::string_view pattern) {
    const std::string answer = value_of("? REGEXP ?", text, pattern);
    EXPECT_THAT(answer, testing::AnyOf("0", "1")) << pattern;
    return answer == "1";
  }

  index::Connection connection;
};

std::string random_text_of(const std::vector<std::string>& pieces, std::mt19937& random) {
  std::string text;
  for (std::size_t count = random() % 6; count > 0; --count) text += pieces[random() % pieces.size()];
  return text;
}

TEST_F(TextFunctions, LikeIgnoresCaseInEveryAlphabet) {
  EXPECT_EQ(value_of("'Остров Ёж' LIKE '%остров _Ж', 'ŁÓDŹ' LIKE 'łódź', 'ΟΔΟΣ' LIKE 'οδος', 'IŞIK' LIKE 'ışık'"),
            "1|1|1|1");
  EXPECT_EQ(value_of("'Остров' LIKE 'остро', 'Łódź' LIKE 'lodz', '龙' LIKE '__', 'Остров' NOT LIKE 'О%'"), "0|0|0|0");
  EXPECT_EQ(value_of("NULL LIKE 'a', 'a' LIKE NULL, 'a' LIKE 'a' ESCAPE NULL, 15 LIKE '1_'"), "NULL|NULL|NULL|1");
}

TEST_F(TextFunctions, LikeAndNocaseAgreeOnEveryLetter) {
  EXPECT_THAT(rows_of(connection, R"(
      WITH RECURSIVE codes (n) AS (SELECT 65 UNION ALL SELECT n + 1 FROM codes WHERE n < 0x2FFF),
        letters (c, small) AS (SELECT char(n), lower(upper(char(n))) FROM codes)
      SELECT c FROM letters WHERE NOT (c LIKE small AND small LIKE c AND c = small COLLATE NOCASE))"),
              testing::IsEmpty());
}

TEST_F(TextFunctions, TheEscapeCharacterKeepsItsCase) {
  EXPECT_EQ(value_of("'Ж 5%' LIKE 'ж 5Я%' ESCAPE 'Я', 'Ж 55' LIKE 'ж 5Я%' ESCAPE 'Я', 'ЯЯ' LIKE 'я%' ESCAPE 'Я'"),
            "1|0|1");
  EXPECT_EQ(value_of("'a' LIKE 'a' ESCAPE 'ab'"), "ESCAPE expression must be a single character");
}

TEST_F(TextFunctions, OnAsciiTheyAnswerAsSqliteDoes) {
  index::Connection plain;
  const std::string_view sql =
      "SELECT ?1 LIKE ?2, ?1 LIKE ?2 ESCAPE ?3, lower(?1), upper(?1), ?1 < ?2 COLLATE NOCASE, ?1 = ?2 COLLATE NOCASE";
  index::Statement theirs = plain.prepare(sql);
  index::Statement ours = connection.prepare(sql);
  const std::vector<std::string> letters{"a", "A", "Z", "%", "%", "_", "\\", "["};
  std::mt19937 random(1);
  for (int round = 0; round < 5000; ++round) {
    const std::string text = random_text_of(letters, random);
    const std::string pattern = random_text_of(letters, random);
    const std::string& escape = letters[random() % letters.size()];
    ASSERT_EQ(rows_of(ours.with(text, pattern, escape)), rows_of(theirs.with(text, pattern, escape)))
        << text << " LIKE " << pattern << " ESCAPE " << escape;
  }
}

TEST_F(TextFunctions, LowerAndUpper) {
  EXPECT_EQ(value_of("lower('ЇЖАК Čech ΟΔΟΣ ΣΑ İ 龙'), upper('їжак čech οδος straße ı'), lower(NULL), upper(12)"),
            "їжак čech οδος σα i 龙|ЇЖАК ČECH ΟΔΟΣ STRAßE I|NULL|12");
  EXPECT_EQ(value_of("hex(lower(CAST(x'41FFD0' AS TEXT))), typeof(lower(''))"), "61FFD0|text");
}

TEST_F(TextFunctions, NocaseComparesSortsAndGroups) {
  connection.execute("CREATE TABLE t (a); INSERT INTO t VALUES ('Яма'), ('берег'), ('Ад'), ('яма')");
  EXPECT_THAT(
      rows_of(connection, "SELECT lower(a), count(*) FROM t GROUP BY a COLLATE NOCASE ORDER BY a COLLATE NOCASE"),
      testing::ElementsAre("ад|1", "берег|1", "яма|2"));
}

TEST_F(TextFunctions, AJoinFindsEqualTextsOfDifferentSizes) {
  connection.execute(
      "CREATE TABLE small (a); CREATE TABLE large (a);"
      "INSERT INTO small VALUES ('ışık'); INSERT INTO large VALUES ('IŞIK')");
  EXPECT_EQ(value_of("count(*) FROM small JOIN large ON small.a = large.a COLLATE NOCASE"), "1");
}

TEST_F(TextFunctions, RegexpFindsAPartAndMindsCase) {
  EXPECT_TRUE(matches("Большой Остров", "Остр.в$"));
  EXPECT_FALSE(matches("Большой Остров", "остров"));
  EXPECT_TRUE(matches("Большой Остров", "(?i)остров"));
  EXPECT_TRUE(matches("巨龙", R"(^\p{Han}{2}$)"));
  EXPECT_EQ(value_of("NULL REGEXP 'a', 'a' REGEXP NULL, 108 REGEXP '^1\\d+$', '' REGEXP ''"), "NULL|NULL|1|1");
}

TEST_F(TextFunctions, RegexpClassesKnowEveryAlphabet) {
  EXPECT_TRUE(matches("Żółw\u00A0５", R"(^\w+\s\d$)"));
  EXPECT_TRUE(matches("Жук-1", R"(^[[:upper:]][^\W\d]+[\w-]+$)"));
  EXPECT_FALSE(matches("Жук", R"(\W|[[:^alpha:]]|[^\S])"));
  EXPECT_TRUE(matches(R"(\w])", R"(^\Q\w\E[]]$)"));
  EXPECT_TRUE(matches(R"(\w)", R"(^\\w$)"));
}

TEST_F(TextFunctions, RegexpFindsTheEndsOfWordsInEveryAlphabet) {
  EXPECT_TRUE(matches("«маг»", R"(\bмаг\b)"));
  EXPECT_FALSE(matches("магия бумаг", R"(\bмаг\b)"));
  EXPECT_TRUE(matches("бумага", R"(\Bмаг\B)"));
  EXPECT_FALSE(matches("café", R"(caf\b)"));
  EXPECT_TRUE(matches("раз\nДВА", R"((?im)^\b(?P<word>два|три)\b$)"));
}

TEST_F(TextFunctions, RegexpAnswersTheSameInCyrillicAsInLatin) {
  const auto in_cyrillic = [](const std::string& text) {
    std::string result;
    for (const char letter : text) result += letter == 'q' ? "ж" : std::string(1, letter);
    return result;
  };
  std::mt19937 random(1);
  for (int round = 0; round < 300; ++round) {
    const std::string pattern =
        random_text_of({"q", "q+", "\\b", "\\B", " ", ".", "[^q]", "(q| )", "q{2}", "\\x20?", "^", "$", "|"}, random);
    for (int texts = 0; texts < 10; ++texts) {
      const std::string text = random_text_of({"q", "q", " ", "\n"}, random);
      ASSERT_EQ(matches(in_cyrillic(text), in_cyrillic(pattern)), re2::RE2::PartialMatch(text, pattern))
          << '"' << text << "\" " << pattern;
    }
  }
}

TEST_F(TextFunctions, RegexpEndsWhereBacktrackingWouldNot) {
  const std::string text(100'000, 'a');
  EXPECT_FALSE(matches(text + '!', "^(a+)+$"));
  EXPECT_FALSE(matches(text, R"((a|aa)+\ba)" + std::string(20, 'a') + R"(\Bb?\b\B)"));
}

TEST_F(TextFunctions, ABadPatternSaysWhatIsWrong) {
  EXPECT_EQ(value_of(R"('a' REGEXP '(\w')"), R"(bad pattern '(\w' for REGEXP: missing ): (\w)");
  EXPECT_THAT(value_of("'a' REGEXP '*a'"), HasSubstr("no argument for repetition operator: *"));
  EXPECT_THAT(value_of("'a' REGEXP 'a(?!b)'"), HasSubstr("there is no lookahead or lookbehind"));
  EXPECT_THAT(value_of(R"('a' REGEXP '(a)\1')"), HasSubstr("there are no back references"));
  EXPECT_THAT(value_of(R"('a' REGEXP '\w{1000}')"), HasSubstr("it is too large"));
}

/// The user's tables are made with SQLite's own functions, as in the sqlite3 shell.
class UsersIndexes : public testing::Test, public Collection {
 protected:
  UsersIndexes() {
    add("a.h3m", map_named("Остров"));
    update();
  }

  void make(const std::string& sql) const {
    index::Connection(path() / "maps.db", index::Connection::Mode::existing).execute(sql);
  }

  void make_notes(const std::string& definition) const {
    make("DROP TABLE IF EXISTS notes;" + definition +
         "; INSERT INTO notes (name) VALUES ('Анна'), ('Иван'), ('Яна'), ('Юра'), ('Эдик'), ('борис'), ('иван')");
  }

  [[nodiscard]] std::string answer(const std::string& sql) const {
    const Outcome outcome = h3mindex({"query", "--format", "csv", sql});
    return outcome.out.substr(outcome.out.find('\n') + 1) + outcome.err;
  }
};

TEST_F(UsersIndexes, NoIndexOnLetterCaseMakesAQueryMissRows) {
  for (const std::string definition : {
           "CREATE TABLE notes (name TEXT); CREATE INDEX i ON notes (name COLLATE NOCASE)",
           "CREATE TABLE notes (name TEXT COLLATE nocase UNIQUE)",
           "CREATE TABLE notes (name TEXT COLLATE NOCASE PRIMARY KEY) WITHOUT ROWID",
           "CREATE TABLE notes (name TEXT); CREATE INDEX i ON notes (lower(name))",
           "CREATE TABLE notes (name TEXT); CREATE INDEX i ON notes (name) WHERE name LIKE 'и%'",
           "CREATE TABLE notes (name TEXT, small AS (lower(name))); CREATE INDEX i ON notes (small)",
           "CREATE TABLE notes (name TEXT); CREATE INDEX i ON notes (name)",
       }) {
    make_notes(definition);
    const std::string before = read("maps.db");
    EXPECT_EQ(answer("SELECT (SELECT count(*) FROM notes WHERE name = 'ИВАН' COLLATE NOCASE),"
                     " (SELECT count(*) FROM notes WHERE lower(name) = 'иван'),"
                     " (SELECT count(*) FROM notes WHERE name LIKE 'и%')"),
              "2,2,2\n")
        << definition;
    EXPECT_EQ(answer("PRAGMA integrity_check"), "ok\n") << definition;
    EXPECT_TRUE(read("maps.db") == before);
  }
}

TEST_F(UsersIndexes, ViewsRowidsAndCollationsOfSuchATableStay) {
  make_notes("CREATE TABLE notes (name TEXT COLLATE NOCASE UNIQUE)");
  make("DELETE FROM notes WHERE rowid = 1; create view ivans as SELECT rowid AS id FROM notes WHERE name = 'ИВАН'");
  EXPECT_EQ(answer("SELECT id FROM ivans ORDER BY id"), "2\n7\n");
  EXPECT_THAT(answer("SELECT name FROM main.notes"), HasSubstr("write notes alone"));
}

TEST_F(UsersIndexes, AnIndexOnAStoredTableMissesNothingEither) {
  make("CREATE INDEX mine ON stored_maps (lower(name))");
  EXPECT_EQ(answer("SELECT name FROM maps WHERE lower(name) = 'остров'"), "Остров\n");
}

TEST_F(UsersIndexes, TheIndexItselfNeedsNoCopies) {
  EXPECT_EQ(answer("SELECT name, (SELECT count(*) FROM sqlite_temp_schema) FROM maps WHERE name LIKE '%остров%'"),
            "Остров,0\n");
}

}  // namespace
}  // namespace h3m::test
