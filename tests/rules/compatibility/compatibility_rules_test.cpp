#include "h3m/lint/linter.hpp"
#include "h3m/rules/builtin.hpp"
#include "support/lint.hpp"

namespace h3m::test {
namespace {

constexpr const char* needs_newer = "content-needs-newer-edition";
constexpr CreatureId corsair{158};
constexpr CreatureId azure_dragon{132};

std::string need_of(const Map& map) {
  const NeededEngine needed{MapView(map)};
  return needed.name + ", because " + needed.reason;
}

Findings lint_names(const std::vector<std::string>& paths) {
  Findings findings;
  for (const lint::Result& result :
       lint::Linter(lint::builtin_rules(), {}, {.min_severity = Severity::note}).check_collection(paths)) {
    findings.insert(findings.end(), result.findings.begin(), result.findings.end());
  }
  return findings;
}

TEST(NeededEngine, FollowsTheFormatUnlessTheContentAsksForMore) {
  EXPECT_EQ(need_of(two_player_map()), "SoD, because it is saved in the format of SoD");
  EXPECT_EQ(need_of(two_player_map().with(monster(corsair), {9, 9})), "HotA, because it has Corsair at (9, 9, 0)");
  EXPECT_EQ(need_of(two_player_map(editions::roe).with(monster(azure_dragon), {9, 9})),
            "AB, because it has Azure Dragon at (9, 9, 0)");
  EXPECT_EQ(need_of(two_player_map().with(monster(CreatureId{900}), {9, 9})),
            "SoD, because it has creature 900 at (9, 9, 0), which only a mod can supply");
}

TEST(NeededEngine, TellsWogFromHotaByWhatOnlyOneHas) {
  const Map map = two_player_map().with(monster(corsair), {9, 9}).with(piece(ObjectClass::pyramid, 5), {15, 9});
  EXPECT_THAT(need_of(map), testing::AllOf(testing::StartsWith("WoG,"), testing::EndsWith("(15, 9, 0)")));
}

TEST(NeededEngine, KnowsTheHdEditionAndTheReleaseOfHota) {
  EXPECT_THAT(need_of(two_player_map(editions::roe).edit([](Map& draft) { draft.tail.clear(); })),
              testing::StartsWith("HD Edition,"));
  EXPECT_EQ(need_of(two_player_map(editions::hota(8)).edit([](Map& draft) { draft.header.hota.release = {1, 7, 3}; })),
            "HotA, because it was saved by HotA 1.7.3");
}

TEST(ContentNeedsNewerEdition, TheTargetMustOpenTheFormat) {
  const Map map = two_player_map(editions::hota(3));
  EXPECT_THAT(lint(map, {.target = Engine::sod}), ElementsAre(Finding(needs_newer, Is(Severity::error))));
  EXPECT_THAT(lint(map, {.target = Engine::vcmi}), IsEmpty());
  EXPECT_THAT(lint(two_player_map(editions::ab), {.target = Engine::hd}), ElementsAre(Finding(needs_newer)));
}

TEST(ContentNeedsNewerEdition, ScriptsOfWogDoNothingElsewhere) {
  const auto with_script = [](Map& draft) { draft.events.push_back({.message = "ZVSE\n!?PI;"}); };
  EXPECT_THAT(lint(two_player_map().edit(with_script), needs_newer),
              ElementsAre(Finding(needs_newer, Is(Severity::note), Says("ERM"))));
  EXPECT_THAT(lint(two_player_map(editions::wog).edit(with_script), needs_newer), IsEmpty());
}

TEST(EditorUnsafeValue, OnlyWhatTheDialogsOfferIsSafe) {
  const auto with = [](std::uint16_t limit, std::uint16_t period, std::uint8_t radius) {
    Map map = two_player_map().with(
        hero(Player::blue, orrin).set<Hero>([&](Hero& body) { body.patrol_radius = radius; }), {9, 9});
    map.header.loss = {.type = LossType::time_limit, .days = limit};
    map.events.push_back({.repeat_days = period});
    return lint(map, "editor-unsafe-value");
  };
  EXPECT_THAT(with(56, 28, 10), IsEmpty());
  EXPECT_THAT(with(63, 8, 11), ElementsAre(Says("63 days"), Says("every 8 days"), At(9, 9)));
}

TEST(EditorUnsafeValue, ARandomPrisonerAndAnUnknownQuest) {
  const Map map = two_player_map().with(prison(HeroId::none), {9, 9}).with(seers_hut({.type = QuestType{40}}), {15, 9});
  EXPECT_THAT(lint(map, "editor-unsafe-value"), ElementsAre(At(9, 9), At(15, 9)));
}

TEST(VcmiFeatureIgnored, OnlyForVcmi) {
  Map map = two_player_map(editions::hota(9)).with(monster(hydra), {9, 9});
  EXPECT_THAT(lint(map, "vcmi-feature-ignored", {.target = Engine::vcmi}), IsEmpty());
  map.header.hota.round_limit = 64;
  map.objects.back().body.get<Monster>()->sized_by_value = true;
  EXPECT_THAT(lint(map, "vcmi-feature-ignored", {.target = Engine::vcmi}), ElementsAre(Says("rounds"), At(9, 9)));
  EXPECT_THAT(lint(map, "vcmi-feature-ignored"), IsEmpty());
}

TEST(FileNameUnportable, NamesClashOnlyWithinAFolder) {
  EXPECT_THAT(lint_names({"a/Isles 1.0.h3m", "a/isles 10.H3M"}),
              ElementsAre(Finding("file-name-unportable", Is(Severity::warning), Says("Isles 1.0.h3m"))));
  EXPECT_THAT(lint_names({"Остров.h3m", "остров.h3m"}), ElementsAre(Is(Severity::note), Is(Severity::warning)));
  EXPECT_THAT(lint_names({"a/isles.h3m", "b/Isles.h3m", "a/isles.h3m", "Карты/King's Isle (2).h3m"}), IsEmpty());
}

TEST(FileNameUnportable, ACharacterThatWindowsForbids) {
  EXPECT_THAT(lint_names({"who?.h3m"}), ElementsAre(Finding("file-name-unportable", Is(Severity::note), Says("?"))));
}

TEST(ContentNeedsNewerEdition, AMapMadeForHotaIsOneErrorAndSoIsAStrayCreature) {
  MapBuilder map = two_player_map().with(monster(corsair), {9, 9}).with(monster(corsair), {12, 9});
  EXPECT_THAT(lint(map), ElementsAre(Finding("id-out-of-range", Is(Severity::warning))));
  map.with(monster(CreatureId{159}), {15, 9}).with(piece(ObjectClass::creature_bank, 21), {18, 9});
  EXPECT_THAT(lint(map), ElementsAre(Finding(needs_newer, Is(Severity::error), Says("needs HotA"))));
  EXPECT_THAT(lint(map, needs_newer, {.target = Engine::hota}), ElementsAre(Is(Severity::note)));
}

TEST(ContentNeedsNewerEdition, OnlyVcmiOpensChronicles) {
  const Map map = two_player_map(editions::chronicles);
  for (const Engine engine : {Engine::sod, Engine::hota, Engine::wog, Engine::hd})
    EXPECT_THAT(lint(map, {.target = engine}), ElementsAre(Finding(needs_newer, Is(Severity::error))));
  EXPECT_THAT(lint(map, {.target = Engine::vcmi}), IsEmpty());
  EXPECT_THAT(lint(map), IsEmpty());
}

TEST(ContentNeedsNewerEdition, VcmiOpensNeitherTheFirstNorTheLatestHota) {
  EXPECT_THAT(lint(two_player_map(editions::hota(9)), {.target = Engine::vcmi}), IsEmpty());
  EXPECT_THAT(lint(two_player_map(editions::hota(10)), {.target = Engine::vcmi}),
              ElementsAre(Finding(needs_newer, Is(Severity::warning))));
  const Map early = two_player_map(editions::hota(0)).edit([](Map& draft) { draft.header.hota.signature = 0x1F; });
  EXPECT_THAT(lint(early, {.target = Engine::vcmi}),
              ElementsAre(Finding(needs_newer, Is(Severity::error), Says("0x1F"))));
  EXPECT_THAT(lint(early), IsEmpty());
}

}  // namespace
}  // namespace h3m::test
