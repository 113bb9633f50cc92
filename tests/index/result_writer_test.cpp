#include "h3m/index/detail/query/result_writer.hpp"

#include <gtest/gtest.h>

namespace h3m::test {
namespace {

using index::ResultFormat;
using index::Value;

std::string written(index::ResultStyle style, const std::vector<std::vector<Value>>& rows,
                    const std::vector<std::string>& columns = {"name", "size"}) {
  std::string text;
  index::ResultWriter writer(columns, style, [&](std::string_view part) { text += part; });
  for (const auto& row : rows) writer.add(row);
  writer.finish();
  return text;
}

TEST(ResultWriter, ATableAlignsWideCharactersAndNumbers) {
  EXPECT_EQ(written({}, {{"龙之门", 36}, {"Остров", 108}, {"a\nb\x1B", Value()}}),
            "name      size\n"
            "--------  ----\n"
            "龙之门      36\n"
            "Остров     108\n"
            "a\\nb\\x1B\n");
  EXPECT_EQ(written({.widest_cell = 7}, {{"Much too long", 1.5}}), "name     size\n-------  ----\nMuch...   1.5\n");
}

TEST(ResultWriter, CsvCellsAreNeverFormulas) {
  EXPECT_EQ(written({ResultFormat::csv},
                    {{"=1+1", -5}, {" @SUM(A1)", "-5"}, {"\t+1", "a;b"}, {"say \"hi\",\r\nBob", Value()}, {"", "a=b"}}),
            "name,size\n'=1+1,-5\n' @SUM(A1),'-5\n\"'\t+1\",\"a;b\"\n\"say \"\"hi\"\",\nBob\",\n\"\",a=b\n");
}

TEST(ResultWriter, JsonKeepsTypesAndEveryColumn) {
  EXPECT_EQ(written({ResultFormat::jsonl}, {{"a\"", 1, 0.5, Value()}}, {"x", "x", "x", "y"}),
            "{\"x\":\"a\\\"\",\"x_2\":1,\"x_3\":0.5,\"y\":null}\n");
  EXPECT_EQ(written({ResultFormat::json}, {{"a", 1}, {"b", 2}}),
            "[\n  {\"name\": \"a\", \"size\": 1},\n  {\"name\": \"b\", \"size\": 2}\n]\n");
}

TEST(ResultWriter, MarkdownCellsStayInTheirColumn) {
  EXPECT_EQ(written({ResultFormat::markdown}, {{"a|*b*", 1}}), "| name | size |\n|---|---|\n| a\\|\\*b\\* | 1 |\n");
}

TEST(ResultWriter, NoRowsIsStillWellFormed) {
  EXPECT_EQ(written({ResultFormat::json}, {}), "[]\n");
  EXPECT_EQ(written({ResultFormat::jsonl}, {}), "");
  EXPECT_EQ(written({ResultFormat::csv}, {}), "name,size\n");
}

}  // namespace
}  // namespace h3m::test
