#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/questions/setbacks.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

std::string part_in_victory(const MapView& map, const Setback& setback) {
  if (setback.is_artifact) return "the artifact that victory takes";
  switch (map.header().victory.type) {
    using enum VictoryType;
    case capture_town: return "the town to capture";
    case upgrade_town: return "the town to upgrade";
    case build_grail: return "the town for the Grail";
    case transport_artifact: return "the town to bring the artifact to";
    case defeat_hero: return "the hero to defeat";
    case defeat_monster: return "the monster to defeat";
    case defeat_all_monsters: return "one of the monsters to defeat";
    case flag_dwellings: return "one of the dwellings to flag";
    case flag_mines: return "one of the mines to flag";
    default: return fmt::format("which keeps {} in the game", map.name(owner_of(*setback.targets.front())));
  }
}

}  // namespace

extern const Rule objective_unreachable{
    .id = "objective-unreachable",
    .severity = Severity::error,
    .summary = "A human player cannot get to what the victory condition asks for.",
    .explanation =
        "That is the town, hero, monster or artifact of a special condition, any mine or dwelling to flag, or else "
        "any town of an enemy. Allies help, and an enemy hero may come out to meet the player. It is a warning if a "
        "spell that the map may supply gets there, if defeating all enemies also wins, or if scripts may open a way. "
        "All targets in one sealed area are one finding.",
    .advice = "Open the way where the finding says. `h3m reach` shows what each player gets to, and draws it.",
    .check = [](const MapView& map, Report& report) {
      for (const Setback& setback : find_setbacks(reachability(map, report))) {
        const Object& target = *setback.targets.front();
        const std::string players = players_in_words(players_in(setback.players));
        const std::string name = setback.is_artifact ? map.name(map.header().victory.artifact) : map.name(target);
        report.at(target, "{} {} reach {}, {}{}", players, setback.means ? "cannot" : "can never", name,
                  part_in_victory(map, setback), setback.means ? ", on foot or by boat" : "");
        add_reasons(report, setback.reasons);
        add_the_others(map, report, "the same area holds", setback.targets);
        if (setback.means == Means::placed_spells) report.detail("a spell that the map provides gets there");
        if (setback.means == Means::any_spell) report.detail("only a trick, or a spell left to chance, may get there");
        if (!setback.means && !setback.is_fatal) report.detail("defeating all enemies still wins");
        if (mention_blind_spot(map, report) || !setback.is_fatal) report.severity(Severity::warning);
      }
    }};

}  // namespace h3m::lint::rules
