#include "h3m/translation/detail/string_places.hpp"

#include <fmt/format.h>

#include <map>
#include <unordered_map>

#include "h3m/analysis/map_view.hpp"
#include "h3m/format/detail/field_path.hpp"
#include "h3m/names/detail/editor_limits.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

/// Collects the strings of records, each with its context.
class PlaceCollector final : public PathVisitor {
 public:
  /// `whole` is "Map", "Map 2" or "Campaign". `prefix` goes before the other subjects.
  PlaceCollector(std::string whole, std::string prefix, Edition edition)
      : whole_(std::move(whole)), prefix_(std::move(prefix)), edition_(edition) {}

  /// The strings of the next record belong to this object or event.
  void start_subject(std::string subject, std::string object) {
    subject_ = std::move(subject);
    object_ = std::move(object);
    label_ = nullptr;
  }

  std::vector<StringPlace> take() { return std::move(places_); }

  void text(const Field& field, const Text& text) override {
    if (field.use == Use::storage || is_blank(text)) return;
    places_.push_back(
        {.context = context_of(field),
         // The next scenario finds a variable by its name.
         .use = in_element(FieldRole::variables) || in_element(FieldRole::campaign_variables) ? Use::code : field.use,
         .copies = {&text},
         .object = object_,
         .label = label_depth_ == path.size() ? label_ : nullptr});
    if (field.use != Use::label) return;
    label_ = &text;
    label_depth_ = path.size();
  }

  /// Heroes and scripts are known by their ids, which stay when the list around them changes.
  void id(const Field&, Vocabulary vocabulary, const std::int32_t& id, Range) override {
    if (vocabulary == Vocabulary::hero &&
        (in_element(FieldRole::listed_heroes) || in_element(FieldRole::custom_heroes)))
      path.identify(id);
  }

  void number(const Field&, const std::int64_t& value, Range) override {
    if (in_element(FieldRole::scripts)) path.identify(value);
  }

  void leave_record() override {
    if (label_depth_ == path.size()) label_ = nullptr;
    path.leave();
  }

 private:
  [[nodiscard]] bool in_element(FieldRole list) const {
    return path.size() > 0 && path[path.size() - 1].is_element() && path.role(path.size() - 1) == list;
  }

  std::string context_of(const Field& field) {
    path.enter(field);
    std::vector<std::string> parts = path.to_context_words(edition_);
    path.leave();
    if (!subject_.empty()) parts.insert(parts.begin(), subject_);
    if (parts.size() == 1) return fmt::format("{}: {}", whole_, parts.front());
    return fmt::format("{}{}: {}", prefix_, capitalised(parts.front()), joined({parts.begin() + 1, parts.end()}));
  }

  std::string whole_;
  std::string prefix_;
  Edition edition_;
  std::string subject_;
  std::string object_;
  const Text* label_ = nullptr;  ///< The author's name for the open record at `label_depth_`.
  std::size_t label_depth_ = 0;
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
    collector.start_subject(fmt::format("{} at {}", type, to_string(view.position(object))), kind == type ? "" : kind);
    visit_fields(object.body, map.edition, collector);
  }
  for (std::size_t i = 0; i < map.events.size(); ++i) {
    collector.start_subject(fmt::format("Timed event {}", i + 1), fmt::format("Day {}", map.events[i].first_day + 1));
    visit_fields(map.events[i], map.edition, collector);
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

std::unordered_map<const Text*, const StringPlace*> places_by_copy(const std::vector<StringGroup>& groups) {
  std::unordered_map<const Text*, const StringPlace*> places;
  for (const StringGroup& group : groups) {
    for (const StringPlace& place : group.places) {
      for (const Text* copy : place.copies) places[copy] = &place;
    }
  }
  return places;
}

bool is_blank(std::string_view text) { return text.find_first_not_of(" \t\r\n") == std::string_view::npos; }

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
