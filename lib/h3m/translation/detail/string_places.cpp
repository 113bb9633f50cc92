#include "h3m/translation/detail/string_places.hpp"

#include <fmt/format.h>

#include <map>
#include <unordered_map>

#include "h3m/analysis/map_view.hpp"
#include "h3m/names/detail/editor_limits.hpp"
#include "h3m/names/detail/field_words.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

/// Collects the strings of records, and words the way to each.
class PlaceCollector final : public FieldVisitor {
 public:
  /// `whole` is "Map", "Map 2" or "Campaign". `prefix` goes before the other subjects.
  PlaceCollector(std::string whole, std::string prefix, Edition edition)
      : whole_(std::move(whole)), prefix_(std::move(prefix)), edition_(edition) {}

  /// Until the matching `leave_record`, strings belong to this object or event.
  void enter_subject(std::string subject, std::string object = {}) {
    steps_.push_back({.words = std::move(subject), .object = std::move(object)});
  }

  std::vector<StringPlace> take() { return std::move(places_); }

  void text(const Field& field, const Text& text) override {
    if (field.use == Use::storage || text.find_first_not_of(" \t\r\n") == Text::npos) return;
    StringPlace place{.context = context_of(field), .use = field.use, .copies = {&text}};
    if (in_element_of("variables")) place.use = Use::code;  // The next scenario finds a variable by its name.
    if (!steps_.empty()) {
      place.object = steps_.front().object;
      place.label = steps_.back().label;
      if (field.use == Use::label) steps_.back().label = &text;
    }
    places_.push_back(std::move(place));
  }

  /// Heroes and scripts are known by their ids, which stay when the list around them changes.
  void id(const Field& field, Vocabulary vocabulary, const std::int32_t& id, Range) override {
    if (field.name == "hero" && in_element_of("heroes"))
      steps_.back().words = "hero " + name_of(vocabulary, id, edition_);
  }

  void number(const Field& field, const std::int64_t& value, Range) override {
    if (field.name == "id" && in_element_of("scripts")) {
      steps_.back().words = fmt::format("{} script {}", steps_[steps_.size() - 2].key, value);
    }
  }

  bool enter_record(const Field& field, bool) override {
    if (field.use == Use::storage) return false;
    steps_.push_back({.words = is_mere_wrapper(field.name) ? "" : words_for(field)});
    return true;
  }

  bool enter_list(const Field& field, const std::size_t& length, const ListShape& shape) override {
    if (field.use == Use::storage || shape.brief || length == 0) return false;
    Step step{.list = field.name, .keys = shape.keys};
    if (field.name.empty()) {  // One of a list of lists.
      step.list = steps_.back().list;
      step.key = key_of(field);
    }
    steps_.push_back(std::move(step));
    return true;
  }

  void leave_record() override { steps_.pop_back(); }
  void leave_list() override { steps_.pop_back(); }

 private:
  /// An open record or list. A list has no words: its elements say "event 2".
  struct Step {
    std::string words;
    std::string_view list;
    std::optional<Vocabulary> keys;
    std::string key;
    std::string object;
    const Text* label = nullptr;
  };

  static bool is_mere_wrapper(std::string_view name) {
    return name == "block" || name == "quest" || name == "scripts" || name == "guard" || name == "treasure";
  }

  [[nodiscard]] bool in_element_of(std::string_view list_ending) const {
    return steps_.size() >= 2 && steps_[steps_.size() - 2].list.ends_with(list_ending);
  }

  [[nodiscard]] std::string key_of(const Field& element) const {
    const std::optional<Vocabulary> keys = steps_.back().keys;
    return keys ? name_of(*keys, static_cast<std::int32_t>(element.index), edition_)
                : std::to_string(element.index + 1);
  }

  [[nodiscard]] std::string words_for(const Field& field) const {
    if (!field.name.empty()) return field_in_words(field.name);
    const Step& list = steps_.back();
    return fmt::format("{} {}", list.keys ? std::string(noun_for(*list.keys)) : element_in_words(list.list),
                       key_of(field));
  }

  [[nodiscard]] std::string context_of(const Field& field) const {
    std::string subject;
    std::string path;
    for (const Step& step : steps_) {
      if (step.words.empty()) continue;
      if (subject.empty()) {
        subject = step.words;
      } else {
        path += step.words + ", ";
      }
    }
    if (subject.empty()) return fmt::format("{}: {}", whole_, words_for(field));
    return fmt::format("{}{}: {}{}", prefix_, capitalised(subject), path, words_for(field));
  }

  std::string whole_;
  std::string prefix_;
  Edition edition_;
  std::vector<Step> steps_;
  std::vector<StringPlace> places_;
};

using PlaceByText = std::unordered_map<const Text*, StringPlace*>;

/// The scenario screen has its own copies of heroes' names. Each joins the first string that says the same of the same
/// hero, so that one translation serves all.
void join_hero_names(const Map& map, const PlaceByText& place_of) {
  std::map<std::pair<HeroId, std::string_view>, StringPlace*> first_places;
  const auto join = [&](HeroId hero, const Text& name, bool is_copy) {
    const auto found = place_of.find(&name);
    if (found == place_of.end()) return;
    StringPlace& place = *found->second;
    place.editor_limit = editor_limits::hero_name;
    StringPlace& first = *first_places.try_emplace({hero, name}, &place).first->second;
    if (!is_copy || &first == &place) return;
    first.copies.push_back(&name);
    place.copies.clear();
  };
  for (const Object& object : map.objects) {
    // Two random heroes of one name are still two people.
    if (const auto* hero = object.body.get<Hero>()) join(hero->hero, *hero->name, hero->hero != HeroId::none);
  }
  for (const CustomHero& hero : map.header.custom_heroes) join(hero.hero, hero.name, true);
  for (const PlayerSlot& player : map.header.players) {
    for (const ListedHero& hero : player.heroes) join(hero.hero, hero.name, true);
    join(player.lobby_hero, player.lobby_name, true);
  }
}

void note_editor_limits(const Header& header, const PlaceByText& place_of) {
  const auto limit = [&](const Text& text, std::size_t bytes) {
    if (const auto found = place_of.find(&text); found != place_of.end()) found->second->editor_limit = bytes;
  };
  limit(header.name, editor_limits::map_name);
  limit(header.description, editor_limits::paragraph);
  for (const Rumor& rumor : header.rumors) limit(rumor.text, editor_limits::paragraph);
}

/// Objects of one class can share a tile.
void number_equal_contexts(std::vector<StringPlace>& places) {
  std::unordered_map<std::string, int> uses;
  for (StringPlace& place : places) {
    if (const int count = ++uses[place.context]; count > 1) place.context += fmt::format(" ({})", count);
  }
}

std::vector<StringPlace> collect_places(const Map& map, PlaceCollector collector) {
  visit_fields(map.header, map.edition, collector);
  const MapView view(map);
  for (const Object& object : map.objects) {
    if (!object.body) continue;
    const std::string type = view.name(view.type(object));
    const std::string kind = name_of(view.template_of(object), map.edition);
    collector.enter_subject(fmt::format("{} at {}", type, to_string(view.position(object))), kind == type ? "" : kind);
    visit_fields(object.body, map.edition, collector);
    collector.leave_record();
  }
  for (std::size_t i = 0; i < map.events.size(); ++i) {
    collector.enter_subject(fmt::format("Timed event {}", i + 1), fmt::format("Day {}", map.events[i].first_day + 1));
    visit_fields(map.events[i], map.edition, collector);
    collector.leave_record();
  }
  return collector.take();
}

std::vector<StringPlace> places_in(const Map& map, std::string whole, std::string prefix) {
  std::vector<StringPlace> places = collect_places(map, {std::move(whole), std::move(prefix), map.edition});
  PlaceByText place_of;
  for (StringPlace& place : places) place_of[place.copies.front()] = &place;
  note_editor_limits(map.header, place_of);
  join_hero_names(map, place_of);
  std::erase_if(places, [](const StringPlace& place) { return place.copies.empty(); });
  number_equal_contexts(places);
  return places;
}

constexpr char32_t first_control_picture = 0x2400;

bool needs_picture(char32_t code) { return code < ' ' && code != '\t' && code != '\n' && code != '\r'; }

}  // namespace

std::vector<StringGroup> string_groups(const Document& document) {
  if (const auto* map = std::get_if<Map>(&document.content)) return {{places_in(*map, "Map", ""), document.text}};

  const auto& campaign = std::get<Campaign>(document.content);
  PlaceCollector collector("Campaign", "", campaign.header.edition());
  visit_fields(campaign.header, collector);
  std::vector<StringGroup> groups{{collector.take(), document.text}};
  for (std::size_t i = 0; i < campaign.maps.size(); ++i) {
    const std::string name = fmt::format("Map {}", i + 1);
    groups.push_back({places_in(campaign.maps[i], name, name + ", "), document.map_texts.at(i)});
  }
  return groups;
}

std::string text_for_translator(std::string_view bytes, const TextDecoder& decoder) {
  std::string shown;
  for (const char c : decoder(bytes)) {
    const auto code = static_cast<unsigned char>(c);
    if (needs_picture(code)) {
      append_utf8(shown, first_control_picture + code);
    } else {
      shown += c;
    }
  }
  return shown;
}

std::string with_controls_restored(std::string_view text) {
  std::string restored;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    const bool is_picture =
        character.code >= first_control_picture && needs_picture(character.code - first_control_picture);
    append_utf8(restored, is_picture ? character.code - first_control_picture : character.code);
    text.remove_prefix(character.size);
  }
  return restored;
}

}  // namespace h3m::detail
