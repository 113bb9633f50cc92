#include "h3m/translation/detail/text_pairs.hpp"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "h3m/diff/detail/match/alignment.hpp"
#include "h3m/diff/detail/match/object_matching.hpp"
#include "h3m/diff/detail/match/scenarios.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/edit/convert.hpp"
#include "h3m/translation/detail/pair_doubts.hpp"

namespace h3m::detail {
namespace {

using diff::detail::Node;
using diff::detail::Revision;
using diff::detail::ScenarioMap;
using diff::detail::Shape;

constexpr std::string_view unrelated_maps = "the two maps have little in common";

/// The texts of records that are not empty, in file order. The players are left out: a map from RoE gains lists of
/// heroes there before it is compared.
struct FilledTexts final : FieldVisitor {
  void text(const Field&, const Text& text) override {
    if (!text.empty()) texts.push_back(&text);
  }
  bool enter_list(const Field& field, const std::size_t&, const ListShape&) override {
    return meaning_of(field).role != FieldRole::players;
  }
  std::vector<const Text*> texts;
};

std::vector<const Text*> texts_in_settings(const Map& map) {
  FilledTexts filled;
  visit_fields(map.header, map.edition, filled);
  for (const TimedEvent& event : map.events) visit_fields(event, map.edition, filled);
  return std::move(filled.texts);
}

std::vector<const Text*> texts_in_object(const Map& map, std::size_t index) {
  FilledTexts filled;
  if (map.objects[index].body) visit_fields(map.objects[index].body, map.edition, filled);
  return std::move(filled.texts);
}

/// A tree holds copies of the texts, so it comes with the texts themselves, in the same order.
struct TreeWithTexts {
  Node tree;
  std::vector<const Text*> texts;
};

class TreePairer {
 public:
  TreePairer(const TextDecoder& other_decoder, TextPairs& pairs) : decoder_(other_decoder), pairs_(pairs) {}

  void pair_trees(const TreeWithTexts& own, const TreeWithTexts& other, std::string_view doubt) {
    text_of_.clear();
    for (const TreeWithTexts* side : {&own, &other}) {
      std::span<const Text* const> texts = side->texts;
      find_texts(side->tree, texts);
    }
    pair_nodes(own.tree, other.tree, doubt);
  }

  /// The names on the scenario screen go by the hero.
  void pair_players(const Header& own, const Header& other, std::string_view doubt) {
    for (std::size_t player = 0; player < own.players.size(); ++player) {
      const PlayerSlot& slot = own.players[player];
      const PlayerSlot& other_slot = other.players[player];
      if (!other_slot.active()) continue;
      if (slot.lobby_hero == other_slot.lobby_hero) add(slot.lobby_name, other_slot.lobby_name, doubt);
      const auto hero_of = [](const ListedHero& listed) { return listed.hero; };
      const bool same_list = std::ranges::equal(slot.heroes, other_slot.heroes, {}, hero_of, hero_of);
      for (std::size_t index = 0; index < slot.heroes.size(); ++index) {
        const ListedHero& listed = slot.heroes[index];
        const auto found = same_list ? other_slot.heroes.begin() + static_cast<std::ptrdiff_t>(index)
                                     : std::ranges::find(other_slot.heroes, listed.hero, hero_of);
        if (same_list || (found != other_slot.heroes.end() && listed.hero != HeroId::none))
          add(listed.name, found->name, doubt);
      }
    }
  }

 private:
  void add(const Text& own, const Text& other, std::string_view doubt) {
    if (!own.empty() && !other.empty()) pairs_.partners[&own] = {&other, &decoder_, doubt};
  }

  /// Returns whether there is any text in the node.
  bool find_texts(const Node& node, std::span<const Text* const>& texts) {
    if (node.shape == Shape::text && !texts.empty() && *texts.front() == node.bytes) {
      text_of_[&node] = texts.front();
      texts = texts.subspan(1);
      return true;
    }
    if (node.is(FieldRole::players)) return false;
    bool has_text = false;
    for (const Node& child : node.children) has_text = find_texts(child, texts) || has_text;
    if (has_text) text_of_[&node] = nullptr;
    return has_text;
  }

  void pair_nodes(const Node& own, const Node& other, std::string_view doubt) {
    if (own.shape != other.shape || !text_of_.contains(&own) || !text_of_.contains(&other)) return;
    if (own.shape == Shape::text) {
      add(*text_of_[&own], *text_of_[&other], doubt);
    } else if (own.shape == Shape::record) {
      if (doubt.empty()) doubt = doubt_about_records(own, other);
      for (std::size_t index = 0; index < own.children.size(); ++index) {
        if (const Node* field = other.find(own.children[index].name, index))
          pair_nodes(own.children[index], *field, doubt);
      }
    } else if (own.is_fixed) {
      for (std::size_t index = 0; index < std::min(own.children.size(), other.children.size()); ++index)
        pair_nodes(own.children[index], other.children[index], doubt);
    } else {
      for (const IndexPair& pair : pair_elements(own, other))
        pair_nodes(own.children[pair.own], other.children[pair.other], doubt.empty() ? pair.doubt : doubt);
    }
  }

  const TextDecoder& decoder_;
  TextPairs& pairs_;
  std::unordered_map<const Node*, const Text*> text_of_;  ///< Null for a record or a list with text in it.
};

void pair_map_texts(const ScenarioMap& own, const ScenarioMap& other, TextPairs& pairs) {
  const Edition edition = common_edition(own.map.edition, other.map.edition);
  Revision before(own.map, own.text, edition);
  const Revision after(other.map, other.text, edition);
  const diff::detail::MapAlignment alignment = diff::detail::align_maps(before, after);
  before.set_transform(alignment.transform);
  pairs.are_unrelated = pairs.are_unrelated || alignment.is_lost;
  const std::string_view doubt = alignment.is_lost ? unrelated_maps : "";

  TreePairer pairer(other.text, pairs);
  pairer.pair_trees({before.settings(), texts_in_settings(own.map)}, {after.settings(), texts_in_settings(other.map)},
                    doubt);
  pairer.pair_players(own.map.header, other.map.header, doubt);

  const auto objects_with_text = [](const Map& map) {
    std::vector<bool> has_text(map.objects.size());
    for (std::size_t index = 0; index < has_text.size(); ++index)
      has_text[index] = !texts_in_object(map, index).empty();
    return has_text;
  };
  for (IndexPair pair : pair_objects(before, after, {objects_with_text(own.map), objects_with_text(other.map)})) {
    if (alignment.rival) pair.doubt = "the map fits into the other one in two ways";
    pairer.pair_trees({before.tree(before.object(pair.own)), texts_in_object(own.map, pair.own)},
                      {after.tree(after.object(pair.other)), texts_in_object(other.map, pair.other)},
                      doubt.empty() ? pair.doubt : doubt);
  }
}

void pair_campaign_texts(const Document& own, const Document& other, TextPairs& pairs) {
  bool same_regions = diff::detail::region_count(own) == diff::detail::region_count(other);
  for (std::size_t region = 0; region < diff::detail::region_count(own); ++region) {
    const auto own_map = diff::detail::scenario_map(own, region);
    const auto other_map = diff::detail::scenario_map(other, region);
    if (own_map && other_map) pair_map_texts(*own_map, *other_map, pairs);
    same_regions = same_regions && own_map.has_value() == other_map.has_value();
  }
  const auto tree_of = [](const Document& document, const diff::detail::Origin& origin) {
    const CampaignHeader& header = std::get<Campaign>(document.content).header;
    FilledTexts filled;
    visit_fields(header, filled);
    return TreeWithTexts{diff::detail::settings_tree(header, origin), std::move(filled.texts)};
  };
  const diff::detail::Origin own_origin{own.text, std::get<Campaign>(own.content).header.edition()};
  const diff::detail::Origin other_origin{other.text, std::get<Campaign>(other.content).header.edition()};
  TreePairer(other.text, pairs)
      .pair_trees(tree_of(own, own_origin), tree_of(other, other_origin),
                  same_regions && !pairs.are_unrelated ? "" : "the two campaigns have different scenarios");
}

}  // namespace

TextPairs pair_texts(const Document& document, const Document& other) {
  diff::detail::require_same_file_type(document, other);
  TextPairs pairs;
  if (const auto* map = std::get_if<Map>(&document.content)) {
    pair_map_texts({*map, document.text}, {std::get<Map>(other.content), other.text}, pairs);
  } else {
    pair_campaign_texts(document, other, pairs);
  }
  return pairs;
}

}  // namespace h3m::detail
