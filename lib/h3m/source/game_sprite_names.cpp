// The part of GameSprites that needs no disk.

#include "h3m/detail/scanning.hpp"
#include "h3m/game/game_archive.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {

const GameSprites::Place* GameSprites::find(std::string_view name) const {
  name = before_nul(name);
  const auto named = by_name_.find(ascii_lower(name));
  const auto hashed = by_hash_.find(game_name_hash(name));
  if (hashed == by_hash_.end()) return named == by_name_.end() ? nullptr : &named->second;
  return named == by_name_.end() || hashed->second.rank > named->second.rank ? &hashed->second : &named->second;
}

bool GameSprites::contains(std::string_view name) const { return find(name) != nullptr; }

}  // namespace h3m
