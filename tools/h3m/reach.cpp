#include <fmt/format.h>

#include "cli/minimap_option.hpp"
#include "cli/player_option.hpp"
#include "h3m/analysis/reach/detail/questions/reach_summary.hpp"
#include "h3m/analysis/reach/detail/ways/spells.hpp"
#include "h3m/picture/detail/reach_picture.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct ReachArguments {
  std::string path;
  std::optional<Player> player;
  std::string format = "text";
  cli::MinimapOption picture;
  bool campaign = false;
};

std::string object_and_place(const MapView& view, const Object& object) {
  return fmt::format("{} at {}", printable(view.name(object)), to_string(view.position(object)));
}

std::string stage_heading(const MapView& view, const Stage& stage) {
  const std::string via = stage.via != nullptr ? object_and_place(view, *stage.via) : "";
  const auto by_spell = [&](SpellId spell) {
    return fmt::format("By {} ({}), near {}", view.name(spell), via.empty() ? "if chance gives it" : "from " + via,
                       to_string(stage.first_tile));
  };
  switch (stage.way) {
    case Way::start: return "From the start";
    case Way::step:
      return "By a trick, over an entrance that usually stops a hero, near " + to_string(stage.first_tile);
    case Way::barrier:
      return is_hero(view.type(*stage.via)) ? "Through a gate, by attacking " + via + " when that hero stands in it"
                                            : "Past " + via;
    case Way::portal: return "Through " + via;
    case Way::boat: return (view.type(*stage.via) == ObjectClass::boat ? "In " : "In a boat from ") + via;
    case Way::summon_boat: return by_spell(SpellId::summon_boat);
    case Way::flight: return stage.means == Means::travel ? "By air from " + via : by_spell(SpellId::fly);
    case Way::water_walk: return by_spell(SpellId::water_walk);
    case Way::dimension_door: return by_spell(SpellId::dimension_door);
    case Way::scuttle_boat: return by_spell(detail::scuttle_boat);
    case Way::town_portal: break;
  }
  return by_spell(SpellId::town_portal);
}

std::string_view victory_in_words(std::optional<Means> means) {
  if (!means) return "cannot reach everything that is needed to win";
  if (*means == Means::travel) return "can reach everything that is needed to win";
  return *means == Means::placed_spells ? "needs a spell or a trick to win, and the map provides it"
                                        : "can win only by a trick, or if chance gives the right spell or artifact";
}

std::string player_as_text(const MapView& view, const PlayerSummary& summary, bool color) {
  const std::string name = styled(view.name(summary.player), Style::bold, color);
  if (summary.stages.empty()) return name + " has no town or hero to start from\n";
  std::string text = fmt::format("{} {}\n", name, victory_in_words(summary.victory));
  for (int number = 0; const Stage& stage : summary.stages) {
    text += fmt::format("{:3}. {}: {}\n", ++number, stage_heading(view, stage), counted(stage.tiles, "tile"));
    for (const Object* landmark : stage.landmarks) text += "       " + object_and_place(view, *landmark) + "\n";
  }
  return text;
}

std::string area_as_text(const MapView& view, const NeverReached& never) {
  const auto others = static_cast<std::int64_t>(never.area.objects.size()) - 1;
  std::string text =
      fmt::format("  {}{}: {}\n", object_and_place(view, *never.area.objects.front()),
                  others > 0 ? " and " + counted(others, "other object") : "", counted(never.area.tiles, "tile"));
  for (const std::string& reason : never.reasons) text += "       " + printable(reason) + "\n";
  return text;
}

std::string summary_as_text(const MapView& view, const Reachability& reach, const ReachSummary& summary, bool color) {
  if (summary.players.empty()) return "The map has no players\n";
  std::string text;
  for (const PlayerSummary& player : summary.players) text += player_as_text(view, player, color) + "\n";
  const std::string whom = summary.players.size() == 1 ? view.name(summary.players.front().player) : "any player";
  text +=
      styled("Never reached by " + whom, Style::bold, color) + (summary.never_reached.empty() ? ": nothing\n" : "\n");
  for (const NeverReached& never : summary.never_reached) text += area_as_text(view, never);
  if (!reach.blind_spot().empty())
    text += fmt::format("\nThe map's {} may open ways that this analysis cannot see\n", reach.blind_spot());
  return text;
}

void write_object(JsonWriter& json, const MapView& view, const Object* object) {
  if (object == nullptr) return void(json.null());
  json.begin_object(JsonWriter::Layout::one_line).field("name", view.name(*object));
  json.field("position", view.position(*object));
  json.end_object();
}

void write_objects(JsonWriter& json, const MapView& view, const std::vector<const Object*>& objects) {
  json.begin_array();
  for (const Object* object : objects) write_object(json, view, object);
  json.end_array();
}

void write_player(JsonWriter& json, const MapView& view, const PlayerSummary& summary) {
  json.begin_object().field("player", view.name(summary.player));
  json.field("victory_means", summary.victory ? to_string(*summary.victory) : "never").key("stages").begin_array();
  for (const Stage& stage : summary.stages) {
    json.begin_object().field("means", to_string(stage.means)).field("way", to_string(stage.way));
    write_object(json.key("via"), view, stage.via);
    json.field("position", stage.first_tile);
    write_objects(json.field("tiles", stage.tiles).key("landmarks"), view, stage.landmarks);
    json.end_object();
  }
  json.end_array().end_object();
}

std::string summary_as_json(const std::string& path, const MapView& view, const Reachability& reach,
                            const ReachSummary& summary) {
  JsonWriter json(JsonWriter::Style::indented);
  json.begin_object().field("path", path).key("players").begin_array();
  for (const PlayerSummary& player : summary.players) write_player(json, view, player);
  json.end_array().key("never_reached").begin_array();
  for (const NeverReached& never : summary.never_reached) {
    write_objects(json.begin_object().field("tiles", never.area.tiles).key("objects"), view, never.area.objects);
    json.field("reasons", never.reasons).end_object();
  }
  const std::string_view blind_spot = reach.blind_spot();
  json.end_array().field("blind_spot", blind_spot.empty() ? std::nullopt : std::optional(blind_spot)).end_object();
  return json.take();
}

cli::ExitCode run_reach(const ReachArguments& arguments, cli::Context& context) {
  arguments.picture.check(arguments.path);
  const LoadedMap loaded = load_map(arguments.path, context.encoding());
  const MapView view(loaded.map, loaded.text);
  const PlayerMask whose = cli::chosen_players(arguments.player, view, loaded.path);
  const Reachability& reach = reachability_of(view, arguments.campaign || loaded.campaign != nullptr);

  if (arguments.picture.is_wanted())
    arguments.picture.write(context, draw_reach(view, reach, whose, arguments.picture.scale_for(loaded.map)));
  if (arguments.picture.is_the_only_output()) return cli::ExitCode::clean;
  const ReachSummary summary(reach, whose);
  context.print(arguments.format == "json" ? summary_as_json(loaded.path, view, reach, summary)
                                           : summary_as_text(view, reach, summary, context.color()));
  return cli::ExitCode::clean;
}

}  // namespace

void add_reach(cli::Command& parent) {
  cli::Command& verb = parent.verb("reach", "Show what each player can get to, in which order, and what never");
  auto& arguments = verb.keep<ReachArguments>();
  verb.describe(
      "Every fight counts as won. In the picture, what is never reached is magenta and what needs a spell is yellow. "
      "White "
      "frames mark the towns, tents and quest items there, and cyan frames the barriers that stay shut.");
  verb.positional("MAP", arguments.path, "A map, or one map of a campaign");
  cli::add_player_option(verb, arguments.player, "Only this player");
  verb.choice("--format", arguments.format, {"text", "json"}, "The form of the results");
  arguments.picture.add_to(verb, "Also draw the minimap into this file");
  verb.flag("--campaign", arguments.campaign, "Assume that heroes bring spells and artifacts from an earlier scenario");
  verb.example("h3m reach isles.h3m", "What opens for each player");
  verb.example("h3m reach isles.h3m --player red -o red.png", "Draw what Red never gets to");
  verb.action([&arguments](cli::Context& context) { return run_reach(arguments, context); });
}

}  // namespace h3m::verbs
