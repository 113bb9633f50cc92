#include "h3m/translation/detail/vcmi/keys.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "h3m/detail/scanning.hpp"
#include "h3m/diff/detail/match/scenarios.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {
namespace {

/// VCMI's numbers equal the file's for the heroes of the base game.
constexpr int base_game_heroes = 156;

/// As the file stores it.
int stored_number(HeroId hero) { return hero == HeroId::none ? 255 : static_cast<int>(hero); }

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::vector<std::string_view> script_text_roles(ActionType type) {
  switch (type) {
    case ActionType::message: return {"message"};
    case ActionType::reward_message: return {"rewardMessage"};
    case ActionType::question: return {"question"};
    case ActionType::quest: return {"questProposal", "questProgression", "questCompletion", "questHint"};
    case ActionType::quest_hint: return {"questHint"};
    default: return {};
  }
}

class KeyCollector {
 public:
  KeyCollector(std::string start, const TextDecoder& decoder, std::vector<VcmiString>& strings)
      : start_(std::move(start)), decoder_(decoder), strings_(strings) {}

  void add_map(const Map& map) {
    add_header(map.header);
    for (const Object& object : map.objects) {
      if (object.body) add_object(object);
    }
    for (std::size_t index = 0; index < map.events.size(); ++index)
      add(map.events[index].message, "event.{}.description", index);
  }

  void add_campaign(const CampaignHeader& header) {
    add(header.name, "name");
    add(header.description, "description");
    for (const Scenario& scenario : header.scenarios) {
      if (scenario.file_name.empty()) continue;
      const std::string file = decoder_(scenario.file_name);
      add(scenario.description, "{}.region", file);
      for (std::size_t page = 0; page < scenario.prologue.size(); ++page) {
        const std::string number = page > 0 ? std::to_string(page + 1) : "";
        if (scenario.prologue[page]) add(scenario.prologue[page]->text, "{}.prolog{}", file, number);
        if (scenario.epilogue[page]) add(scenario.epilogue[page]->text, "{}.epilog{}", file, number);
      }
    }
  }

 private:
  template <class... Parts>
  void add(const Text& text, fmt::format_string<const Parts&...> key, const Parts&... parts) {
    if (!text.empty()) strings_.push_back({start_ + fmt::format(key, parts...), &text, &decoder_});
  }

  void add_header(const Header& header) {
    add(header.name, "header.name");
    add(header.description, "header.description");
    for (std::size_t player = 0; player < header.players.size(); ++player) {
      const PlayerSlot& slot = header.players[player];
      if (!slot.active()) continue;
      add(slot.lobby_name, "header.player.{}.mainHeroName", player);
      for (const ListedHero& hero : slot.heroes) add(hero.name, "header.heroNames.{}", stored_number(hero.hero));
    }
    for (const CustomHero& hero : header.custom_heroes) add(hero.name, "header.heroes.{}", stored_number(hero.hero));
    if (header.hota.scripts) add_scripts(*header.hota.scripts);
    for (std::size_t index = 0; index < header.rumors.size(); ++index)
      add(header.rumors[index].text, "header.rumor.{}.text", index);
    for (std::size_t hero = 0; hero < header.hero_settings.size(); ++hero) {
      const Maybe<HeroSettings>& settings = header.hero_settings[hero];
      if (settings && settings->biography) add(*settings->biography, "heroes.{}.biography", hero);
    }
  }

  void add_scripts(const Scripts& scripts) {
    constexpr std::array lists{"heroEvents", "playerEvents", "townEvents", "questEvents"};
    for (std::size_t kind = 0; kind < lists.size(); ++kind) {
      for (const script::Script& script : scripts.scripts[kind]) {
        std::size_t count = 0;
        add_actions(script.block.actions, fmt::format("{}.{}", lists[kind], script.id), count);
      }
    }
  }

  void add_actions(const std::vector<script::Action>& actions, const std::string& script, std::size_t& count) {
    for (const script::Action& action : actions) {
      const std::vector<std::string_view> roles = script_text_roles(action.type);
      for (std::size_t index = 0; index < std::min(roles.size(), action.texts.size()); ++index)
        add(action.texts[index], "{}.{}.{}", script, roles[index], count++);
      for (const script::Branch& branch : action.branches) add_actions(branch.block.actions, script, count);
      add_actions(action.otherwise, script, count);
      for (const script::Block& block : action.blocks) add_actions(block.actions, script, count);
    }
  }

  void add_object(const Object& object) {
    const Body& body = object.body;
    place_ = object.anchor;
    if (const auto* town = body.get<Town>()) add_town(*town);
    if (const auto* hero = body.get<Hero>()) add_hero(*hero);
    if (const auto* sign = body.get<Sign>()) add(sign->message, "sign.{}.message", place());
    if (const auto* monster = body.get<Monster>(); monster != nullptr && monster->treasure)
      add(monster->treasure->message, "monster.{}.message", place());
    if (const auto* artifact = body.get<Artifact>()) add_guard(artifact->guard);
    if (const auto* scroll = body.get<Scroll>()) add_guard(scroll->guard);
    if (const auto* pile = body.get<ResourcePile>()) add_guard(pile->guard);
    if (const auto* box = body.get<PandorasBox>()) add_guard(box->contents.guard);
    if (const auto* event = body.get<MapEvent>()) add_guard(event->contents.guard);
    if (const auto* guard = body.get<QuestGuard>()) add_quest(guard->quest);
    if (const auto* hut = body.get<SeersHut>()) {
      for (const SeerQuest& offer : hut->quests) add_quest(offer.quest);
      for (const SeerQuest& offer : hut->repeatable_quests) add_quest(offer.quest);
    }
  }

  [[nodiscard]] std::string place() const { return fmt::format("{}.{}.{}", place_.x, place_.y, place_.z); }

  void add_town(const Town& town) {
    if (town.name) add(*town.name, "town.{}.name", place());
    for (std::size_t index = 0; index < town.events.size(); ++index)
      add(town.events[index].event.message, "town.{}.event.{}.description", place(), index);
  }

  void add_hero(const Hero& hero) {
    if (hero.name) add(*hero.name, "heroes.{}.name", stored_number(hero.hero));
    if (hero.biography) add(*hero.biography, "heroes.{}.biography", stored_number(hero.hero));
  }

  void add_guard(const Maybe<Guard>& guard) {
    if (guard) add(guard->message, "guards.{}.message", place());
  }

  void add_quest(const Quest& quest) {
    if (!quest.exists()) return;
    add(quest.proposal, "quest.{}.firstVisit", place());
    add(quest.reminder, "quest.{}.nextVisit", place());
    add(quest.completion, "quest.{}.completed", place());
  }

  std::string start_;
  const TextDecoder& decoder_;
  std::vector<VcmiString>& strings_;
  Position place_;  ///< The anchor of the object whose texts are being added.
};

}  // namespace

std::string vcmi_name(std::string_view path) {
  std::string name = ascii_lower(path.substr(path.rfind('/') + 1));
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  name = std::string(trimmed(std::string_view(name).substr(0, name.rfind('.'))));
  std::erase(name, '.');
  return name;
}

std::string vcmi_name(const InputFile& file, std::string_view path) {
  if (!file.scenario) return vcmi_name(path.empty() ? file.path : path);
  return fmt::format("{}:{}", vcmi_name(path.empty() ? file.path.substr(0, file.path.rfind(inside)) : path),
                     split_campaign(file.scenario->campaign.bytes()).sections.at(file.scenario->number - 1).scenario);
}

std::vector<std::string> vcmi_key_starts(const Document& document, std::string_view name) {
  if (std::holds_alternative<Map>(document.content)) return {fmt::format("map.{}.", name)};
  return {fmt::format("campaign.{}.", name), fmt::format("map.{}:", name)};
}

std::string_view vcmi_file_name(std::string_view name) {
  const std::size_t colon = name.rfind(':');
  return colon != std::string_view::npos && is_digits(name.substr(colon + 1)) ? name.substr(0, colon) : name;
}

std::string_view vcmi_name_in(std::string_view key) {
  take_until(key, '.');
  return vcmi_file_name(take_until(key, '.'));
}

std::string with_vcmi_name(std::string_view key, std::string_view name) {
  return std::string(key).replace(key.find('.') + 1, vcmi_name_in(key).size(), name);
}

std::optional<std::string_view> uncertain_hero_in(std::string_view key) {
  if (take_until(key, '.') != "map") return std::nullopt;
  take_until(key, '.');
  for (const std::string_view start : {"heroes.", "header.heroes.", "header.heroNames."}) {
    if (!key.starts_with(start)) continue;
    key.remove_prefix(start.size());
    const std::string_view digits = take_until(key, '.');
    int number = -1;
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (number < 0 || number >= base_game_heroes) return digits;
    break;
  }
  return std::nullopt;
}

std::vector<VcmiString> vcmi_strings(const Document& document, std::string_view name) {
  std::vector<VcmiString> strings;
  KeyCollector whole(vcmi_key_starts(document, name).front(), document.text, strings);
  if (const auto* map = std::get_if<Map>(&document.content)) {
    whole.add_map(*map);
    return strings;
  }
  whole.add_campaign(std::get<Campaign>(document.content).header);
  for (std::size_t region = 0; region < diff::detail::region_count(document); ++region) {
    if (const auto scenario = diff::detail::scenario_map(document, region))
      KeyCollector(fmt::format("map.{}:{}.", name, region), scenario->text, strings).add_map(scenario->map);
  }
  return strings;
}

std::map<std::string_view, const VcmiString*> last_of_each_key(const std::vector<VcmiString>& strings) {
  std::map<std::string_view, const VcmiString*> shown;
  for (const VcmiString& string : strings) shown[string.key] = &string;
  return shown;
}

}  // namespace h3m::detail
