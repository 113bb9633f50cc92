#include "h3m/index/detail/search/search.hpp"

#include <gmock/gmock.h>

#include "h3m/format/campaign_file.hpp"
#include "index/collection.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Search : public testing::Test, public Collection {
 protected:
  void index_signs(const std::vector<std::string>& messages, Encoding encoding = Encoding::utf_8) const {
    MapBuilder map = two_player_map();
    for (int x = 0; const std::string& message : messages) map.with(sign(encode(message, encoding)), {++x, 2});
    add("a.h3m", map);
    update();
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
  EXPECT_THAT(found("dragon"), IsEmpty());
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
