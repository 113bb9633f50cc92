#include "h3m/index/detail/search/search.hpp"

#include <gmock/gmock.h>

#include "h3m/format/campaign_file.hpp"
#include "index/collection.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::Not;
using testing::UnorderedElementsAre;

class Search : public testing::Test, public Collection {
 protected:
  void index_signs(const std::vector<std::string>& messages, Encoding encoding = Encoding::utf_8) const {
    MapBuilder map = two_player_map();
    for (int number = 0; const std::string& message : messages) {
      map.with(sign(encode(message, encoding)), {1 + (number % 30), 2 + (number / 30)});
      ++number;
    }
    add("a.h3m", map);
    update();
  }

  /// Gives the map a language, since a few words are too little to detect one. Empty for none.
  void set_language(std::string_view language, std::string_view encoding = "utf-8") const {
    index::Connection connection(path() / "maps.db", index::Connection::Mode::existing);
    connection.prepare("UPDATE stored_maps SET language = nullif(?, ''), encoding = ?").with(language, encoding).run();
  }

  /// The snippets, with what matches in brackets.
  [[nodiscard]] std::vector<std::string> found(std::string_view words, const index::SearchOptions& options = {}) const {
    index::Connection connection = open();
    std::vector<std::string> snippets;
    index::search(connection, words, options, [&](const index::Hit& hit) {
      std::string& marked = snippets.emplace_back(hit.snippet);
      for (const auto& [start, end] : hit.matches) {
        const std::size_t added = marked.size() - hit.snippet.size();
        marked.insert(end + added, "]").insert(start + added, "[");
      }
    });
    return snippets;
  }
};

TEST_F(Search, IgnoresCaseInCyrillic) {
  index_signs({"Здесь живёт старый ДРАКОН, и он очень не любит гостей."}, Encoding::windows_1251);
  EXPECT_THAT(found("дракон ЖИВЕТ"), ElementsAre("Здесь [живёт] старый [ДРАКОН], и он очень не любит гостей."));
}

TEST_F(Search, IgnoresLatinAccents) {
  index_signs({"Łódź czeka", "Große Höhle"});
  EXPECT_THAT(found("lodz"), ElementsAre("[Łódź] czeka"));
  EXPECT_THAT(found("HÖHLE"), ElementsAre("Große [Höhle]"));
}

TEST_F(Search, FindsAChineseWordInsideASentence) {
  index_signs({"这里住着一条巨龙，请不要打扰它。", "龙很巨大，我们的军队有500人。"}, Encoding::gbk);
  EXPECT_THAT(found("巨龙"), ElementsAre("这里住着一条[巨龙]，请不要打扰它。"));
  EXPECT_THAT(found("有500人"), ElementsAre("龙很巨大，我们的军队[有500人]。"));
  EXPECT_EQ(found("龙").size(), 2U);
}

TEST_F(Search, SimplifiedAndTraditionalChineseAreTheSame) {
  index_signs({"黑龙的头发", "黑龍的頭髮", "黑龍的头髮在這裏", "龍黑"});
  for (const std::string_view word : {"黑龙的头发", "黑龍的頭髮"}) {
    EXPECT_THAT(found(word), UnorderedElementsAre("[黑龙的头发]", "[黑龍的頭髮]", "[黑龍的头髮]在這裏")) << word;
  }
  EXPECT_THAT(found("这里", {.exact = true}), ElementsAre("黑龍的头髮在[這裏]"));
  EXPECT_THAT(found("黑龙", {.prefix = true}), testing::SizeIs(3));
}

TEST_F(Search, ALongChineseSentenceHasNoLimitOnItsSpellings) {
  std::string simplified;
  std::string traditional;
  for (int count = 0; count < 100; ++count) {
    simplified += "龙发";
    traditional += "龍發";
  }
  index_signs({traditional});
  EXPECT_THAT(found(simplified), testing::SizeIs(1));
}

TEST_F(Search, IgnoresGreekAccents) {
  index_signs({"Ο δράκος", "Ο ΔΡΑΚΟΣ", "Το νησί"});
  for (const std::string_view word : {"δρακος", "Δράκος", "ΔΡΑΚΟΣ"}) {
    EXPECT_THAT(found(word, {.exact = true}), ElementsAre("Ο [δράκος]", "Ο [ΔΡΑΚΟΣ]")) << word;
  }
  EXPECT_THAT(found("δρακ", {.prefix = true}), testing::SizeIs(2));
}

TEST_F(Search, IgnoresTheDotOfTheTurkishI) {
  index_signs({"Kılıç", "KILIÇ", "İksir", "Straße"});
  for (const std::string_view word : {"kılıç", "KILIÇ", "kilic"}) {
    EXPECT_THAT(found(word), ElementsAre("[Kılıç]", "[KILIÇ]")) << word;
  }
  EXPECT_THAT(found("iksir"), ElementsAre("[İksir]"));
  EXPECT_THAT(found("STRASSE"), ElementsAre("[Straße]"));
}

struct FormsOfAWord {
  std::string language;
  std::vector<std::string> forms;
  std::vector<std::string> other_words;
};

TEST_F(Search, EachFormOfAWordFindsAllTheOthers) {
  const std::vector<FormsOfAWord> words{
      {"en", {"army", "armies"}, {"arm", "armor"}},
      {"en", {"mine", "mines", "mining"}, {"miner", "mint"}},
      {"en", {"elf", "elves"}, {"elk"}},
      {"ru", {"дракон", "дракона", "драконом", "драконы", "драконов", "драконами"}, {"драка"}},
      {"ru", {"остров", "острова", "острове", "островов"}, {"острый", "острог"}},
      {"ru", {"замок", "замка", "замке", "замков"}, {"замер"}},
      {"ru", {"титан", "титана", "титанов"}, {"титул"}},
      {"ru", {"чёрный", "черная", "чёрного"}, {"черта"}},
      {"uk", {"острів", "острова", "острові", "островів"}, {"острог"}},
      {"uk", {"річка", "річки", "річці", "річок"}, {"річний"}},
      {"uk", {"герой", "героя", "героєм", "героїв"}, {"герб"}},
      {"uk", {"шукати", "шукаю", "шукав", "шукайте"}, {"шум"}},
      {"uk", {"ховатися", "ховається", "ховався"}, {"ховрах"}},
      {"pl", {"smok", "smoka", "smokiem", "smoki", "smoków"}, {"smoła"}},
      {"pl", {"miasto", "miasta", "mieście", "miast"}, {"miał"}},
      {"pl", {"zamek", "zamku", "zamkami"}, {"zamiar"}},
      {"cs", {"drak", "draka", "draci", "draků", "drakům"}, {"drahý"}},
      {"cs", {"kůň", "koně", "koni"}, {"konec"}},
      {"de", {"Drache", "Drachen"}, {"Draht"}},
      {"fr", {"cheval", "chevaux"}, {"chevalier"}},
      {"es", {"dragón", "dragones"}, {"drama"}},
      {"it", {"drago", "draghi"}, {"dramma"}},
      {"hu", {"sárkány", "sárkányok", "sárkányt"}, {"sarok"}},
      {"el", {"δράκος", "δράκου", "δράκοι"}, {"δράμα"}},
  };
  std::vector<std::string> all;
  for (const FormsOfAWord& word : words) {
    all.insert(all.end(), word.forms.begin(), word.forms.end());
    all.insert(all.end(), word.other_words.begin(), word.other_words.end());
  }
  index_signs(all);
  for (const auto& [language, forms, other_words] : words) {
    set_language(language);
    for (const std::string& typed : forms) {
      const std::vector<std::string> snippets = found(typed);
      for (const std::string& form : forms) EXPECT_THAT(snippets, Contains('[' + form + ']')) << typed;
      for (const std::string& other : other_words) EXPECT_THAT(snippets, Not(Contains('[' + other + ']'))) << typed;
    }
  }
}

TEST_F(Search, AFormCountsOnlyInAMapOfItsLanguage) {
  index_signs({"mapa", "maps"});
  set_language("en");
  EXPECT_THAT(found("mapy"), IsEmpty());
  set_language("pl");
  EXPECT_THAT(found("mapy"), Contains("[mapa]"));
  set_language("", "windows-1252");
  EXPECT_THAT(found("mapy"), IsEmpty());
  set_language("", "windows-1250");
  EXPECT_THAT(found("mapy"), Contains("[mapa]"));
}

TEST_F(Search, TheTypedFormComesFirstAndAPhraseHasFormsToo) {
  index_signs({"чёрного дракона", "чёрный дракон", "дракон чёрный"});
  EXPECT_THAT(found("чёрный дракон", {.phrase = true}), ElementsAre("[чёрный дракон]", "[чёрного дракона]"));
  EXPECT_THAT(found("дракона", {.limit = 1}), ElementsAre("чёрного [дракона]"));
}

TEST_F(Search, ASnippetShowsWhereTheWordsAreTogether) {
  std::string filler;
  for (int word = 0; word < 40; ++word) filler += "and so on ";
  index_signs({"A red door " + filler + "the red dragon " + filler});
  EXPECT_THAT(found("red dragon"), ElementsAre(testing::HasSubstr("the [red] [dragon] and")));
}

TEST_F(Search, ByMapGivesEachMapOneLineWithItsBestHit) {
  const Map wordy = MapBuilder(map_named("Wordy"))
                        .with(sign("Here be many big trolls"), {3, 4})
                        .with(sign("Trolls"), {5, 4})
                        .with(sign("Trolls"), {7, 4})
                        .with(sign("Elves"), {9, 4});
  add("a.h3m", wordy);
  add("copy.h3m", wordy);
  add("b.h3m", MapBuilder(map_named("Brief")).with(sign("A lone troll lives under this bridge"), {9, 4}));
  h3mindex({"update", "maps"});
  EXPECT_EQ(h3mindex({"search", "--by-map", "trolls"}).out,
            "maps/a.h3m \"Wordy\", 3 hits: Trolls\n"
            "maps/copy.h3m \"Wordy\", 3 hits: Trolls\n"
            "maps/b.h3m \"Brief\", 1 hit: A lone troll lives under this bridge\n");
  const Outcome first = h3mindex({"search", "--by-map", "--limit", "1", "--format", "jsonl", "trolls"});
  EXPECT_THAT(first.out, testing::MatchesRegex(R"(.*"position":\{"x":5,.*"snippet":"Trolls",.*"hits":3\}.)"));
  EXPECT_EQ(first.err, "these are the best 1; --limit 0 shows all\n");
  EXPECT_EQ(h3mindex({"search", "--by-map", "--limit", "3", "trolls"}).err, "");
  EXPECT_THAT(h3mindex({"search", "--by-map", "--format", "csv", "bridge"}).out,
              testing::MatchesRegex("path,.*,score,hits\nmaps/b.h3m,.*,1\n"));
}

TEST_F(Search, OneConnectionServesSeveralSearchesAndPlainSql) {
  index_signs({"Two dragons"});
  index::Connection connection = open();
  const std::string_view plain = "SELECT count(*) FROM stored_words('DRAGONS')";
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(connection.number(plain), 1);
    int hits = 0;
    index::search(connection, "dragon", {}, [&](const index::Hit&) { ++hits; });
    EXPECT_EQ(hits, 1);
  }
  EXPECT_EQ(connection.number("PRAGMA query_only"), 1);
}

TEST_F(Search, NeedsNoRightToWriteAndWaitsForNoWriter) {
  index_signs({"Two dragons"});
  index::Connection writer(path() / "maps.db", index::Connection::Mode::existing);
  const index::Transaction lock(writer);
  for (const auto mode : {index::Connection::Mode::immutable, index::Connection::Mode::existing}) {
    index::Connection reader(path() / "maps.db", mode);
    int hits = 0;
    index::search(reader, "dragon", {}, [&](const index::Hit&) { ++hits; });
    EXPECT_EQ(hits, 1);
  }
}

TEST_F(Search, ALetterMayBeTypedWithASeparateMark) {
  index_signs({"Война"});
  EXPECT_THAT(found("вои\u0306на", {.exact = true}), ElementsAre("[Война]"));
}

TEST_F(Search, NothingInTheWordsIsAnOperator) {
  index_signs({"A well-known \"king's\" road", "Known well, NOT near"});
  EXPECT_THAT(found("well-known"), ElementsAre("A [well-known] \"king's\" road"));
  EXPECT_THAT(found("\"king's -road*"), ElementsAre("A well-known \"[king's]\" [road]"));
  EXPECT_THAT(found("NOT (near:"), ElementsAre("Known well, [NOT] [near]"));
  EXPECT_THAT(found("road OR near"), IsEmpty());
  EXPECT_THAT(found("\" - *"), IsEmpty());
}

TEST_F(Search, PhrasesPrefixesAndLimits) {
  index_signs({"red dragons", "dragons in red"});
  EXPECT_THAT(found("drag"), IsEmpty());
  EXPECT_THAT(found("dragon", {.exact = true}), IsEmpty());
  EXPECT_THAT(found("red dragon", {.phrase = true, .prefix = true}), ElementsAre("[red dragons]"));
  EXPECT_EQ(found("red dragons").size(), 2U);
  EXPECT_EQ(found("red dragons", {.limit = 1}).size(), 1U);
}

TEST_F(Search, RanksAndCutsLongTexts) {
  std::string filler;
  for (int word = 0; word < 40; ++word) filler += "and so\r\non ";
  index_signs({filler + "a grail " + filler, "Grail"});
  EXPECT_THAT(found("grail"),
              ElementsAre("[Grail]", testing::MatchesRegex(R"(\.\.\.[a-z ]{20,30}\[grail\] [a-z ]{50,70}\.\.\.)")));
}

TEST_F(Search, TheCommandSaysWhereEachHitIs) {
  add("a.h3m", MapBuilder(map_named("Alpha")).with(sign("Beware \x1B[2J trolls"), {9, 4}));
  Campaign saga = campaign_of({map_named("One")});
  saga.header.scenarios[0].prologue[0] = CutScene{.text = "Long ago the old trolls came here"};
  write("maps/saga.h3c", write_campaign(saga));
  h3mindex({"update", "maps"});
  EXPECT_EQ(h3mindex({"search", "trolls"}).out,
            "maps/a.h3m (9, 4, 0): Sign, message: Beware \\x1B[2J trolls\n"
            "maps/saga.h3c: region 1, prologue: Long ago the old trolls came here\n");
  EXPECT_THAT(
      h3mindex({"search", "--format", "jsonl", "beware"}).out,
      testing::StartsWith(
          R"({"path":"maps/a.h3m","name":"Alpha","place":"Sign","field":"message","position":{"x":9,"y":4,"z":0},)"));
  EXPECT_THAT(h3mindex({"search", "--format", "csv", "beware"}).out,
              testing::StartsWith("path,name,place,field,x,y,z,snippet,score\nmaps/a.h3m,Alpha,Sign,message,9,4,0,"));
  EXPECT_EQ(h3mindex({"search", "--format", "json", "absent"}).out, "[]\n");
}

}  // namespace
}  // namespace h3m::test
