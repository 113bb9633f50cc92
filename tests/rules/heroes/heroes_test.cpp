#include "support/lint.hpp"

namespace h3m::test {
namespace {

Map with_orrin(const std::function<void(Hero&)>& change) {
  return two_player_map().with(hero(Player::red, orrin).set<Hero>(std::cref(change)), {5, 5});
}

Map with_skills(const std::vector<SecondarySkill>& skills) {
  return with_orrin([&](Hero& body) { body.secondary_skills = skills; });
}

Map wearing(std::initializer_list<std::pair<Slot, ArtifactId>> worn) {
  return with_orrin([&](Hero& body) {
    for (const auto& [slot, item] : worn) body.equipment.enable()[slot] = {item};
  });
}

Map leading(Stack stack) {
  return with_orrin([&](Hero& body) { body.army.enable()[2] = stack; });
}

constexpr CreatureId ballista_creature{146};

TEST(HeroDuplicate, APrisonerAndAPlaceholderCountToo) {
  const Map map = two_player_map()
                      .with(hero(Player::red, orrin), {5, 5})
                      .with(prison(orrin), {9, 5})
                      .with(piece(ObjectClass::hero_placeholder, 0, Placeholder{Player::red, orrin}), {13, 5});
  EXPECT_THAT(lint(map, "hero-duplicate"),
              ElementsAre(Finding("hero-duplicate", At(9, 5), Is(Severity::warning), Says("Hero Orrin at (5, 5, 0)")),
                          Finding("hero-duplicate", At(13, 5))));
}

TEST(HeroDuplicate, HeroesOfOneClassAndRandomHeroesDiffer) {
  const Map map = two_player_map()
                      .with(hero(Player::red, orrin), {5, 5})
                      .with(hero(Player::red, valeska), {9, 5})
                      .with(hero(Player::red, HeroId::none), {13, 5})
                      .with(hero(Player::blue, HeroId::none), {17, 5});
  EXPECT_THAT(lint(map, "hero-duplicate"), IsEmpty());
}

TEST(HeroPlacedButHireable, TheEditorLeavesLordHaartIn) {
  Map map = two_player_map().with(hero(Player::red, orrin), {5, 5}).with(prison(HeroId{4}), {9, 5});
  map.header.available_heroes.insert(HeroId{4});
  EXPECT_THAT(lint(map, "hero-placed-but-hireable"), IsEmpty());
  map.header.available_heroes.insert(orrin);
  EXPECT_THAT(lint(map, "hero-placed-but-hireable"), ElementsAre(Finding("hero-placed-but-hireable", At(5, 5))));
}

TEST(HeroPoolTooSmall, PlacedHeroesCount) {
  MapBuilder map = two_player_map().edit([](Map& draft) { draft.header.available_heroes = IdSet<HeroId>::first(21); });
  EXPECT_THAT(lint(map, "hero-pool-too-small"), ElementsAre(Finding("hero-pool-too-small", Says("allow 22"))));
  EXPECT_THAT(lint(map.with(prison(HeroId{100}), {5, 5}), "hero-pool-too-small"), IsEmpty());
}

TEST(HeroOwnerInvalid, OnlyPrisonersAreNeutral) {
  const Map map = two_player_map().with(hero(Player::none, orrin), {5, 5}).with(prison(valeska), {9, 5});
  EXPECT_THAT(lint(map, "hero-owner-invalid"),
              ElementsAre(Finding("hero-owner-invalid", At(5, 5), Is(Severity::warning))));
}

TEST(HeroOwnerInvalid, APrisonLosesItsOwner) {
  const Map map = two_player_map().with(prison(orrin).set<Hero>([](Hero& body) { body.owner = Player::red; }), {5, 5});
  EXPECT_THAT(lint(map, "hero-owner-invalid"), ElementsAre(Finding("hero-owner-invalid", Is(Severity::note))));
  EXPECT_EQ(owner_of(fixed(map, "hero-owner-invalid", {.gameplay_fixes = true}).objects.back()), Player::none);
}

TEST(HeroExperienceHang, BeginsAtOneExactValue) {
  EXPECT_THAT(lint(with_orrin([](Hero& body) { body.experience = 2'147'400'656; }), "hero-experience-hang"), IsEmpty());
  Map map = two_player_map();
  map.header.hero_settings[1].enable().experience = 2'147'400'657;
  EXPECT_THAT(lint(map, "hero-experience-hang"), ElementsAre(Finding("hero-experience-hang", Says("Valeska"))));
  EXPECT_THAT(lint(map, "hero-experience-hang", {.target = Engine::vcmi}), IsEmpty());
}

TEST(HeroSkillsInvalid, TheFirstCopyIsKept) {
  const SecondarySkill wisdom{SkillId::wisdom};
  const SecondarySkill artillery{SkillId::artillery};
  const Map map = with_skills({wisdom, {SkillId::wisdom, Mastery::expert}, artillery});
  EXPECT_THAT(lint(map, "hero-skills-invalid"),
              ElementsAre(Finding("hero-skills-invalid", Says("Wisdom more than once"))));
  EXPECT_TRUE(fixed(map, "hero-skills-invalid", {.gameplay_fixes = true}) == with_skills({wisdom, artillery}));
}

TEST(HeroSkillsInvalid, EightFit) {
  std::vector<SecondarySkill> skills(8);
  for (int id = 0; SecondarySkill & entry : skills) entry = {SkillId{id++}, Mastery::expert};
  EXPECT_THAT(lint(with_skills(skills), "hero-skills-invalid"), IsEmpty());
  skills.push_back({SkillId::first_aid, Mastery{4}});
  EXPECT_THAT(lint(with_skills(skills), "hero-skills-invalid"),
              ElementsAre(Finding("hero-skills-invalid", Says("9 secondary")),
                          Finding("hero-skills-invalid", Says("level 4"))));
}

TEST(HeroArtifactSlot, AnyMiscellaneousSlotWillDo) {
  EXPECT_THAT(lint(wearing({{Slot::misc_5, spyglass}}), "hero-artifact-slot"), IsEmpty());
  EXPECT_THAT(lint(wearing({{Slot::head, spyglass}}), "hero-artifact-slot"),
              ElementsAre(Finding("hero-artifact-slot", At(5, 5), Is(Severity::note), Says("Spyglass"))));
}

TEST(HeroArtifactSlot, TheAdmiralsHatLocksTheNeck) {
  constexpr ArtifactId pendant_of_life{103};
  EXPECT_THAT(lint(wearing({{Slot::head, ArtifactId::admirals_hat}, {Slot::misc_1, spyglass}}), "hero-artifact-slot"),
              IsEmpty());
  EXPECT_THAT(
      lint(wearing({{Slot::head, ArtifactId::admirals_hat}, {Slot::neck, pendant_of_life}}), "hero-artifact-slot"),
      ElementsAre(Finding("hero-artifact-slot", Says("free slots"))));
}

TEST(HeroArtifactSlot, OnlyVcmiDiscardsAMachineInTheBackpack) {
  const Map map = with_orrin([](Hero& body) { body.equipment.enable().backpack = {{ArtifactId::ballista}}; });
  EXPECT_THAT(lint(map, "hero-artifact-slot"), ElementsAre(Finding("hero-artifact-slot", Is(Severity::note))));
  EXPECT_THAT(lint(map, "hero-artifact-slot", {.target = Engine::vcmi}),
              ElementsAre(Finding("hero-artifact-slot", Is(Severity::warning))));
}

TEST(ArmyStackInvalid, AnEmptyStackIsCleared) {
  const Map map = leading({pikeman, 0});
  EXPECT_THAT(lint(map, "army-stack-invalid"), ElementsAre(Finding("army-stack-invalid", Says("0 Pikeman"))));
  EXPECT_TRUE(fixed(map, "army-stack-invalid", {.gameplay_fixes = true}) == leading({}));
}

TEST(ArmyStackInvalid, TheCountIsSigned) {
  EXPECT_THAT(lint(leading({pikeman, 32'767}), "army-stack-invalid"), IsEmpty());
  EXPECT_THAT(lint(leading({pikeman, 32'768}), "army-stack-invalid"),
              ElementsAre(Finding("army-stack-invalid", Says("negative"))));
}

TEST(ArmyStackInvalid, AMachineNeedsAHeroWithTheSkill) {
  const Piece garrison =
      piece(ObjectClass::garrison).set<Garrison>([](Garrison& body) { body.army[0] = {ballista_creature, 1}; });
  EXPECT_THAT(lint(two_player_map().with(garrison, {5, 5}), "army-stack-invalid"),
              ElementsAre(Finding("army-stack-invalid", Is(Severity::error))));
  Map map = leading({ballista_creature, 1});
  EXPECT_THAT(lint(map, "army-stack-invalid"), ElementsAre(Finding("army-stack-invalid", Is(Severity::note))));
  map.objects.back().body.get<Hero>()->secondary_skills.enable() = {{SkillId::artillery}};
  EXPECT_THAT(lint(map, "army-stack-invalid"), IsEmpty());
}

TEST(PlaceholderOutsideCampaign, AllMakeOneFinding) {
  const Piece placeholder = piece(ObjectClass::hero_placeholder, 0, Placeholder{Player::red});
  const Map map = two_player_map().with(placeholder, {5, 5}).with(placeholder, {9, 5});
  EXPECT_THAT(lint(map, "placeholder-outside-campaign"),
              ElementsAre(Finding("placeholder-outside-campaign", At(5, 5), Says("(9, 5, 0)"))));
  EXPECT_THAT(lint(map, "placeholder-outside-campaign", {.campaign = true}), IsEmpty());
}

}  // namespace
}  // namespace h3m::test
