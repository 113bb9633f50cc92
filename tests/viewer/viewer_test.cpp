#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "h3m/format/map_file.hpp"
#include "support/game_files.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

class Viewer : public testing::Test {
 protected:
  void SetUp() override {
    const char* const probe =
        R"(command -v "${CHROMIUM:-chromium}" && command -v chromedriver && /usr/bin/python3 -c "import selenium")";
    if (scratch_.run({"sh", "-c", probe}).status != 0) GTEST_SKIP() << "Needs Chromium, ChromeDriver and Selenium";
  }

  void make_page(const std::string& name, std::vector<std::string> command) const {
    command.insert(command.end(), {"--format", "html", "-o", name});
    const Outcome outcome = scratch_.run(command);
    ASSERT_LT(outcome.status, 2) << outcome.err;
  }

  void make_diff_page(const std::string& name, const Map& before, const Map& after,
                      std::vector<std::string> options = {}) const {
    scratch_.write("old.h3m", write_map(before));
    scratch_.write("new.h3m", write_map(after));
    options.insert(options.begin(), {"h3mdiff", "old.h3m", "new.h3m"});
    make_page(name, options);
  }

  /// Runs one class of reader_actions.py.
  void use_pages(const std::string& actions) const {
    const std::string script = (source_folder() / "tests/viewer/reader_actions.py").string();
    const Outcome outcome = scratch_.run({"/usr/bin/python3", "-B", script, actions});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
  }

  static std::string broken_sample() { return file_content(source_folder() / "samples/two-rivers-broken.h3m"); }

  Scratch scratch_;
};

Map crowded_map(std::uint16_t count, const std::string& message) {
  Map map = MapBuilder(editions::sod, 108, 2).with(sign(message), {50, 60, 1}).with(monster(hydra, count), {0, 0});
  for (int index = 1; index < 10'000; ++index) {
    map.objects.push_back(map.objects[1]);
    map.objects.back().anchor = {index % 100, index / 100, 0};
  }
  return map;
}

/// A sprite of square tiles, each of one entry of the palette. Entry 4 is a shadow, and 5 is made the owner's colour.
std::string tiled_sprite(std::size_t side, const std::vector<char>& entries) {
  std::string pixels;
  for (std::size_t y = 0; y < 32 * side; ++y) {
    for (std::size_t x = 0; x < 32 * side; ++x) pixels += entries[y / 32 * side + x / 32];
  }
  std::string sprite = def_sprite({def_frame(0, 32 * side, 32 * side, pixels)});
  return sprite.replace(sprite.find(game_palette()) + 15, 3, u8s({255, 255, 0}));
}

Map with_mine(Player owner, Position at) {
  MapBuilder builder = two_player_map().with(mine(Resource::gold, owner).drawn_as("mine.def"), at);
  for (int index = 0; index < 30; ++index) builder.with(sign(std::to_string(index)), {index, 1 + index * index % 7});
  return builder.edit([](Map& map) {
    for (Tile& tile : map.tiles) tile.terrain_frame = 0;
  });
}

TEST_F(Viewer, ShowsFindings) {
  scratch_.write("maps/the \"broken\" one.h3m", broken_sample());
  make_page("broken.html", {"h3mlint", "maps", "--ignore", "file-name-unportable"});
  use_pages("Findings");
}

TEST_F(Viewer, ShowsChanges) {
  make_diff_page("crowded.html", crowded_map(5, "{{data}}"), crowded_map(6, "</script><img src=x>"));
  const Map plain = with_mine(Player::red, {12, 12});
  make_diff_page("equal.html", plain, plain);
  make_diff_page("shifted.html", plain, on_canvas(with_mine(Player::red, {18, 12}), 72, {10, 20}));
  scratch_.write("game/grastl.def", tiled_sprite(1, {static_cast<char>(200)}));
  scratch_.write("game/mine.def", tiled_sprite(2, {4, 5, 50, 50}));
  make_diff_page("game.html", with_mine(Player::red, {18, 18}), with_mine(Player::blue, {18, 18}), {"--game", "game"});
  make_page("game-lint.html", {"h3mlint", "new.h3m", "--game", "game"});
  use_pages("Changes");

  // Both maps use both sprites. The third picture is the thumbnail.
  const std::string page = scratch_.read("game.html");
  int pictures = 0;
  for (std::size_t at = 0; (at = page.find("data:image/png", at + 1)) != std::string::npos;) ++pictures;
  EXPECT_EQ(pictures, 3);
}

TEST_F(Viewer, ShowsManyMaps) {
  const Bytes clean = write_map(two_player_map());
  const Bytes with_warning = write_map(two_player_map().with(piece(ObjectClass::two_way_monolith), {9, 9}));
  for (int index = 0; index < 1000; ++index)
    scratch_.write("maps/" + std::to_string(index) + ".h3m", index % 10 == 0 ? with_warning : clean);
  scratch_.write("maps/500.h3m", broken_sample());
  scratch_.write("maps/7.h3m", "not a map");
  make_page("many.html", {"h3mlint", "maps"});

  const std::string markup = "<img src=x onerror=alert(1)>&amp;#";
  scratch_.write("odd/plain.h3m", clean);
  scratch_.write("odd/" + markup + " +%41.h3m",
                 write_map(two_player_map().edit([&](Map& map) { map.header.name = "</script><!--" + markup; })));
  make_page("markup.html", {"h3mlint", "odd"});
  use_pages("ManyMaps");
}

}  // namespace
}  // namespace h3m::test
