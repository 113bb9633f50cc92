#include <gmock/gmock.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "h3m/index/detail/facts/author.hpp"
#include "h3m/index/detail/facts/language.hpp"
#include "h3m/text/encoding.hpp"
#include "index/answers.hpp"
#include "index/collection.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

using index::detail::author_of;
using index::detail::language_of;
using testing::ElementsAre;
using TextCases = std::vector<std::pair<std::string_view, std::string_view>>;

constexpr std::string_view english_plot =
    "The old king is dead. Gather an army and take back the castle of your father.";
constexpr std::string_view russian_plot = "Старый король умер. Соберите войско и верните замок своего отца.";
constexpr std::string_view german_plot = "Der alte König ist tot. Sammelt ein Heer und erobert die Burg Eures Vaters.";

std::vector<std::string> story_of(std::string_view sentence) { return {5, std::string(sentence)}; }

TEST(Language, OneSentenceOrTwoTellIt) {
  for (const auto& [language, description] :
       TextCases{{"en", english_plot},
                 {"ru", russian_plot},
                 {"de", german_plot},
                 {"uk", "Старий король помер. Зберіть військо і поверніть замок свого батька."},
                 {"bg", "Старият крал е мъртъв. Съберете войска и си върнете замъка на баща си."},
                 {"pl", "Stary król nie żyje. Zbierz armię i odzyskaj zamek swojego ojca."},
                 {"cs", "Starý král je mrtev. Shromážděte vojsko a získejte zpět hrad svého otce."},
                 {"sk", "Starý kráľ je mŕtvy. Zhromaždite vojsko a získajte späť hrad svojho otca."},
                 {"fr", "Le vieux roi est mort. Levez une armée et reprenez le château de votre père."},
                 {"es", "El viejo rey ha muerto. Reúne un ejército y recupera el castillo de tu padre."},
                 {"pt", "O velho rei morreu. Reúna um exército e recupere o castelo do seu pai."},
                 {"it", "Il vecchio re è morto. Raduna un esercito e riconquista il castello di tuo padre."},
                 {"hu", "Az öreg király meghalt. Gyűjts sereget, és foglald vissza apád várát."},
                 {"el", "Ο γέρος βασιλιάς πέθανε. Πάρτε πίσω το κάστρο του πατέρα σας."},
                 {"zh", "老国王去世了。召集军队，夺回你父亲的城堡。"},
                 {"zh", "老國王去世了。召集軍隊，奪回你父親的城堡。"},
                 {"ja", "老いた王は死んだ。軍を集め、父の城を取り戻せ。"},
                 {"ko", "늙은 왕이 죽었습니다. 군대를 모아 아버지의 성을 되찾으십시오."},
                 // As authors type where the game's font lacks a letter.
                 {"pl", "Stary krol nie zyje. Zbierz armie i odzyskaj zamek swojego ojca."},
                 {"cs", "Stary kral je mrtev. Shromazdete vojsko a ziskejte zpet hrad sveho otce."},
                 {"uk", "Старий король помер. Зберiть вiйсько i повернiть замок свого батька."},
                 {"ru", "СТАРЫЙ {КОРОЛЬ} УМЕР. СОБЕРИТЕ ВОЙСКО И ВЕРНИТЕ ЗАМОК."}}) {
    EXPECT_EQ(language_of("Map 1", description, {}), language) << description;
  }
}

TEST(Language, IsUnknownWithoutProse) {
  for (const std::string_view description :
       {"", "v1.2", "2x2, 200%", "asdfgh qwrtzp xcvbnm jkjkjk", "Замок", "name@example.org www.example.org",
        "Ñòàðûé êîðîëü óìåð. Ñîáåðèòå âîéñêî è âåðíèòå çàìîê."}) {
    EXPECT_EQ(language_of("XL 3", description, {}), "") << description;
  }
}

TEST(Language, TheStoryOverrulesOnlyAnEnglishDescription) {
  EXPECT_EQ(language_of("The Old King", "", story_of(russian_plot)), "ru");
  EXPECT_EQ(language_of("The Old King", english_plot, story_of(russian_plot)), "ru");
  EXPECT_EQ(language_of("The Old King", russian_plot, story_of(english_plot)), "ru");
  EXPECT_EQ(language_of("The Old King", english_plot, std::vector<std::string>{"Здесь был старый король"}), "en");
}

TEST(Language, TheStorySettlesADescriptionInTwoLanguages) {
  for (const auto& [language, plot] : TextCases{{"ru", russian_plot}, {"de", german_plot}}) {
    const std::string both = std::string(english_plot) + "\n" + std::string(plot);
    EXPECT_EQ(language_of("", both, story_of(english_plot)), "en");
    EXPECT_EQ(language_of("", both, story_of(plot)), language);
    EXPECT_EQ(language_of("", both, {}), language);
  }
}

TEST(Language, TheGeneratorsDescriptionCountsOnlyIfThereIsNothingElse) {
  const std::string generated = "Map created by the Random Map Generator.  Template was Ring, size 36, water None";
  EXPECT_EQ(language_of("Random Map", generated, {}), "en");
  EXPECT_EQ(language_of("老国王的城堡", generated, {}), "zh");
  EXPECT_EQ(language_of("Замок", generated, {}), "");
  EXPECT_EQ(language_of("", generated + "\n" + std::string(russian_plot), {}), "ru");
}

TEST(Author, IsTakenFromAPlainCredit) {
  for (const auto& [author, description] :
       TextCases{{"Sir Mullich", "Hold the pass.\r\nAuthor: Sir Mullich\r\nVersion: 2"},
                 {"Sir Mullich", "Hold the pass. {Author:} {Sir Mullich} (mullich@example.org)"},
                 {"orrin_77", "author - orrin_77"},
                 {"Orrin", "Hold the pass. Made by Orrin, e-mail: orrin@example.org"},
                 {"Orrin & Valeska", "Created by Orrin & Valeska 2004"},
                 {"Orrin", "This map was made by Orrin for his friends."},
                 {"J. R. Orrin", "Hold the pass.\nBy J. R. Orrin."},
                 {"Orrin", "Hold the pass.\nv1.3 by Orrin"},
                 {"Orrin", "Map by Orrin www.example.org"},
                 {"Оррин", "Удержите перевал. Автор: Оррин."},
                 {"Сэр Муллих", "Удержите перевал.\nАвтор карты Сэр Муллих"},
                 {"Orrin", "Utrzymaj przełęcz. Autor mapy: <Orrin>"},
                 {"Orrin", "Haltet den Pass. Erstellt von Orrin"},
                 {"欧灵", "守住山口。作者：欧灵。版本二"},
                 {"欧灵", "守住山口。\n      欧灵制作"},
                 {"欧灵", "本图由欧灵制作。"},
                 {"오린", "제작자: 오린"}}) {
    EXPECT_EQ(author_of("", description, {}), author) << description;
  }
  EXPECT_EQ(author_of("The Pass (by Orrin)", "", {}), "Orrin");
}

TEST(Author, IsNotGuessed) {
  for (const std::string_view description : {"Map created by the Random Map Generator.  Template was Ring",
                                             "The land is ruled by Sandro.",
                                             "The sword was made by Merlin.",
                                             "Made by Merlin, the sword is sharp.",
                                             "It is war. By Crom!",
                                             "It is war. By Sunday you must win.",
                                             "Cross the map by Sunday.",
                                             "Translated by Orrin",
                                             "Tested by: Orrin",
                                             "Inspired by Tolkien",
                                             "\"All is lost.\" by Orrin",
                                             "Author: unknown",
                                             "Author: orrin@example.org",
                                             "Author's note: save often",
                                             "Author Notes: save often",
                                             "The author thanks Orrin.",
                                             "Author: thanks to all testers",
                                             "Автор перевода: Оррин",
                                             "Автор идеи: Оррин",
                                             "Автор желает удачи",
                                             "作者建议：选最高难度",
                                             "守住山口。精心制作",
                                             "Author:"}) {
    EXPECT_EQ(author_of("", description, {}), "") << description;
  }
  for (const std::string_view title : {"Trial by Fire", "By Royal Command"}) EXPECT_EQ(author_of(title, "", {}), "");
}

TEST(Author, OtherTextsCountIfTheyAgree) {
  using Texts = std::vector<std::string>;
  EXPECT_EQ(author_of("", "", Texts{"Keep out", "This map was created by Orrin. Enjoy!", "Author: ORRIN"}), "Orrin");
  EXPECT_EQ(author_of("", "", Texts{"Map by Orrin", "Map by Valeska"}), "");
  EXPECT_EQ(author_of("", "", Texts{"Ode to a Griffin\nby Orrin"}), "");
  EXPECT_EQ(author_of("", "Author: Valeska", Texts{"Map by Orrin"}), "Valeska");
}

TEST(Facts, AreColumnsOfMaps) {
  const Map map = two_player_map().with(sign("Map by Orrin"), {9, 9}).edit([](Map& edited) {
    edited.header.description = encode(russian_plot, Encoding::windows_1251);
  });
  EXPECT_THAT(ask(map, "SELECT language, author FROM maps"), ElementsAre("ru|Orrin"));
}

TEST(Facts, DifficultySortsFromEasyToImpossible) {
  const Collection collection;
  for (const int level : {3, 0, 4, 1, 2}) {
    collection.add(std::to_string(level * 2 % 5) + ".h3m",
                   two_player_map().edit([&](Map& map) { map.header.difficulty = static_cast<Difficulty>(level); }));
  }
  collection.update();
  EXPECT_THAT(collection.ask("SELECT difficulty_rank, difficulty FROM maps ORDER BY 1"),
              ElementsAre("1|Easy", "2|Normal", "3|Hard", "4|Expert", "5|Impossible"));
}

TEST(Facts, StartsAreFilledOnRequestAndFromThenOn) {
  const Collection collection;
  constexpr auto starts = "SELECT name, player, x, y, starts.towns FROM starts JOIN maps USING (map_id) ORDER BY 1, 2";
  collection.add("a.h3m", map_named("A"));
  collection.h3mindex({"update", "maps"});
  EXPECT_THAT(collection.ask(starts), testing::IsEmpty());
  collection.h3mindex({"update", "--starts", "maps"});
  EXPECT_EQ(collection.ask(starts),
            collection.ask("SELECT 'A', owner, x, y, 1 FROM towns WHERE owner IS NOT NULL ORDER BY owner"));
  collection.add("b.h3m", map_named("B"));
  EXPECT_THAT(collection.h3mindex({"update", "maps"}).err, testing::HasSubstr("1 unchanged"));
  EXPECT_THAT(collection.ask(starts), testing::SizeIs(4));
  collection.h3mindex({"update", "--no-starts", "maps"});
  EXPECT_THAT(collection.ask(starts), testing::IsEmpty());
  EXPECT_EQ(collection.h3mindex({"update", "--starts", "--no-starts", "maps"}).status, 2);
}

}  // namespace
}  // namespace h3m::test
