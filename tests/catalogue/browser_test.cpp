#include <gmock/gmock.h>

#include <filesystem>
#include <string>

#include "catalogue/archive.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/text/encoding.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

Map described(const std::string& title, const std::string& description, Encoding encoding, unsigned seed) {
  return titled_map(encode(title, encoding), seed).edit([&](Map& map) {
    map.header.description = encode(description, encoding);
  });
}

/// player_actions.py has the assertions.
TEST(CatalogueInABrowser, WorksFromAFolderAndFromAHost) {
  const Archive archive;
  const char* const probe =
      R"(command -v "${CHROMIUM:-chromium}" && command -v chromedriver && /usr/bin/python3 -c "import selenium")";
  if (archive.run({"sh", "-c", probe}).status != 0) GTEST_SKIP() << "Needs Chromium, ChromeDriver and Selenium";

  for (unsigned number = 1; number <= 70; ++number)
    archive.add(std::to_string(number) + ".h3m", titled_map("Plain " + std::to_string(number), 100 + number));
  archive.add("english.h3m", described("Green Island",
                                       "The old king has died, and the lords of the island fight for his crown. "
                                       "You must take all of their towns before the winter comes.",
                                       Encoding::windows_1252, 1));
  archive.add("russian.h3m", described("Зелёный остров",
                                       "Старый король умер, и лорды острова сражаются за его корону. "
                                       "Вы должны захватить все их города, пока не пришла зима.",
                                       Encoding::windows_1251, 1));
  archive.add("chinese.h3m",
              described("龍之戰", "國王已經死了，領主們為了王位而戰鬥。你必須在冬天到來之前佔領他們所有的城鎮。",
                        Encoding::big5, 2));
  archive.add("large.h3m", MapBuilder(editions::ab, 72, 2)
                               .with_player(Player::red, {4, 30})
                               .with_player(Player::blue, {30, 30})
                               .with_player(Player::tan, {50, 30})
                               .edit([](Map& map) {
                                 map.header.name = "Winter";
                                 map.header.victory = {.type = VictoryType::flag_mines};
                               }));
  archive.add_file("broken.h3m", file_content(source_folder() / "samples/two-rivers-broken.h3m"));
  archive.write("secret-shelf/saga.h3c",
                write_campaign(campaign_of({titled_map("Saga begins", 5), titled_map("Saga ends", 6)})));
  const std::string markup = "<img src=x onerror=alert(1)>&amp;\"'";
  archive.add(markup + " #%41.h3m", described("</script>" + markup, "<!--" + markup, Encoding::windows_1252, 3));
  archive.add("gone.h3m", titled_map("Gone", 4).with(piece(ObjectClass::two_way_monolith), {10, 24}));
  archive.update();
  std::filesystem::remove(archive.shelf() / "gone.h3m");
  ASSERT_EQ(archive.site({"--downloads", "--title", "Maps <b>& more"}).status, 1);

  const Outcome outcome =
      archive.run({"env", "PYTHONPATH=" + (source_folder() / "tests/viewer").string(), "/usr/bin/python3", "-B",
                   (source_folder() / "tests/catalogue/player_actions.py").string()});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

}  // namespace
}  // namespace h3m::test
