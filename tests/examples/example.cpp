#include "examples/example.hpp"

#include <algorithm>
#include <utility>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m::test {
namespace {

std::vector<Example>& example_list() {
  static std::vector<Example> examples;
  return examples;
}

}  // namespace

ExampleInput::ExampleInput(const Map& map) : ExampleInput(write_map(map)) {}

ExampleInput::ExampleInput(const Campaign& campaign) : ExampleInput(write_campaign(campaign), "saga.h3c") {}

ExampleInput::ExampleInput(Bytes file, const std::string& path)
    : files{{.path = path, .content = Content(std::move(file))}} {}

ExampleInput for_target(Engine target, ExampleInput input) {
  input.target = target;
  return input;
}

bool add_example(Example example) {
  std::replace(example.rule.begin(), example.rule.end(), '_', '-');
  example_list().push_back(std::move(example));
  return true;
}

const std::vector<Example>& all_examples() { return example_list(); }

MapBuilder red_against_computer(Edition edition) {
  return two_player_map(edition).edit([](Map& map) { map.header.player(Player::blue).can_be_human = false; });
}

Piece town_with_buildings(Player owner, Faction faction, const IdSet<Building>& built,
                          const IdSet<Building>& disabled) {
  return town(owner, faction).set<Town>([&](Town& body) {
    body.custom_buildings = true;
    body.built = built;
    body.forbidden = disabled;
  });
}

Piece placeholder_of(Player owner) { return piece(ObjectClass::hero_placeholder, 0, Placeholder{owner}); }

Map without_compression(Map map) {
  map.container.at(0).members.at(0).level = 0;
  return map;
}

}  // namespace h3m::test
