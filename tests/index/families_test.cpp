#include "h3m/index/detail/families/families.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>

#include "h3m/edit/blank_map.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/load.hpp"
#include "index/collection.hpp"
#include "support/locations.hpp"
#include "support/map_builder.hpp"
#include "support/stories.hpp"
#include "support/varied_map.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Families : public testing::Test, public Collection {
 protected:
  /// Each member after the first of its family as "b.h3m translation a.h3m".
  [[nodiscard]] std::vector<std::string> relations(index::Relation loosest = index::Relation::revision) const {
    update();
    index::Connection connection = open();
    const auto name = [&](const std::string& path) { return relative(path).substr(5); };
    std::vector<std::string> lines;
    for (const index::Family& family : index::find_families(connection, loosest)) {
      for (const index::Member& member : std::span(family.members).subspan(1)) {
        lines.push_back(name(member.path) + ' ' + std::string(to_string(*member.relationship.relation)) + ' ' +
                        name(member.relative));
      }
    }
    return lines;
  }

  /// One map, whose only long text is its description.
  static Map described(std::string_view description, Encoding encoding = Encoding::windows_1252) {
    Map map = varied_map(1);
    std::erase_if(map.objects, [](const Object& object) { return object.body.get<Sign>() != nullptr; });
    map.header.rumors.clear();
    map.header.description = encode(description, encoding);
    return map;
  }

  /// With every fifth object gone.
  static Map revised(Map map) {
    std::erase_if(map.objects, [count = 0](const Object&) mutable { return ++count % 5 == 0; });
    return map;
  }

  /// A map with some of a long row of mines, and nothing else.
  static Map stretch_of_mines(int first, int last) {
    MapBuilder map(blank_map(editions::sod, 72));
    for (int number = first; number < last; ++number) {
      map.with(number % 3 == 0 ? mine(Resource::ore) : monster(hydra), {number * number % 71, number / 6});
    }
    return map;
  }

  /// The paths of each family of the view, as "a.h3m b.h3m".
  [[nodiscard]] std::vector<std::string> stored_families() const {
    std::vector<std::string> families =
        ask("SELECT replace(group_concat(path, ' '), 'maps/', '') FROM (SELECT * FROM families ORDER BY path) "
            "GROUP BY family_id");
    std::sort(families.begin(), families.end());
    return families;
  }

  const Map original =
      described("The king of the north is dead, and you have to take the crown of the realm before your rivals do.");
};

TEST_F(Families, SaysWhichRelationHolds) {
  Map repacked = original;
  repacked.container.clear();
  std::reverse(repacked.objects.begin(), repacked.objects.end());
  add("a.h3m", original);
  add("b.h3m", original);
  add("c.h3m", repacked);
  add("d.h3m",
      described("A duel for two players: flag all of the mines in the valley, and hold the pass to win this game."));
  add("e.h3m", described("Король севера мёртв, и вы должны взять корону раньше соперников.", Encoding::windows_1251));
  add("f.h3m", revised(original));
  add("unrelated.h3m", varied_map(2));
  EXPECT_THAT(relations(), ElementsAre("b.h3m identical a.h3m", "c.h3m repacked a.h3m", "d.h3m redescribed a.h3m",
                                       "e.h3m translation a.h3m", "f.h3m revision a.h3m"));
  EXPECT_THAT(relations(index::Relation::repacked), ElementsAre("b.h3m identical a.h3m", "c.h3m repacked a.h3m"));
}

TEST_F(Families, ATranslationCanBeInTheSameCodePage) {
  add("a.h3m", original);
  add("b.h3m", described("Der König des Nordens ist tot, und Ihr müsst die Krone des Reiches an Euch nehmen, bevor "
                         "Eure Rivalen es tun."));
  EXPECT_THAT(relations(), ElementsAre("b.h3m translation a.h3m"));
}

TEST_F(Families, RussianAndUkrainianTwinsAreTranslations) {
  constexpr Encoding cyrillic = Encoding::windows_1251;
  add("a.h3m", described("Король мёртв, и вы должны взять корону раньше своих соперников.", cyrillic));
  add("b.h3m", described("Король помер, і ви повинні взяти корону раніше за своїх суперників.", cyrillic));
  add("c.h3m", described("Захватите все шахты в этой долине, чтобы выиграть.", cyrillic));
  EXPECT_THAT(relations(), ElementsAre("c.h3m redescribed a.h3m", "b.h3m translation a.h3m"));
}

TEST_F(Families, AnotherCodePageIsNoTranslation) {
  constexpr std::string_view text = "Король мёртв, и вы должны взять корону раньше своих соперников.";
  add("a.h3m", described(text, Encoding::windows_1251));
  add("b.h3m", described(text, Encoding::utf_8));
  EXPECT_THAT(relations(), ElementsAre("b.h3m redescribed a.h3m"));
}

TEST_F(Families, AChainOfRevisionsDoesNotJoinMapsWithNothingInCommon) {
  add("a.h3m", stretch_of_mines(0, 150));
  add("b.h3m", stretch_of_mines(0, 290));
  add("c.h3m", stretch_of_mines(170, 300));
  EXPECT_THAT(relations(), ElementsAre("b.h3m revision a.h3m"));
  EXPECT_THAT(stored_families(), ElementsAre("a.h3m b.h3m", "c.h3m"));
  std::filesystem::remove(path() / "maps/a.h3m");
  update();
  EXPECT_THAT(stored_families(), ElementsAre("b.h3m c.h3m"));
}

TEST_F(Families, TheFirstAndTheLastOfManyRevisionsStayTogether) {
  for (int step = 0; step < 4; ++step) add(std::to_string(step) + ".h3m", stretch_of_mines(45 * step, 45 * step + 200));
  update();
  EXPECT_THAT(stored_families(), ElementsAre("0.h3m 1.h3m 2.h3m 3.h3m"));
}

TEST_F(Families, TheViewHasEveryPathAndFollowsEachUpdate) {
  add("a.h3m", original);
  add("other.h3m", varied_map(2));
  update();
  EXPECT_THAT(stored_families(), ElementsAre("a.h3m", "other.h3m"));

  add("b.h3m", original);
  add("c.h3m", described("Король севера мёртв, и вы должны взять корону раньше соперников.", Encoding::windows_1251));
  write("maps/saga.h3c", write_campaign(campaign_of({revised(varied_map(2))})));
  update();
  EXPECT_THAT(ask("SELECT path, members, relative, relation FROM families ORDER BY path"),
              ElementsAre("maps/a.h3m|3|maps/c.h3m|translation", "maps/b.h3m|3|maps/c.h3m|translation",
                          "maps/c.h3m|3|maps/a.h3m|translation", "maps/other.h3m|2|maps/saga.h3c!/1|revision",
                          "maps/saga.h3c|1|NULL|NULL", "maps/saga.h3c!/1|2|maps/other.h3m|revision"));

  add("c.h3m", varied_map(3));
  update();
  index::forget(path() / "maps.db", std::vector{(path() / "maps/saga.h3c").string()});
  EXPECT_THAT(stored_families(), ElementsAre("a.h3m b.h3m", "c.h3m", "other.h3m"));
  EXPECT_THAT(ask("SELECT count(relation) FROM families"), ElementsAre("0"));
}

TEST_F(Families, AnUpdateLeavesOtherFamiliesAlone) {
  add("a.h3m", original);
  add("b.h3m", revised(original));
  update();
  index::Connection(path() / "maps.db", index::Connection::Mode::existing)
      .execute("UPDATE stored_families SET relation = 'untouched'");
  add("other.h3m", varied_map(2));
  update();
  EXPECT_THAT(ask("SELECT relation FROM families ORDER BY path"), ElementsAre("untouched", "untouched", "NULL"));
}

TEST_F(Families, AJoinOnThePathDoesNotCompareEveryPairOfRows) {
  add("a.h3m", original);
  update();
  for (const std::string join : {"maps JOIN families", "families JOIN maps", "maps LEFT JOIN families"}) {
    EXPECT_THAT(ask("EXPLAIN QUERY PLAN SELECT name, family_id FROM " + join + " USING (path)"),
                testing::Contains(testing::HasSubstr("INDEX (path=?)")))
        << join;
  }
}

TEST_F(Families, TheSameBlankTerrainIsNoFamily) {
  for (int number = 0; number < 6; ++number) {
    Map blank = blank_map(editions::sod, 36);
    blank.header.name = "Draft " + std::to_string(number);
    add("blank" + std::to_string(number) + ".h3m", blank);
    add("towns" + std::to_string(number) + ".h3m", two_player_map().with(monster(hydra), {number, 3}));
  }
  EXPECT_THAT(relations(), IsEmpty());
}

TEST_F(Families, TheSameSceneryIsNoFamily) {
  for (int number = 0; number < 2; ++number) {
    MapBuilder map;
    for (int tile = 0; tile < 200; ++tile) map.with(boulder(), {tile % 36, tile / 36});
    for (int x = 0; x < 20; ++x) map.with(mine(Resource::ore), {x, 10 + number});
    add(std::to_string(number) + ".h3m", map);
  }
  EXPECT_THAT(relations(), IsEmpty());
}

TEST_F(Families, FindsEveryRevisionAmongManyMaps) {
  std::vector<std::string> expected;
  for (int seed = 100; seed < 200; ++seed) {
    const std::string name = std::to_string(seed);
    add(name + "a.h3m", varied_map(seed));
    if (seed % 2 == 0) continue;
    add(name + "b.h3m", revised(revised(varied_map(seed))));
    expected.push_back((name + "b.h3m revision ").append(name).append("a.h3m"));
  }
  EXPECT_EQ(relations(), expected);
}

TEST_F(Families, AMapStaysInItsFamilyWhenMovedResizedOrTurnedOver) {
  Map deep = original;
  deep.header.has_underground = true;
  deep.tiles.resize(2 * deep.tiles.size(), {.terrain = Terrain::rock});
  const std::vector<Map> versions{on_canvas(original, 36, {-2, 1}), on_canvas(original, 72, {27, 30}),
                                  revised(on_canvas(original, 108, {1, 0})), with_levels_swapped(deep)};
  add("a.h3m", original);
  add("unrelated.h3m", on_canvas(varied_map(2), 72, {27, 30}));
  for (const Map& version : versions) {
    add("b.h3m", edited(version, [&](Map& map) { map.header.name += std::string(&version - versions.data(), '!'); }));
    EXPECT_THAT(relations(), ElementsAre("b.h3m revision a.h3m")) << &version - versions.data();
  }
  write("new.h3m", write_map(on_canvas(original, 144, {50, 50})));
  EXPECT_THAT(h3mindex({"similar", "new.h3m", "--limit", "1", "--format", "csv"}).out,
              testing::HasSubstr("\n1,revision,0,"));
}

TEST_F(Families, AMapThatWasCutOutOfALargerOneIsItsRevision) {
  MapBuilder large(on_canvas(original, 72, {36, 36}));
  for (int tile = 0; tile < 150; ++tile) large.with(mine(Resource{tile % 7}), {tile * tile % 71, tile % 30});
  add("a.h3m", original);
  add("b.h3m", large);
  EXPECT_THAT(relations(), ElementsAre("b.h3m revision a.h3m"));
}

TEST_F(Families, RealMapsStayInTheirFamiliesWhenMovedResizedOrTurnedOver) {
  SKIP_WITHOUT_CORPUS();
  std::vector<std::string> names;
  for (const auto& row : corpus_table("maps.tsv")) {
    const int objects = std::stoi(row.at("objects"));
    if (!row.at("file").starts_with("official/") || objects < 500 || objects > 2500) continue;
    Map map = std::get<Map>(load_document((corpus_folder() / row.at("file")).string()).content);
    map.header.victory = {};
    const int size = map.size();
    const std::array versions{on_canvas(map, size + 36, {17, 30}), on_canvas(map, 2 * size / 3, {-size / 6, -size / 6}),
                              map.levels() == 2 ? with_levels_swapped(map) : revised(on_canvas(map, size, {2, -3}))};
    const std::string name = std::to_string(100 + names.size());
    add(name + "a.h3m", map);
    add(name + "b.h3m", versions[names.size() % versions.size()]);
    names.push_back(name);
  }
  EXPECT_THAT(names, testing::SizeIs(testing::Gt(20)));
  update();
  index::Connection connection = open();
  std::map<std::string, std::string> first_of_family;
  for (const index::Family& family : index::find_families(connection)) {
    for (const index::Member& member : family.members) first_of_family[relative(member.path)] = family.members[0].path;
  }
  for (const std::string& name : names)
    EXPECT_EQ(first_of_family.at("maps/" + name + "a.h3m"), first_of_family["maps/" + name + "b.h3m"]) << name;
}

TEST_F(Families, CampaignsGoWithCampaignsAndTheirMapsWithMaps) {
  write("maps/a.h3c", write_campaign(campaign_of({original})));
  write("maps/b.h3c", write_campaign(campaign_of({revised(original)})));
  add("c.h3m", original);
  EXPECT_THAT(relations(),
              ElementsAre("b.h3c revision a.h3c", "c.h3m repacked a.h3c!/1", "b.h3c!/1 revision a.h3c!/1"));
}

TEST_F(Families, TheCommandGivesALineForEachFamily) {
  add("a.h3m", original);
  add("b.h3m", original);
  h3mindex({"update", "maps"});
  EXPECT_THAT(h3mindex({"dupes", "--format", "jsonl"}).out,
              testing::StartsWith(R"({"paths":["maps/a.h3m","maps/b.h3m"],"relation":"identical","members":[)"));
  EXPECT_EQ(h3mindex({"dupes"}).out, "maps/a.h3m \"Map 1\"\n  maps/b.h3m \"Map 1\": identical to maps/a.h3m\n");
  EXPECT_EQ(h3mindex({"dupes", "--format", "csv"}).out,
            "family,path,name,relation,relative,similarity\n1,maps/a.h3m,Map 1,,,\n1,maps/b.h3m,Map "
            "1,identical,maps/a.h3m,1\n");
}

TEST_F(Families, SimilarRanksTheNearestToAFileOutsideTheIndex) {
  add("far.h3m", revised(revised(revised(original))));
  add("near.h3m", revised(original));
  add("other.h3m", varied_map(2));
  write("new.h3m", write_map(original));
  h3mindex({"update", "maps"});
  EXPECT_THAT(lines_of(h3mindex({"similar", "new.h3m", "--limit", "2", "--format", "csv"}).out),
              ElementsAre("similarity,relation,same_terrain,path,name", testing::HasSubstr(",revision,1,maps/near.h3m"),
                          testing::HasSubstr(",revision,1,maps/far.h3m")));
  EXPECT_THAT(h3mindex({"similar", "new.h3m", "--limit", "1", "--format", "jsonl"}).out,
              testing::AllOf(testing::StartsWith(R"({"path":"maps/near.h3m",)"),
                             testing::HasSubstr(R"("same_gameplay":false,"same_terrain":true})")));
  EXPECT_EQ(h3mindex({"similar", "maps.db"}).status, 2);
}

}  // namespace
}  // namespace h3m::test
