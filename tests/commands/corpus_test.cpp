#include <gmock/gmock.h>

#include <map>

#include "h3m/format/detail/json_value.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

/// The lines that a command prints for folders of the corpus, by their path within it.
std::map<std::string, JsonValue> corpus_lines(std::vector<std::string> command,
                                              std::initializer_list<const char*> folders) {
  for (const char* folder : folders) command.push_back(corpus_folder() / folder);
  std::map<std::string, JsonValue> lines;
  for (const std::string& line : lines_of(Scratch().run(command).out)) {
    const JsonValue json = parse_json(as_bytes(line));
    lines[std::filesystem::path(json.find("path")->text).lexically_relative(corpus_folder())] = json;
  }
  return lines;
}

void expect_all_ok(const std::vector<std::string>& options) {
  std::vector<std::string> command{"h3mroundtrip", "--format", "jsonl"};
  command.insert(command.end(), options.begin(), options.end());
  const auto lines = corpus_lines(command, {"maps", "official", "campaigns"});
  EXPECT_EQ(lines.size(), corpus_table("maps.tsv").size() + corpus_table("campaigns.tsv").size());
  for (const auto& [path, line] : lines) EXPECT_EQ(line.find("status")->text, "ok") << path;
}

TEST(RealFiles, SurviveBeingReadAndWritten) {
  SKIP_WITHOUT_CORPUS();
  expect_all_ok({});
}

TEST(RealFiles, SurviveJsonDownToTheCompressedBytes) {
  SKIP_WITHOUT_CORPUS();
  expect_all_ok({"--via", "json", "--exact"});
}

TEST(RealFiles, ThatAreDamagedAreUnreadableWithACause) {
  SKIP_WITHOUT_CORPUS();
  const auto lines = corpus_lines({"h3mroundtrip", "--format", "jsonl"}, {"damaged"});
  EXPECT_FALSE(lines.empty());
  for (const auto& [path, line] : lines) {
    ASSERT_EQ(line.find("status")->text, "unreadable") << path;
    EXPECT_THAT(line.find("error")->text, testing::HasSubstr("byte"));
  }
}

TEST(RealFiles, HaveTheCountsOfTheAnswerKey) {
  SKIP_WITHOUT_CORPUS();
  const auto lines = corpus_lines({"h3m", "info", "--format", "jsonl"}, {"maps", "official"});
  for (const auto& row : corpus_table("maps.tsv")) {
    const JsonValue& line = lines.at(row.at("file"));
    for (const char* column : {"format", "sub_version", "size", "levels", "templates", "objects", "towns", "heroes",
                               "monsters", "timed_events", "rumors"}) {
      const JsonValue& value = *line.find(column);
      EXPECT_EQ(value.type == JsonValue::Type::integer ? std::to_string(value.integer) : value.text, row.at(column))
          << row.at("file") << ": " << column;
    }
  }
}

}  // namespace
}  // namespace h3m::test
