#include <gmock/gmock.h>

#include "h3m/format/fields.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/translation/export.hpp"
#include "h3m/translation/import.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"
#include "translation/documents.hpp"

namespace h3m::test {
namespace {

/// Calls `check` with each sound map and campaign.
void for_each_real_file(const std::function<void(const InputFile&)>& check) {
  std::size_t count = 0;
  for (const char* table : {"maps.tsv", "campaigns.tsv"}) {
    for (const auto& row : corpus_table(table)) {
      SCOPED_TRACE(row.at("file"));
      check(open_input(to_utf8(corpus_folder() / row.at("file"))));
      ++count;
    }
  }
  EXPECT_GT(count, 0U);
}

std::vector<Map*> maps_in(Document& document) {
  if (auto* map = std::get_if<Map>(&document.content)) return {map};
  std::vector<Map*> maps;
  for (Map& map : std::get<Campaign>(document.content).maps) maps.push_back(&map);
  return maps;
}

/// Empties what players read, and counts how much of it is neither blank nor marked as translated.
struct ProseEraser : FieldEditor {
  void text(const Field& field, Text& text) override {
    if (field.use != Use::prose) return;
    if (text.find_first_not_of(" \t\r\n") != Text::npos && !text.starts_with("[x]")) ++untranslated;
    text.clear();
  }
  std::size_t untranslated = 0;
};

TEST(TranslationCorpus, ExportThenImportChangesNoByte) {
  SKIP_WITHOUT_CORPUS();
  for_each_real_file([](const InputFile& input) {
    Document document = load_document(input);
    PoFile file = exported(document);
    EXPECT_THAT(import_strings(document, file).problems, testing::IsEmpty());
    for (PoEntry& entry : file.entries) entry.translation = entry.source;
    EXPECT_EQ(import_strings(document, file).translated, file.entries.size());
    EXPECT_TRUE(as_chars(file_of(document)) == as_chars(input.content.bytes()));
  });
}

TEST(TranslationCorpus, AFullTranslationReachesAllProseAndNothingElse) {
  SKIP_WITHOUT_CORPUS();
  for_each_real_file([](const InputFile& input) {
    Document before = load_document(input);
    Document after = before;
    PoFile file = exported(before);
    for (PoEntry& entry : file.entries) entry.translation = "[x]" + std::to_string(entry.line);
    EXPECT_THAT(import_strings(after, file).problems, testing::IsEmpty());
    const std::vector<Map*> originals = maps_in(before);
    const std::vector<Map*> results = maps_in(after);
    for (std::size_t i = 0; i < results.size(); ++i) {
      ProseEraser eraser;
      edit_fields(*results[i], eraser);
      EXPECT_EQ(eraser.untranslated, 0U);
      edit_fields(*originals[i], eraser);
      EXPECT_TRUE(write_map_data(*results[i]) == write_map_data(*originals[i]));
    }
  });
}

/// In one file, since starting msgfmt takes longer than checking a map.
TEST(TranslationCorpus, MsgfmtAcceptsEveryExport) {
  SKIP_WITHOUT_CORPUS();
  PoFile all{.project = "All maps", .language = "en"};
  for_each_real_file([&](const InputFile& input) {
    for (PoEntry& entry : export_strings(load_document(input), {.editor_names = true}).entries) {
      entry.context += " in " + input.path;
      all.entries.push_back(std::move(entry));
    }
  });
  const Outcome msgfmt = Scratch().run({"msgfmt", "--check", "-o", "out.mo", "-"}, write_po(all));
  EXPECT_EQ(msgfmt.status, 0);
  EXPECT_EQ(msgfmt.err, "");
}

}  // namespace
}  // namespace h3m::test
