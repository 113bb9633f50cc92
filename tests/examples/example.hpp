#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/analysis/engine.hpp"
#include "h3m/source/input.hpp"
#include "support/map_builder.hpp"

/// Every built-in rule has an example: the smallest input with the mistake, and the same input repaired.
///
///     EXAMPLE(text_missing, "The map's name is empty.", "The map has a name.") {
///       return two_player_map().edit([&](Map& map) { map.header.name = repaired ? "Two Rivers" : ""; });
///     }
///
/// The body runs twice, with `repaired` false and true. The two sentences and the finding go into `--explain` and
/// docs/rules.md, by way of rules/examples/. The target `snapshots` writes those again.
#define EXAMPLE(rule, mistake, repair)                                                         \
  ExampleInput example_of_##rule(bool repaired);                                               \
  const bool has_example_of_##rule = add_example({#rule, mistake, repair, example_of_##rule}); \
  ExampleInput example_of_##rule(bool repaired)

namespace h3m::test {

/// The files and options that h3mlint gets. The body of an example may return a map, a campaign or the bytes of a file.
struct ExampleInput {
  ExampleInput(const MapBuilder& map) : ExampleInput(map.map()) {}
  ExampleInput(const Map& map);
  ExampleInput(const Campaign& campaign);
  ExampleInput(Bytes file, const std::string& path = "map.h3m");
  ExampleInput(std::vector<InputFile> collection) : files(std::move(collection)) {}

  std::vector<InputFile> files;
  std::optional<Engine> target;
  std::vector<std::string> game_sprites;  ///< If there are any, `--game` names a folder that has them.
};

/// The input with `--target`.
ExampleInput for_target(Engine target, ExampleInput input);

struct Example {
  std::string rule;
  std::string_view mistake;
  std::string_view repair;
  ExampleInput (*input)(bool repaired);
};

/// The rule may be spelled with underscores. Returns true.
bool add_example(Example example);
const std::vector<Example>& all_examples();

// What the examples of several families use.

inline constexpr Position red_gate{4, 30};
inline constexpr Position blue_gate{30, 30};

/// As `two_player_map`, but only the computer can play Blue.
MapBuilder red_against_computer(Edition edition = editions::sod);

/// A town in which the author has chosen the buildings.
Piece town_with_buildings(Player owner, Faction faction, const IdSet<Building>& built,
                          const IdSet<Building>& disabled = {});

Piece placeholder_of(Player owner);

/// The map as gzip of level 0, so that the sizes in a message do not depend on the version of zlib.
Map without_compression(Map map);

}  // namespace h3m::test
