#include "h3m/text/detail/json_writer.hpp"

#include <gtest/gtest.h>

#include <cmath>

namespace h3m {
namespace {

TEST(JsonWriter, CompactValuesMakeJsonLines) {
  JsonWriter json;
  json.begin_object().field("name", "a\"b").field("size", std::uint8_t{72}).field("two", true).end_object();
  json.begin_array().value(INT64_MIN).value(0.25).value(std::nan("")).value(std::optional<int>()).end_array();
  EXPECT_EQ(json.text(), "{\"name\":\"a\\\"b\",\"size\":72,\"two\":true}\n[-9223372036854775808,0.25,null,null]\n");
}

TEST(JsonWriter, AnIndentedDocumentKeepsChosenPartsOnOneLine) {
  JsonWriter json(JsonWriter::Style::indented);
  json.begin_object().key("at").begin_object(JsonWriter::Layout::one_line).field("x", 1);
  json.key("inner").begin_array().value(2).value(3).end_array().end_object();
  json.key("none").begin_array().end_array();
  json.key("rows").begin_array().value(std::vector<int>{4, 5}).null().end_array().end_object();
  EXPECT_EQ(json.text(), R"({
  "at": {"x": 1, "inner": [2, 3]},
  "none": [],
  "rows": [
    [4, 5],
    null
  ]
}
)");
}

TEST(JsonWriter, WritingGoesOnAfterTheTextIsTaken) {
  JsonWriter json;
  EXPECT_EQ(json.begin_array().value(1).take(), "[1");
  EXPECT_EQ(json.value(2).end_array().take(), ",2]\n");
}

}  // namespace
}  // namespace h3m
