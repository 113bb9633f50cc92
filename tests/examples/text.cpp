#include "examples/example.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m::test {
namespace {

EXAMPLE(text_key_collision, "Two signs with different texts stand on the same tile.", "Each sign has its own tile.") {
  return for_target(Engine::vcmi,
                    two_player_map().with(sign("North"), {9, 9}).with(sign("South"), {repaired ? 12 : 9, 9}));
}

EXAMPLE(text_markup_broken, "A sign says \"{Beware of the dog\".", "It says \"{Beware} of the dog\".") {
  return two_player_map().with(sign(repaired ? "{Beware} of the dog" : "{Beware of the dog"), {9, 9});
}

EXAMPLE(text_missing, "The map's name is empty.", "The map has a name.") {
  return two_player_map().edit([&](Map& map) { map.header.name = repaired ? "Two Rivers" : ""; });
}

EXAMPLE(text_over_limit, "The map is called \"The Long War of the Two Rivers and the Sea\".",
        "It is called \"Two Rivers\".") {
  const char* name = repaired ? "Two Rivers" : "The Long War of the Two Rivers and the Sea";
  return two_player_map().edit([&](Map& map) { map.header.name = name; });
}

EXAMPLE(text_undecodable, "A Chinese map was translated into Russian, but its description is still in Chinese.",
        "The description is in Russian too.") {
  const std::string russian = encode("Дальше дороги нет, путник. Поверни назад.", Encoding::windows_1251);
  const std::string chinese = encode("很久以前，两个国王为了争夺河边的土地打了很多年的仗。", Encoding::gbk);
  MapBuilder map = two_player_map().edit([&](Map& draft) { draft.header.description = repaired ? russian : chinese; });
  return map.with(sign(russian), {9, 9}).with(sign(russian), {12, 9});
}

}  // namespace
}  // namespace h3m::test
