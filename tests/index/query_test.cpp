#include "h3m/index/detail/query/query.hpp"

#include <gmock/gmock.h>

#include "index/collection.hpp"
#include "support/map_builder.hpp"
#include "support/packs.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

class Query : public testing::Test, public Collection {
 protected:
  Query() {
    add("a.h3m", map_named("Alpha"));
    h3mindex({"update", "maps"});
  }

  std::string csv(std::vector<std::string> arguments, std::string_view input = {}) const {
    arguments.insert(arguments.begin(), {"query", "--format", "csv"});
    const Outcome outcome = h3mindex(arguments, input);
    return outcome.out + outcome.err;
  }
};

TEST_F(Query, SqlComesFromAnArgumentAFileOrStandardInput) {
  const std::string sql = "SELECT name\r\nFROM maps";
  write("my query.sql", "\uFEFF" + sql);
  EXPECT_EQ(csv({sql}), "name\nAlpha\n");
  EXPECT_EQ(csv({"my query.sql"}), "name\nAlpha\n");
  EXPECT_EQ(csv({"--file", "my query.sql"}), "name\nAlpha\n");
  EXPECT_EQ(csv({"-"}, sql), "name\nAlpha\n");
  EXPECT_EQ(csv({}, sql), "name\nAlpha\n");
}

TEST_F(Query, ParametersAreBoundAndNeverPastedIn) {
  EXPECT_EQ(csv({"SELECT :a AS a, ? AS b", "-p", "a=x' OR '1=1", "second"}), "a,b\nx' OR '1=1,second\n");
  EXPECT_EQ(csv({"SELECT typeof(?) || typeof(?) || typeof(?) || typeof(?) AS t", "36", "0.5", "007", "'36'"}),
            "t\nintegerrealtexttext\n");
  EXPECT_EQ(csv({"-"}, "-- :a = 5\nSELECT :a + 1 AS a"), "a\n6\n");
}

TEST_F(Query, EachValueNeedsAParameterAndTheReverse) {
  EXPECT_THAT(csv({"SELECT :size"}), HasSubstr("needs a value for its parameter \"size\""));
  EXPECT_THAT(csv({"SELECT :size", "-p", "siez=1"}), HasSubstr("did you mean \"size\"?"));
  EXPECT_THAT(csv({"SELECT 1", "spare"}), HasSubstr("no parameter left for the value \"spare\""));
  EXPECT_THAT(csv({"SELECT :size", "-p", "size"}), HasSubstr("NAME=VALUE"));
}

TEST_F(Query, AnErrorShowsWhereItIs) {
  write("q.sql", "SELECT path,\n  nmae\nFROM maps");
  const Outcome outcome = h3mindex({"query", "q.sql"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(outcome.err, "q.sql:2:3: error: no such column: nmae; did you mean \"name\"?\n      nmae\n      ^\n");
  EXPECT_THAT(csv({"formts"}), HasSubstr("did you mean \"formats\"?"));
}

TEST_F(Query, CannotChangeTheIndex) {
  const std::string before = read("maps.db");
  EXPECT_THAT(csv({"DELETE FROM stored_maps"}), HasSubstr("read-only"));
  EXPECT_THAT(csv({"DELETE FROM maps"}), HasSubstr("read-only"));
  EXPECT_EQ(csv({"SELECT count(*) AS n FROM stored_words('alpha')"}), "n\n1\n");
  EXPECT_TRUE(read("maps.db") == before);
}

TEST_F(Query, EverySavedQueryFindsSomethingWithItsDefaults) {
  const Map rich = two_player_map()
                       .with_player(Player::tan, {17, 20})
                       .with(seers_hut(quest_for(spyglass), reward_of(ArtifactId::angel_wings)), {9, 9})
                       .with(artifact(spyglass), {12, 9})
                       .with(piece(ObjectClass::dragon_utopia), {15, 9})
                       .with_terrain(Terrain::snow, {0, 0}, {5, 5})
                       .edit([](Map& map) {
                         map.header.banned_spells = {SpellId::dimension_door};
                         map.header.description = "Bring the spyglass to the seer. Author: Orrin";
                         map.header.team_count = 2;
                         map.header.teams = {0, 0, 1};
                         map.header.player(Player::tan).can_be_human = false;
                       });
  add("rich.h3m", rich);
  add("copy.h3m", rich);
  add("broken.h3m",
      two_player_map()
          .with(border_guard(Key::red), {1, 1})
          .with(boulder(), {1, 0})
          .with(boulder(), {0, 1})
          .with(artifact(spyglass), {0, 0})
          .edit([](Map& map) { map.header.victory = {.type = VictoryType::capture_town, .target = {1, 1, 0}}; }));
  write("maps/saga.h3c", campaign_file_of({"One"}));
  write("maps/empty.h3m", "");
  h3mindex({"update", "--starts", "maps"});

  EXPECT_GE(index::saved_queries().size(), 12U);
  for (const index::SavedQuery& query : index::saved_queries()) {
    const Outcome outcome = h3mindex({"query", "--format", "jsonl", std::string(query.name)});
    EXPECT_NE(outcome.out, "") << query.name << ": " << outcome.err;
  }
  EXPECT_EQ(csv({"seer-reward", "angel wings"}), "path,name,x,y,z,demand\nmaps/copy.h3m," + rich.header.name +
                                                     ",9,9,0,bring Spyglass\nmaps/rich.h3m," + rich.header.name +
                                                     ",9,9,0,bring Spyglass\n");
}

TEST_F(Query, TheListOfSavedQueriesShowsWhatTheyAskWithoutValues) {
  EXPECT_THAT(csv({"--list"}), HasSubstr("\nplay,\"humans=2, size=72\","));
}

}  // namespace
}  // namespace h3m::test
