#include "h3m/diff/detail/compare/tile_comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <map>

#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/compare/tile_layers.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/names/detail/field_words.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

// What only changes the look is summed up in larger regions.
constexpr int painting_grain = 2;
constexpr int look_grain = 8;

/// One property of a tile, and the tiles that differ in it.
struct TileDifference {
  std::string_view subject;
  std::string field;
  Kind kind;
  std::function<int(const Tile&)> number;
  std::function<std::string(int number, Edition)> words;
  std::vector<Position> places;
};

std::string look_in_words(int look, Edition) {
  return fmt::format("frame {}{}", look >> 8, (look & 0xFF) != 0 ? fmt::format(" flipped {:02X}", look & 0xFF) : "");
}

class TileComparison {
 public:
  TileComparison(const Revision& before, const Revision& after, const Options& options, std::vector<Change>& changes)
      : before_(before), after_(after), options_(options), changes_(changes), to_old_(before.transform().reversed()) {}

  void run() {
    report_unshared(after_, before_.map(), to_old_, Op::add);
    report_unshared(before_, after_.map(), before_.transform(), Op::remove);
    find_differing();
    if (differing_.empty()) return;
    for (const TileLayer& layer : tile_layers) compare_layer(layer);
    for (const TileMark& mark : tile_marks) compare_mark(mark);
  }

 private:
  [[nodiscard]] const Tile& old_tile(Position at) const { return before_.map().tile(to_old_(at)); }
  [[nodiscard]] const Tile& new_tile(Position at) const { return after_.map().tile(at); }

  void find_differing() {
    for (int z = 0; z < after_.map().levels(); ++z) {
      const Position corner = to_old_({0, 0, z});
      const int left = std::max(0, -corner.x);
      const int width = std::min(after_.map().size(), before_.map().size() - corner.x) - left;
      for (int y = 0; y < after_.map().size() && width > 0; ++y) {
        if (!before_.map().contains(to_old_({left, y, z}))) continue;
        const Tile* old_row = &old_tile({left, y, z});
        const Tile* new_row = &new_tile({left, y, z});
        if (std::memcmp(old_row, new_row, sizeof(Tile) * width) == 0) continue;
        for (int x = 0; x < width; ++x) {
          if (old_row[x] != new_row[x]) differing_.push_back({left + x, y, z});
        }
      }
    }
  }

  /// The tiles that only one of the maps has: a change for each level.
  void report_unshared(const Revision& owner, const Map& other, const Transform& to_other, Op op) {
    const Map& map = owner.map();
    for (int z = 0; z < map.levels() && options_.kinds.contains(Kind::gameplay); ++z) {
      if (other.contains(to_other({0, 0, z})) && other.contains(to_other({map.size() - 1, map.size() - 1, z})))
        continue;
      std::vector<Position> places;
      std::map<Terrain, std::string> names;
      Tally tally;
      for (int y = 0; y < map.size(); ++y) {
        for (int x = 0; x < map.size(); ++x) {
          if (other.contains(to_other({x, y, z}))) continue;
          places.push_back({x, y, z});
          const Terrain terrain = map.tile(places.back()).terrain;
          std::string& name = names[terrain];
          if (name.empty()) name = name_of(terrain, owner.origin().edition);
          tally.add(name);
        }
      }
      if (places.empty()) continue;
      changes_.push_back({.op = op,
                          .topic = Topic::terrain,
                          .subject = "Terrain",
                          .summary = fmt::format("{} {}, {}", counted(std::ssize(places), "tile"),
                                                 op == Op::add ? "added" : "cut off", tally.in_words(false)),
                          .area = area_around(places)});
    }
  }

  /// The editor redraws the border of whatever is painted, which is part of the painting.
  [[nodiscard]] bool is_beside_painted_tile(const TileLayer& layer, Position at) const {
    for (int y = at.y - 1; y <= at.y + 1; ++y) {
      for (int x = at.x - 1; x <= at.x + 1; ++x) {
        if (!after_.map().contains({x, y, at.z})) continue;
        if (!before_.map().contains(to_old_({x, y, at.z}))) return true;
        if (layer.type(old_tile({x, y, at.z})) != layer.type(new_tile({x, y, at.z}))) return true;
      }
    }
    return false;
  }

  void compare_layer(const TileLayer& layer) {
    TileDifference type{layer.subject, std::string(layer.field), Kind::gameplay,
                        [&](const Tile& tile) { return layer.type(tile); },
                        [&](int id, Edition edition) { return name_of(layer.vocabulary, id, edition); }};
    TileDifference look{layer.subject, type.field + "_frame", Kind::cosmetic,
                        [&](const Tile& tile) { return layer.look(tile); }, look_in_words};
    TileDifference junk = look;
    junk.kind = Kind::storage;
    for (const Position at : differing_) {
      if (layer.type(old_tile(at)) != layer.type(new_tile(at))) {
        type.places.push_back(at);
      } else if (layer.look(old_tile(at)) != layer.look(new_tile(at)) && !is_beside_painted_tile(layer, at)) {
        (layer.shows(new_tile(at)) ? look : junk).places.push_back(at);
      }
    }
    for (const TileDifference* difference : {&type, &look, &junk}) report(*difference);
  }

  void compare_mark(const TileMark& mark) {
    TileDifference difference{"Terrain", std::string(mark.field), Kind::gameplay,
                              [&](const Tile& tile) { return tile.flags & mark.bit; },
                              [&](int set, Edition) { return (set != 0 ? "" : "no ") + field_in_words(mark.field); }};
    for (const Position at : differing_) {
      if (((old_tile(at).flags ^ new_tile(at).flags) & mark.bit) == 0) continue;
      if (mark.bit != Tile::coast || !is_beside_painted_tile(tile_layers[0], at)) difference.places.push_back(at);
    }
    report(difference);
  }

  void report(const TileDifference& difference) {
    if (!options_.kinds.contains(difference.kind)) return;
    if (options_.itemise) {
      for (const Position at : difference.places) report_region(difference, {at});
      return;
    }
    const int grain = difference.kind == Kind::gameplay ? painting_grain : look_grain;
    for (std::vector<Position>& region : places_by_region(difference.places, grain))
      report_region(difference, std::move(region));
  }

  void report_region(const TileDifference& difference, std::vector<Position> places) {
    Change& change = changes_.emplace_back(Change{.kind = difference.kind,
                                                  .topic = Topic::terrain,
                                                  .subject = std::string(difference.subject),
                                                  .position = places.front(),
                                                  .field = difference.field});
    const auto words_before = [&](Position at) {
      return difference.words(difference.number(old_tile(at)), before_.origin().edition);
    };
    const auto words_after = [&](Position at) {
      return difference.words(difference.number(new_tile(at)), after_.origin().edition);
    };
    Tally tally;
    if (difference.kind == Kind::gameplay) {
      std::map<std::pair<int, int>, std::string> transitions;
      for (const Position at : places) {
        std::string& words = transitions[{difference.number(old_tile(at)), difference.number(new_tile(at))}];
        if (words.empty()) words = words_before(at) + " -> " + words_after(at);
        tally.add(words);
      }
    }
    if (places.size() == 1 || tally.names() == 1) {
      change.before = value_of(words_before(places.front()));
      change.after = value_of(words_after(places.front()));
    }
    if (places.size() == 1) return;
    const std::string what = tally.names() > 0 ? tally.in_words(false) : "other frames";
    change.summary = fmt::format("{}, {}", counted(places.size(), "tile"), what);
    change.area = area_around(places);
    change.places = std::move(places);
  }

  const Revision& before_;
  const Revision& after_;
  const Options& options_;
  std::vector<Change>& changes_;
  Transform to_old_;
  std::vector<Position> differing_;
};

}  // namespace

void compare_tiles(const Revision& before, const Revision& after, const Options& options,
                   std::vector<Change>& changes) {
  TileComparison(before, after, options, changes).run();
}

}  // namespace h3m::diff::detail
