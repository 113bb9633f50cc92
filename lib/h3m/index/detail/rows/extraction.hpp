#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "h3m/analysis/map_view.hpp"
#include "h3m/index/detail/facts/text_facts.hpp"
#include "h3m/index/detail/rows/rows.hpp"
#include "h3m/lint/finding.hpp"
#include "h3m/model/campaign.hpp"

/// From a map to its rows. The tables are in db/.
namespace h3m::index::detail {

/// Raise it with every change to what is stored for a map, or to the logic of a rule, within one release. The next
/// update then reads all files again.
inline constexpr int extraction_revision = 3;

/// Turns the ids, texts and objects of one map into cells of its rows.
class MapRowBuilder {
 public:
  MapRowBuilder(const MapView& map_view, Rows& map_rows);

  const MapView& view;
  Rows& rows;

  /// The name of an id.
  template <class Id>
    requires std::is_enum_v<Id>
  Cell name(Id id) {
    return name(vocabulary_of(id), static_cast<std::int32_t>(id));
  }

  /// The same, but NULL for `none`.
  template <class Id>
  Cell name_if_any(Id id) {
    return id == Id::none ? Cell() : name(id);
  }

  /// "Red, Blue".
  template <class Id>
  Cell names(const std::vector<Id>& ids) {
    std::string list;
    for (const Id id : ids) list += (list.empty() ? "" : ", ") + view.name(id);
    return rows.name(list);
  }

  /// Text of the map.
  Cell string(std::string_view bytes);

  Cell kind(const Object& object);

  /// NULL for no object.
  [[nodiscard]] Cell id(const Object* object) const {
    return object != nullptr ? Cell(view.index_of(*object)) : Cell();
  }

 private:
  Cell name(Vocabulary vocabulary, std::int32_t id);

  std::unordered_map<std::uint64_t, Cell> names_;
  std::unordered_map<std::string_view, Cell> strings_;
  std::unordered_map<std::uint64_t, Cell> kinds_;
  std::vector<Cell> kinds_of_templates_;
};

/// The row in stored_maps, and those for players, terrain and bans.
void add_header_rows(MapRowBuilder& map, std::span<const lint::Finding> findings);

/// Objects and their counts, towns, heroes, monsters and armies. In a campaign, heroes may bring means of travel.
void add_object_rows(MapRowBuilder& map, bool in_campaign);

/// Artifacts and spells.
void add_source_rows(MapRowBuilder& map);

/// Quests, demands, rewards and events.
void add_quest_rows(MapRowBuilder& map);

/// The scenario of a campaign, if it is known, says which colours a human can play.
void add_start_rows(MapRowBuilder& map, bool in_campaign, const Scenario* scenario);

void add_text_rows(MapRowBuilder& map);
void add_text_rows(Rows& rows, const CampaignHeader& header, const TextDecoder& decoder);
void add_finding_rows(Rows& rows, std::span<const lint::Finding> findings);

// Only for the database of one map.
void add_scenery_rows(MapRowBuilder& map);
void add_tile_rows(MapRowBuilder& map);

/// The campaign, its scenarios and their text.
void add_campaign_rows(Rows& rows, const CampaignHeader& header, const TextDecoder& decoder, const TextFacts& facts);

}  // namespace h3m::index::detail
