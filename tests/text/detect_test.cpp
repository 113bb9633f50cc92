#include "h3m/text/detect.hpp"

#include <gtest/gtest.h>

#include "h3m/text/decoder.hpp"
#include "h3m/text/detail/name_decoder.hpp"

namespace h3m {
namespace {

using enum Encoding;

EncodingGuess guess(const std::vector<std::string>& strings) {
  return detect_encoding(std::vector<std::string_view>(strings.begin(), strings.end()));
}

struct Sample {
  Encoding encoding;
  const char* title;
  const char* sentence;
};

const std::vector<Sample> samples{
    {windows_1250, "Wyspa umarłych", "Znajdź smoczą łuskę, zanim wróg zdobędzie twój zamek."},
    {windows_1250, "Dračí řeka", "Najděte dračí šupinu dřív, než nepřítel dobude váš hrad."},
    {windows_1250, "A sötét erdő", "Találd meg a bűvös gyűrűt, mielőtt az ellenség elfoglalja a várat."},
    {windows_1252, "Die große Wüste", "Finde das Schwert des Königs, bevor die Stadt fällt."},
    {windows_1252, "La forêt oubliée", "Trouvez l'épée du père avant que le château ne tombe à l'ennemi."},
    {windows_1252, "Jäätynyt järvi", "Etsi lohikäärmeen pesä ennen kuin yö päättyy."},
    {windows_1252, "La montaña", "¡Cuidado! El dragón duerme en la montaña."},
    {windows_1252, "La città perduta", "Il drago è già qui e non può più volare."},
    {windows_1251, "Остров", "Найдите чешую дракона, пока враг не взял ваш замок."},
    {windows_1251, "ДОЛИНА СМЕРТИ", "ПРОХОДА НЕТ! ИДИТЕ НА СЕВЕР"},
    {windows_1251, "Їжак і змія", "Знайдіть луску дракона, поки ворог не взяв ваш замок."},
    {windows_1253, "Δύο ποτάμια", "Βρείτε το σπαθί του βασιλιά πριν ο εχθρός πάρει το κάστρο σας."},
    {windows_1254, "Kayıp kılıç", "Düşman kalenizi almadan önce kralın kılıcını bulmalısınız."},
    {windows_1257, "Mirusiųjų žemė", "Raskite karaliaus kardą, kol priešas neužėmė jūsų pilies."},
    {windows_1257, "Pazudušā karaļa pūķis",
     "Atrodiet karaļa zobenu, pirms ienaidnieks ieņem jūsu pili un nodedzina pilsētu."},
    {gbk, "龙之岛", "在敌人攻占你的城堡之前找到龙鳞。"},
    {gbk, "龍的傳說", "在敵人攻佔你的城堡之前找到龍鱗。"},
    {big5, "龍的傳說", "在敵人攻佔你的城堡之前找到龍鱗。"},
    {shift_jis, "竜の島", "ジャングルの奥で、敵が城を落とす前にドラゴンの鱗を見つけてください。"},
    {euc_kr, "용의 섬", "적이 성을 점령하기 전에 용의 비늘을 찾으십시오."},
};

TEST(DetectEncoding, OneSentenceIsEnoughToBeSure) {
  for (const Sample& sample : samples) {
    const EncodingGuess found = guess({"Plain title", encode(sample.sentence, sample.encoding)});
    EXPECT_EQ(found.encoding, sample.encoding) << sample.sentence;
    EXPECT_GE(found.confidence, 0.95) << sample.sentence;
  }
}

TEST(DetectEncoding, AShortTitleAloneIsReadRight) {
  for (const Sample& sample : samples) {
    const std::string bytes = encode(sample.title, sample.encoding);
    EXPECT_EQ(decode(bytes, guess({bytes}).encoding), sample.title);
    EXPECT_EQ(guess({sample.title}).encoding, utf_8) << sample.title;
  }
}

TEST(DetectEncoding, EnglishIsWindows1252WithOrWithoutTypography) {
  EXPECT_EQ(guess({}).encoding, windows_1252);
  EXPECT_EQ(guess({"Plain"}).confidence, 1);
  for (const char* text :
       {"The king’s road", "“I am here”", "Don’t, he’d say; we’ll see", "Wait…what", "A – B", "café"}) {
    EXPECT_EQ(guess({encode(text, windows_1252)}).encoding, windows_1252) << text;
  }
}

TEST(DetectEncoding, EstonianIsBalticThoughItsVowelsAreAlsoWestern) {
  const std::string text =
      "Kuningas käskis sul üle jõe sõita. Pärast võitlust mägedes lõpeb sõda, ja kõik võivad koju pöörduda. Šamaan "
      "ütleb, et öösel tõuseb põhjast tuul.";
  EXPECT_EQ(guess({encode(text, windows_1257)}).encoding, windows_1257);
}

TEST(DetectEncoding, LanguagesThatShareLettersWithTurkishOrBalticOnesKeepTheirCodePage) {
  for (const char* text : {"Güte", "Tür öffnen", "Garçon", "Yö", "Þú verður að finna sverðið áður en það er of seint.",
                           "Ideeën uit België"}) {
    EXPECT_EQ(guess({encode(text, windows_1252)}).encoding, windows_1252) << text;
  }
}

TEST(DetectEncoding, AChineseNameInAnEnglishMapIsFound) {
  EXPECT_EQ(guess({"Two Rivers", encode("A map for two players, made by 小王", gbk)}).encoding, gbk);
}

TEST(DetectEncoding, ConfidenceIsLowWhereTwoReadingsAreAsGood) {
  // The second letter is û in French and ű in Hungarian.
  EXPECT_LT(guess({"H\xFBha"}).confidence, 0.8);
}

TEST(DetectEncoding, GbkThatHappensToBeValidUtf8IsGbk) {
  const std::string bytes = encode("通知", gbk);
  ASSERT_TRUE(decode_exactly(bytes, utf_8));
  EXPECT_EQ(guess({bytes}).encoding, gbk);
}

TEST(DetectEncoding, RunsOfOneGbkCharacterThatAreValidUtf8DoNotOutvoteTheMap) {
  std::string run;
  for (int i = 0; i < 100; ++i) run += encode("杀", gbk);
  std::vector<std::string> strings(20, run);
  strings.insert(strings.end(), 4, encode("在敌人攻占你的城堡之前找到龙鳞。", gbk));
  EXPECT_EQ(guess(strings).encoding, gbk);
}

TEST(DetectEncoding, Utf8InAnUnknownLanguageIsUtf8) { EXPECT_EQ(guess({"האי של הדרקון"}).encoding, utf_8); }

TEST(DetectEncoding, OneLongForeignStringDoesNotOutvoteTheMap) {
  std::string foreign;
  for (int i = 0; i < 200; ++i) foreign += encode("在敌人攻占你的城堡之前找到龙鳞。\n", gbk);
  std::vector<std::string> strings{foreign};
  for (const char* text : {"Старый мост", "Прохода нет", "Идите на север", "Здесь был дракон"}) {
    strings.push_back(encode(text, windows_1251));
  }
  EXPECT_EQ(guess(strings).encoding, windows_1251);
}

TEST(TextDecoder, EachStringOfAMixedMapIsReadable) {
  const TextDecoder chinese(EncodingGuess{gbk, 1});
  EXPECT_EQ(chinese(encode("龙之岛", gbk)), "龙之岛");
  EXPECT_EQ(chinese("龙之岛"), "龙之岛");
  EXPECT_EQ(chinese(encode("Здесь был дракон", windows_1251)), "Здесь был дракон");

  const TextDecoder russian(EncodingGuess{windows_1251, 1});
  EXPECT_EQ(russian(encode("Wyspa umarłych królów", windows_1250)), "Wyspa umarłych królów");

  const TextDecoder polish(EncodingGuess{windows_1250, 1});
  EXPECT_EQ(polish("Łódź"), "Łódź");
  EXPECT_EQ(polish.encoding_of(encode("Здесь был дракон", windows_1251)), windows_1251);
}

TEST(TextDecoder, AUtf8MapRemembersTheCodePageOfItsOtherStrings) {
  const std::string sentence = encode("在敌人攻占你的城堡之前找到龙鳞。", gbk);
  const std::string word = encode("啊", gbk);
  const TextDecoder text = TextDecoder::for_strings(
      {{"龙的传说故事", "北方的城堡", "南方的森林", "东方的沙漠", "西方的群岛", sentence, word}});
  EXPECT_EQ(text.encoding(), utf_8);
  EXPECT_EQ(text(word), "啊");
}

TEST(TextDecoder, AnOddWordStaysInTheEncodingOfItsMap) {
  const TextDecoder russian(EncodingGuess{windows_1251, 1});
  for (const char* text : {"Ъ", "Ыыы", "ЖЩЪЫ", "фывфыв", "йцукен", "№5", "Ктхулху"})
    EXPECT_EQ(russian(encode(text, windows_1251)), text);
  EXPECT_EQ(russian.encoding_of(encode(
                "It’s the king’s road, and it’s the queen’s too, so don’t go. They’ll see; we’d know.", windows_1251)),
            windows_1251);
  const TextDecoder greek(EncodingGuess{windows_1253, 1});
  for (const char* text : {"Ω", "ΔΡΑΚΟΣ", "Ξωτικά", "ή"}) EXPECT_EQ(greek(encode(text, windows_1253)), text);
  const TextDecoder chinese(EncodingGuess{gbk, 1});
  for (const char* text : {"饕餮", "通", "魑魅魍魉", "★"}) EXPECT_EQ(chinese(encode(text, gbk)), text);
}

TEST(TextDecoder, AChosenEncodingHoldsForEveryString) {
  const TextDecoder text = TextDecoder::for_strings({{"Здесь был дракон"}}, windows_1252);
  EXPECT_TRUE(text.chosen());
  EXPECT_EQ(text.encoding_of("Здесь был дракон"), windows_1252);
}

std::string decoded_name(const std::string& name) { return NameDecoder({{name}})(name); }

TEST(NameDecoder, KnowsTheCodePagesOfTheWindowsConsole) {
  EXPECT_EQ(decoded_name("\x8A\xA0\xE0\xE2\xEB/\x8E\xE1\xE2\xE0\xAE\xA2.h3m"), "Карты/Остров.h3m");
  EXPECT_EQ(decoded_name("Kay\x8Dp k\x8Dl\x8D\x87.h3m"), "Kayıp kılıç.h3m");
  EXPECT_EQ(decoded_name("\x83\xE7\xA6 \xA7\xA6\xAB\xE1\xA3\xA0\x98.h3m"), "Δύο ποτάμια.h3m");
  EXPECT_EQ(decoded_name("Wyspa umar\x88ych.h3m"), "Wyspa umarłych.h3m");
  EXPECT_EQ(decoded_name("Die gro\xE1"
                         "e W\x81ste.h3m"),
            "Die große Wüste.h3m");
}

TEST(NameDecoder, KnowsTheEncodingsOfMapsToo) {
  for (const Sample& sample : samples) {
    const std::string name = std::string(sample.title) + ".h3m";
    EXPECT_EQ(decoded_name(encode(name, sample.encoding)), name);
    EXPECT_EQ(decoded_name(name), name);
  }
}

TEST(NameDecoder, TellsUtf8ByChanceFromUtf8AmongOtherNames) {
  const NameDecoder names({{encode("龙之岛.h3m", gbk), encode("通知.h3m", gbk), "森林.h3m"}});
  EXPECT_EQ(names(encode("通知.h3m", gbk)), "通知.h3m");
  EXPECT_EQ(names("森林.h3m"), "森林.h3m");
}

}  // namespace
}  // namespace h3m
