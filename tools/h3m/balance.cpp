#include "h3m/analysis/balance/detail/balance.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "cli/minimap_option.hpp"
#include "h3m/analysis/intent/detail/human_players.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/picture/detail/balance_picture.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

using detail::Start;

struct BalanceArguments {
  std::vector<std::string> paths;
  std::string format = "text";
  cli::MinimapOption picture;
};

/// One map, measured, in each form of output.
class BalanceReport {
 public:
  explicit BalanceReport(const LoadedMap& loaded)
      : path_(loaded.path),
        view_(loaded.map, loaded.text),
        scenario_(loaded.campaign ? &loaded.campaign->header.scenarios.at(loaded.scenario) : nullptr),
        reach_(reachability_of(view_, scenario_ != nullptr)),
        balance_(reach_, scenario_),
        humans_(human_players(view_, scenario_)) {}

  [[nodiscard]] std::string in_format(std::string_view format, bool color) const {
    return format == "json" ? json() : format == "jsonl" ? json_lines() : text(color);
  }

  [[nodiscard]] Minimap picture(int scale) const { return draw_balance(view_, balance_, scale); }

 private:
  [[nodiscard]] bool is_human(const Start& start) const { return (humans_ & mask_of(start.player)) != 0; }

  [[nodiscard]] std::vector<std::string> disadvantages(const Start& start) const {
    return disadvantages_of(start, balance_.starts(), balance_.verdict());
  }

  [[nodiscard]] std::string text(bool color) const {
    const std::string title = styled(printable(path_), Style::bold, color) + "\n";
    if (balance_.starts().empty()) return title + "No player has a town or a hero to start from\n";
    return title + table(color) + "\n" + conclusion(color) + remarks();
  }

  [[nodiscard]] std::string table(bool color) const {
    const auto label_of = [&](const Start& start) {
      return name_of(start.player) + (is_human(start) ? "" : " (computer)");
    };
    const auto days = [](std::optional<double> value) { return value ? fmt::format("{:.1f}", *value) : "-"; };
    std::size_t label_width = std::string_view("Player").size();
    std::size_t place_width = 0;
    for (const Start& start : balance_.starts()) {
      label_width = std::max(label_width, label_of(start).size());
      place_width = std::max(place_width, to_string(start.position).size());
    }
    const auto line = [&](std::string_view label, std::string_view place, const auto&... figures) {
      return fmt::format("{:<{}}  {:<{}}", label, label_width, place, place_width) +
             fmt::format("{:>7}  {:>5} {:>5} {:>5} {:>5}  {:>5} {:>5} {:>9}", figures...);
    };
    std::string lines = fmt::format("{:>{}}   {:-^22}  {:-^21}\n", "Open", label_width + place_width + 9, " Days to ",
                                    " Own or nearest ");
    lines += line("Player", "Start", "land", "wood", "ore", "town", "enemy", "mines", "towns", "dwellings") + "\n";
    for (const Start& start : balance_.starts()) {
      const std::string row = line(label_of(start), to_string(start.position), with_separators(start.open_land),
                                   days(start.days_to_wood), days(start.days_to_ore), days(start.days_to_town),
                                   days(start.days_to_opponent), start.mines, start.towns, start.dwellings);
      lines += styled(row, Style::yellow, color && start.worst_off) + "\n";
    }
    return lines;
  }

  [[nodiscard]] std::string conclusion(bool color) const {
    const detail::Verdict& verdict = balance_.verdict();
    if (verdict.compared == 0) return "There is only one start, so nothing is compared\n";
    const bool compares_all = std::popcount(verdict.compared) == std::ssize(balance_.starts());
    const std::string compared =
        verdict.compared == humans_ ? "the human players" : players_in_words(players_in(verdict.compared));
    const std::string starts = compares_all ? "The starts" : "The starts of " + compared;
    if (!verdict.differ) return styled(starts + " are about equal", Style::bold, color) + "\n";

    const bool is_one = std::has_single_bit(verdict.worst_off);
    const std::string heading = verdict.worst_off == 0
                                    ? starts + " differ, but nobody is worst off"
                                    : fmt::format("{} {} worst off{}", players_in_words(players_in(verdict.worst_off)),
                                                  is_one ? "is" : "are", compares_all ? "" : " among " + compared);
    std::string lines = styled(heading, Style::bold, color) + "\n";
    for (const Start& start : balance_.starts()) {
      if (verdict.worst_off != 0 && !start.worst_off) continue;
      for (const std::string& phrase : disadvantages(start))
        lines += fmt::format("  {} has {}\n", name_of(start.player), phrase);
    }
    return lines;
  }

  [[nodiscard]] std::string remarks() const {
    std::string lines;
    if (std::popcount(humans_) == 1 && balance_.verdict().compared != 0)
      lines += fmt::format("Only {} can be human, so the starts may be unequal on purpose\n",
                           name_of(players_in(humans_).front()));
    std::vector<std::string> teams;
    for (const Sides::Side& side : view_.derived<Sides>().all()) {
      if (side.players.size() > 1) teams.push_back(players_in_words(side.players));
    }
    if (!teams.empty()) lines += fmt::format("Allies: {}\n", joined(teams, "; "));
    for (const Player player : view_.active_players()) {
      if (std::ranges::count(balance_.starts(), player, &Start::player) == 0)
        lines += name_of(player) + " has no town or hero to start from\n";
    }
    if (!reach_.blind_spot().empty())
      lines += fmt::format("The map's {} may open ways that are not counted\n", reach_.blind_spot());
    return lines + "Not counted: the strength of guards and armies, treasure, spells and skills\n";
  }

  void write_fields(JsonWriter& json, const Start& start) const {
    json.field("player", name_of(start.player)).field("human", is_human(start)).field("position", start.position);
    json.field("open_land", start.open_land);
    json.field("days_to_wood", start.days_to_wood).field("days_to_ore", start.days_to_ore);
    json.field("days_to_town", start.days_to_town).field("days_to_opponent", start.days_to_opponent);
    json.field("mines", start.mines).field("towns", start.towns).field("dwellings", start.dwellings);
    json.field("worst_off", start.worst_off).field("disadvantages", disadvantages(start));
  }

  [[nodiscard]] std::string json() const {
    const detail::Verdict& verdict = balance_.verdict();
    JsonWriter writer(JsonWriter::Style::indented);
    writer.begin_object().field("path", path_).key("players").begin_array();
    for (const Start& start : balance_.starts()) {
      write_fields(writer.begin_object(), start);
      writer.end_object();
    }
    writer.end_array().key("compared").begin_array(JsonWriter::Layout::one_line);
    for (const Player player : players_in(verdict.compared)) writer.value(name_of(player));
    writer.end_array().field("about_equal", verdict.compared != 0 ? std::optional(!verdict.differ) : std::nullopt);
    const std::string_view blind_spot = reach_.blind_spot();
    return writer.field("blind_spot", blind_spot.empty() ? std::nullopt : std::optional(blind_spot))
        .end_object()
        .take();
  }

  [[nodiscard]] std::string json_lines() const {
    JsonWriter writer;
    for (const Start& start : balance_.starts()) {
      write_fields(writer.begin_object().field("path", path_), start);
      writer.end_object();
    }
    return writer.take();
  }

  const std::string& path_;
  MapView view_;
  const Scenario* scenario_;
  const Reachability& reach_;
  detail::Balance balance_;
  PlayerMask humans_;
};

cli::ExitCode balance_one_map(const BalanceArguments& arguments, cli::Context& context) {
  if (arguments.paths.size() > 1)
    throw cli::UsageError(arguments.picture.is_wanted() ? "-o takes one map"
                                                        : "--format json takes one map; use jsonl for several");
  arguments.picture.check(arguments.paths.front());
  const LoadedMap loaded = load_map(arguments.paths.front(), context.encoding());
  const BalanceReport report(loaded);
  if (arguments.picture.is_wanted())
    arguments.picture.write(context, report.picture(arguments.picture.scale_for(loaded.map)));
  if (!arguments.picture.is_the_only_output()) context.print(report.in_format(arguments.format, context.color()));
  return cli::ExitCode::clean;
}

cli::ExitCode run_balance(const BalanceArguments& arguments, cli::Context& context) {
  if (arguments.picture.is_wanted() || arguments.format == "json") return balance_one_map(arguments, context);
  const bool is_text = arguments.format == "text";
  const auto measure = [&, color = context.color()](const LoadedMap& loaded) {
    return BalanceReport(loaded).in_format(arguments.format, color);
  };
  bool is_first = true;
  const auto print = [&](const std::string& text) {
    context.print(!std::exchange(is_first, false) && is_text ? "\n" + text : text);
  };
  const auto report = [&](const LoadFailure& failure) {
    if (is_text) return context.report(failure.path, failure.error.what());
    JsonWriter json;
    print(json.begin_object().field("path", failure.path).field("error", failure.error.what()).end_object().take());
  };
  return context.finish(for_each_map(arguments.paths, context.walk_options(), measure, print, report));
}

}  // namespace

void add_balance(cli::Command& parent) {
  cli::Command& verb = parent.verb("balance", "Compare the starts of the players, and say who is worst off");
  auto& arguments = verb.keep<BalanceArguments>();
  verb.describe(
      "Open land is the tiles that a hero reaches before the first fight. The days are those to the nearest sawmill, "
      "ore pit, neutral town and opponent, by the costs of terrain and roads, if every fight is won at once. The last "
      "three columns count what the player owns, or is nearer to than any other player.");
  verb.describe("The strength of guards and armies, treasure, spells and skills are not counted.");
  verb.paths(arguments.paths, "MAP");
  verb.choice("--format", arguments.format, {"text", "json", "jsonl"}, "The form of the results");
  arguments.picture.add_to(verb, "Also draw the zones of one map into this file");
  verb.example("h3m balance isles.h3m", "A row for each player's start");
  verb.example("h3m balance isles.h3m -o zones.png", "Also draw who is nearest to each tile");
  verb.action([&arguments](cli::Context& context) { return run_balance(arguments, context); });
}

}  // namespace h3m::verbs
