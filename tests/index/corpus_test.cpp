#include <gmock/gmock.h>

#include <map>

#include "h3m/index/detail/families/families.hpp"
#include "index/answers.hpp"
#include "index/collection.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

namespace fs = std::filesystem;

void expect_maps_as_in_the_key(index::Connection& index) {
  index::Statement map = index.prepare("SELECT * FROM maps WHERE path = ?");
  for (const auto& row : corpus_table("maps.tsv")) {
    ASSERT_TRUE(map.with(row.at("file")).step()) << row.at("file");
    for (const auto& [column, expected] : row) {
      const bool is_unknown = expected.empty() && column != "sub_version";
      if (!map.find_column(column) || column == "file" || is_unknown) continue;
      EXPECT_EQ(map.text(*map.find_column(column)), expected) << row.at("file") << ' ' << column;
    }
  }
}

/// Of the objects with an entrance on the fuller map, the share that the other has in the same place.
double shared_objects(index::Connection& index, const std::string& one, const std::string& other) {
  index::Statement share = index.prepare(R"(
      WITH a AS (SELECT DISTINCT class_id, x, y, z FROM objects WHERE map_id = (SELECT map_id FROM maps WHERE path = ?)),
           b AS (SELECT DISTINCT class_id, x, y, z FROM objects WHERE map_id = (SELECT map_id FROM maps WHERE path = ?))
      SELECT (SELECT count(*) FROM (SELECT * FROM a INTERSECT SELECT * FROM b)) * 1.0
             / max((SELECT count(*) FROM a), (SELECT count(*) FROM b)))");
  share.with(one, other).step();
  return share.real(0);
}

void expect_true_families(index::Connection& index) {
  std::map<std::string, std::string> family_of;
  for (const index::Family& family : index::find_families(index)) {
    for (const index::Member& member : family.members) {
      family_of[member.path] = family.members.front().path;
      if (member.relationship.relation == index::Relation::revision && !member.path.ends_with(".h3c")) {
        EXPECT_GT(shared_objects(index, member.path, member.relative), 0.15) << member.path << ' ' << member.relative;
      }
    }
  }
  for (const auto& pair : corpus_table("pairs.tsv")) {
    const auto& [old_path, new_path] = std::tie(pair.at("old"), pair.at("new"));
    if (pair.at("kind") != "translation" && !old_path.ends_with(".h3c") &&
        shared_objects(index, old_path, new_path) <= 0.5)
      continue;
    EXPECT_TRUE(family_of.contains(old_path) && family_of[old_path] == family_of[new_path])
        << old_path << ' ' << new_path;
  }
}

/// The key gives the code page, which leaves only some languages. English is written in all of them.
void expect_languages_that_fit_the_key(index::Connection& index) {
  const std::map<std::string, std::string> languages{
      {"gbk", "en zh"}, {"shift_jis", "en ja"}, {"windows-1250", "en cs pl sk hu"}, {"windows-1251", "en ru uk"}};
  index::Statement map = index.prepare("SELECT language FROM maps WHERE path = ? AND description != ''");
  for (const auto& row : corpus_table("maps.tsv")) {
    if (!languages.contains(row.at("encoding")) || !map.with(row.at("file")).step()) continue;
    EXPECT_FALSE(map.is_null(0)) << row.at("file");
    EXPECT_THAT(languages.at(row.at("encoding")), testing::HasSubstr(std::string(map.text(0)))) << row.at("file");
  }
  EXPECT_LT(50 * index.number("SELECT count(*) FROM maps WHERE description != '' AND language IS NULL"),
            index.number("SELECT count(*) FROM maps WHERE description != ''"));
}

// One test, because indexing the corpus takes most of its time.
TEST(IndexOfTheCorpus, AgreesWithTheKeys) {
  SKIP_WITHOUT_CORPUS();
  const Collection collection;
  std::vector<std::string> command{"update"};
  for (const std::string folder : {"maps", "official", "campaigns", "damaged"}) {
    fs::create_directory_symlink(corpus_folder() / folder, collection / folder);
    command.push_back(folder);
  }
  ASSERT_EQ(collection.h3mindex(command).status, 1);
  index::Connection index = collection.open();

  expect_maps_as_in_the_key(index);
  expect_languages_that_fit_the_key(index);
  EXPECT_THAT(rows_of(index, "SELECT path FROM files WHERE (error IS NOT NULL) != (path GLOB 'damaged/*')"),
              testing::IsEmpty());
  EXPECT_EQ(index.number("SELECT count(error) FROM files"),
            std::distance(fs::directory_iterator(collection / "damaged"), {}));
  EXPECT_LE(fs::file_size(collection / "maps.db"), 3 * index.number("SELECT sum(size) FROM files"));
  expect_true_families(index);
}

}  // namespace
}  // namespace h3m::test
