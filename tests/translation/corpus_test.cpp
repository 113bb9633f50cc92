#include <gmock/gmock.h>

#include "h3m/format/fields.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/translation/detail/check.hpp"
#include "h3m/translation/detail/filled_export.hpp"
#include "h3m/translation/detail/translated_map.hpp"
#include "h3m/translation/detail/vcmi/conversion.hpp"
#include "h3m/translation/detail/vcmi/keys.hpp"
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

TEST(TranslationCorpus, AVcmiExportImportsWithoutAChange) {
  SKIP_WITHOUT_CORPUS();
  for_each_real_file([](const InputFile& input) {
    Document document = load_document(input);
    const std::string json = detail::write_vcmi(detail::export_vcmi(document, "a").texts);
    const detail::VcmiImport keyed = detail::import_vcmi(document, "a", detail::read_vcmi(as_bytes(json)));
    EXPECT_THAT(keyed.problems, testing::IsEmpty());
    EXPECT_EQ(keyed.unchanged, keyed.keys);
    EXPECT_THAT(import_strings(document, keyed.file).problems, testing::IsEmpty());
    EXPECT_TRUE(as_chars(file_of(document)) == as_chars(input.content.bytes()));
  });
}

TEST(TranslationCorpus, EveryKeyOfRealModsComesOut) {
  SKIP_WITHOUT_CORPUS();
  const std::filesystem::path samples = corpus_folder() / ".." / "cases" / "translations";
  if (!exists(samples)) GTEST_SKIP() << "no samples of VCMI's translation files beside the corpus";
  const auto keys_of = [](const auto& entries) {
    std::vector<std::string> keys;
    keys.reserve(entries.size());
    for (const auto& entry : entries) keys.push_back(entry.first);
    return keys;
  };
  for (const auto& [json, file, path] :
       {std::array{"arrogance.czech.json", "maps/sod/01cceb38d2a0.h3m", "Arrogance.h3m"},
        std::array{"festival.ukrainian.json", "campaigns/a99be2d744b0.h3c", "FESTIVAL.H3C"}}) {
    const Document document = load_document(to_utf8(corpus_folder() / file));
    const detail::VcmiFile sample = detail::read_vcmi(as_bytes(file_content(samples / json)));
    const std::string name = detail::vcmi_name(path);
    EXPECT_EQ(keys_of(detail::export_vcmi(document, name).texts), keys_of(sample.entries));
    const detail::TranslationCheck check = detail::check_vcmi(document, sample, {name}).check;
    EXPECT_EQ(check.translated, sample.entries.size());
    EXPECT_THAT(check.problems, testing::IsEmpty());
  }
}

TEST(TranslationCorpus, ATranslatedMapGivesAPoFileThatRestoresItsTexts) {
  SKIP_WITHOUT_CORPUS();
  std::size_t pairs = 0;
  for (const auto& row : corpus_table("pairs.tsv")) {
    if (row.at("kind") != "translation") continue;
    SCOPED_TRACE(row.at("new"));
    ++pairs;
    Document document = load_document(to_utf8(corpus_folder() / row.at("old")));
    const Document translated = load_document(to_utf8(corpus_folder() / row.at("new")));
    const PoFile recovered = detail::recover_translation(document, translated, {}, "").file;
    const std::string po = write_po(detail::export_with_translation(document, recovered, {}).file);
    const Outcome msgfmt = Scratch().run({"msgfmt", "--check", "-o", "out.mo", "-"}, po);
    EXPECT_EQ(msgfmt.status, 0) << msgfmt.err;

    EXPECT_EQ(import_strings(document, read_po(as_bytes(po))).fuzzy, 0U);
    // The pairs have all their objects in the same places, so the contexts say what belongs together.
    std::map<std::string, std::string> wanted;
    for (const PoEntry& entry : export_strings(translated).entries) wanted[entry.context] = entry.source;
    for (const PoEntry& entry : export_strings(document).entries) {
      if (const auto found = wanted.find(entry.context); found != wanted.end()) {
        EXPECT_EQ(entry.source, found->second) << entry.context;
      }
    }
  }
  EXPECT_GT(pairs, 0U);
}

}  // namespace
}  // namespace h3m::test
