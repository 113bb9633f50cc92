#include "h3m/merge/detail/tile_merge.hpp"

#include <fmt/format.h>

#include <array>

#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/compare/tile_layers.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr int conflict_grain = 2;

/// The tiles of one revision, by the positions of the result.
class AlignedTiles {
 public:
  explicit AlignedTiles(const Revision& revision)
      : map(revision.map()), to_result(revision.transform()), from_result_(to_result.reversed()) {}

  const Map& map;
  Transform to_result;

  /// Null where the map has no tile.
  [[nodiscard]] const Tile* at(Position place) const {
    const Position own = from_result_(place);
    return map.contains(own) ? &map.tile(own) : nullptr;
  }

 private:
  Transform from_result_;
};

class TileMerger {
 public:
  TileMerger(const Revision& base, const Revision& ours, const Revision& theirs, MergeContext& context)
      : base_(base), ours_(ours), theirs_(theirs), context_(context) {}

  void merge_into(Map& result) {
    result.tiles.resize(std::size_t{result.header.size} * result.header.size * result.levels());
    for (std::size_t index = 0; index < result.tiles.size(); ++index)
      result.tiles[index] = merged(result.tile_position(index));
    for (std::size_t layer = 0; layer < in_conflict_.size(); ++layer) report(tile_layers[layer], in_conflict_[layer]);
    for (const AlignedTiles* side : {&ours_, &theirs_}) report_lost(*side, result);
  }

 private:
  Tile merged(Position at) {
    const Tile* ours = ours_.at(at);
    const Tile* theirs = theirs_.at(at);
    if (ours != nullptr && theirs != nullptr) return merged(base_.at(at), *ours, *theirs, at);
    if (ours != nullptr || theirs != nullptr) return ours != nullptr ? *ours : *theirs;
    return {.terrain = Terrain::rock};  // One side made the map larger, and the other added an underground.
  }

  Tile merged(const Tile* base, const Tile& ours, const Tile& theirs, Position at) {
    if (ours == theirs || (base != nullptr && *base == ours)) return theirs;
    Tile tile = ours;
    if (base != nullptr) {
      const int their_flips = base->flags ^ theirs.flags;
      tile.flags = static_cast<std::uint8_t>((ours.flags & ~their_flips) | (theirs.flags & their_flips));
    }
    for (std::size_t index = 0; index < in_conflict_.size(); ++index) {
      const TileLayer& layer = tile_layers[index];
      const bool we_paint = base == nullptr || layer.type(ours) != layer.type(*base);
      const bool they_paint = base == nullptr || layer.type(theirs) != layer.type(*base);
      if (we_paint && they_paint) {
        if (layer.type(ours) != layer.type(theirs)) in_conflict_[index].push_back(at);
        layer.copy(context_.winner_of(ours, theirs), tile);
      } else {
        // Frames are the editor's choice, so two new ones are no conflict.
        layer.copy(we_paint || (!they_paint && layer.look(ours) != layer.look(*base)) ? ours : theirs, tile);
      }
    }
    return tile;
  }

  /// Calls `function(first place, places in words)` for each region.
  template <class Function>
  static void for_each_region(const std::vector<Position>& places, Function function) {
    for (const std::vector<Position>& tiles : places_by_region(places, conflict_grain)) {
      function(tiles.front(), tiles.size() == 1 ? ""
                                                : fmt::format("{} {}", counted(std::ssize(tiles), "tile"),
                                                              area_in_words(area_around(tiles))));
    }
  }

  void report(const TileLayer& layer, const std::vector<Position>& places) {
    for_each_region(places, [&](Position at, std::string extent) {
      context_.conflict({.subject = std::string(layer.subject), .position = at, .label = std::move(extent)},
                        "painted both ways", name_of(layer.vocabulary, layer.type(*ours_.at(at)), ours_.map.edition),
                        name_of(layer.vocabulary, layer.type(*theirs_.at(at)), theirs_.map.edition));
    });
  }

  void report_lost(const AlignedTiles& side, const Map& result) {
    std::vector<Position> places;
    for (std::size_t index = 0; index < side.map.tiles.size(); ++index) {
      const Position own = side.map.tile_position(index);
      const Position at = side.to_result(own);
      if (!result.contains(at) && base_.at(at) != nullptr && *base_.at(at) != side.map.tiles[index])
        places.push_back(own);
    }
    for_each_region(places, [&](Position at, std::string extent) {
      context_.conflict({.subject = "Terrain", .position = at, .label = std::move(extent)},
                        "painted on one side, and cut off the map on the other");
    });
  }

  AlignedTiles base_;
  AlignedTiles ours_;
  AlignedTiles theirs_;
  MergeContext& context_;
  std::array<std::vector<Position>, std::size(tile_layers)> in_conflict_;
};

}  // namespace

void merge_tiles(const Revision& base, const Revision& ours, const Revision& theirs, Map& result,
                 MergeContext& context) {
  TileMerger(base, ours, theirs, context).merge_into(result);
}

}  // namespace h3m::diff::detail
