// Makes the files on which user_actions.py uses the web page.

#include <gmock/gmock.h>

#include <cstdlib>
#include <functional>
#include <string>
#include <vector>

#include "h3m/error.hpp"
#include "h3m/format/map_file.hpp"
#include "support/game_files.hpp"
#include "support/locations.hpp"
#include "support/map_builder.hpp"
#include "support/packs.hpp"
#include "support/process.hpp"
#include "support/samples.hpp"

namespace h3m::test {
namespace {

class Page : public testing::Test {
 protected:
  void SetUp() override {
    if (std::getenv("H3MKIT_PAGE") == nullptr) GTEST_SKIP() << "Needs the page in H3MKIT_PAGE; see .ci/web.sh";
    std::filesystem::copy(source_folder() / "samples", scratch_ / "samples");
  }

  /// Runs one class of user_actions.py.
  void use_page(const std::string& actions) const {
    const Outcome outcome = scratch_.run({"env", "PYTHONPATH=" + (source_folder() / "tests/viewer").string(),
                                          "H3M_CORPUS=" + corpus_folder().string(), "/usr/bin/python3", "-B",
                                          (source_folder() / "tests/web/user_actions.py").string(), actions});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
  }

  static std::string file_of(const Map& map) { return std::string(as_chars(write_map(map))); }

  Scratch scratch_;
};

/// Puts one more level around the action.
using Nesting = std::function<void(script::Action&)>;

/// A map whose script is as deep as the library allows. `amount` is at the bottom.
Bytes with_deepest_script(ActionType type, const Nesting& nest, std::int32_t amount) {
  Map map = two_player_map(editions::hota(9));
  script::Action& action = map.header.hota.scripts.enable().scripts[0].emplace_back().block.actions.emplace_back();
  action.type = type;
  action.number = action.expression.constant = action.variable = amount;
  action.condition.type = TestType::hero_is;
  action.condition.hero = static_cast<HeroId>(amount);
  if (type == ActionType::if_else) action.blocks.resize(2);
  for (Bytes deepest = write_map(map);;) {
    nest(action);
    try {
      deepest = write_map(map);
    } catch (const Error& error) {
      EXPECT_EQ(error.fault(), Fault::limit) << error.what();
      return deepest;
    }
  }
}

void negate_expression(script::Action& action) {
  action.expression = {.type = ExpressionType::negation, .operands = {action.expression}};
}

void negate_condition(script::Action& action) {
  action.condition = {.type = TestType::negation, .operands = {action.condition}};
}

void put_under_condition(script::Action& action) {
  action = {.type = ActionType::if_else, .blocks = {{.actions = {action}}, {}}};
}

TEST_F(Page, ShowsOneMap) {
  Map map = two_rivers_broken();
  map.header.name = "\xC4\xE2\xE5 \xF0\xE5\xEA\xE8";
  map.header.loss.type = LossType::lose_hero;
  scratch_.write("junk.h3m", file_of(map) + "junk");
  Map plain = two_player_map();
  for (Tile& tile : plain.tiles) tile.terrain_frame = 0;
  scratch_.write("grass.h3m", write_map(plain));
  const std::string grass = def_sprite({def_frame(0, 32, 32, std::string(1024, static_cast<char>(200)))});
  // A large file takes another way into the library.
  scratch_.write("Data/H3sprite.lod", lod_archive({{"filler.def", std::string(9 << 20, 'x')}, {"grastl.def", grass}}));
  use_page("OneMap");
}

TEST_F(Page, ComparesTwoVersions) { use_page("TwoVersions"); }

TEST_F(Page, ChecksManyMaps) {
  const std::string broken = file_of(two_rivers_broken());
  scratch_.write("packs/a.zip", zip_of({{"Карты/Две реки.h3m", broken}, {"in.7z", seven_zip_of({{"b.h3m", broken}})}}));
  scratch_.write("packs/constructor/__proto__/b.rar", rar_of({{"c.h3c", campaign_file_of({"One", "Two"})}}));
  scratch_.write("packs/c.tar.gz", tar_gz_of({{"d.h3m", broken}, {"D.h3m", broken}}));
  const std::string large = file_of(MapBuilder(editions::sod, 252, 2));
  std::vector<PackFile> many(5000);
  for (std::size_t index = 0; index < many.size(); ++index) many[index] = {std::to_string(index) + ".h3m", large};
  scratch_.write("long.tar", tar_of(many));
  use_page("ManyMaps");
}

TEST_F(Page, SurvivesBadFiles) {
  for (const int version : {1, 2}) {
    const std::string folder = "deep" + std::to_string(version);
    scratch_.write(folder + "/a.h3m", with_deepest_script(ActionType::change_variable, negate_expression, version));
    scratch_.write(folder + "/b.h3m", with_deepest_script(ActionType::if_else, negate_condition, version));
    scratch_.write(folder + "/c.h3m", with_deepest_script(ActionType::luck, put_under_condition, version));
  }
  Map map = two_rivers();
  map.header.name = map.header.description = "</script><img src=x onerror=alert(1)>";
  scratch_.write("<img src=x>&amp;.h3m", write_map(map));
  use_page("BadFiles");
}

TEST_F(Page, EqualsTheCommandsOnTheCorpus) {
  SKIP_WITHOUT_CORPUS();
  use_page("Corpus");
}

}  // namespace
}  // namespace h3m::test
