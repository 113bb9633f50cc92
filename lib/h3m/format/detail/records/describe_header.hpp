#pragma once

#include "h3m/format/detail/records/describe_possessions.hpp"
#include "h3m/format/detail/records/describe_script.hpp"
#include "h3m/limits.hpp"

namespace h3m::detail {

void describe(auto& io, MainTown& town) {
  if (io.since_ab()) {
    io.field("generates_hero", town.generates_hero);
    io.field({"faction", means::town_factions, Use::cosmetic}, town.faction);
  }
  io.field("entrance", town.entrance);
}

void describe(auto& io, ListedHero& hero) {
  io.field({"hero", Use::cosmetic}, hero.hero);
  io.field("name", hero.name);
}

void describe(auto& io, PlayerSlot& slot) {
  io.field("can_be_human", slot.can_be_human);
  io.field("can_be_computer", slot.can_be_computer);
  const Use use = use_if(slot.active());
  const Use shown = slot.active() ? Use::cosmetic : Use::storage;
  io.field({"behaviour", use}, slot.behaviour);
  if (io.since_sod()) io.field({"custom_factions", use}, slot.custom_factions);
  io.field({"factions", means::town_factions, use}, slot.factions, SetBytes{io.since_ab() ? 2U : 1U});
  io.field({"random_faction", means::town_factions, use}, slot.random_faction);
  io.field({"main_town", use}, slot.main_town);
  io.field({"has_random_hero", means::lobby_hero, use}, slot.has_random_hero);
  io.field({"lobby_hero", means::lobby_hero, shown}, slot.lobby_hero);
  if (slot.lobby_hero != HeroId::none) {
    io.field({"lobby_portrait", means::lobby_hero, shown}, slot.lobby_portrait);
    io.field({"lobby_name", means::lobby_hero, use}, slot.lobby_name);
  }
  if (!io.since_ab()) return;
  io.field({"ranked_placeholders", Use::storage}, slot.ranked_placeholders);
  io.field({"heroes", means::listed_heroes, shown}, slot.heroes, Width::u32);
}

void describe(auto& io, Victory& victory) {
  io.field({"type", means::type}, victory.type);
  if (victory.type == VictoryType::standard) return;
  io.field("standard_too", victory.standard_too);
  io.field("for_computers", victory.for_computers);
  switch (victory.type) {
    using enum VictoryType;
    case acquire_artifact: io.field("artifact", victory.artifact); break;
    case accumulate_creatures:
      io.field("creature", victory.creature);
      io.field({"amount", means::amount}, victory.amount);
      break;
    case accumulate_resource:
      io.field("resource", victory.resource);
      io.field({"amount", means::amount}, victory.amount);
      break;
    case upgrade_town:
      io.field({"target", means::target}, victory.target);
      io.field("hall", victory.hall);
      io.field("fort", victory.fort);
      break;
    case build_grail:
    case defeat_hero:
    case capture_town:
    case defeat_monster: io.field({"target", means::target}, victory.target); break;
    case transport_artifact:
      io.field("artifact", victory.artifact, Width::u8);
      io.field({"target", means::target}, victory.target);
      break;
    case survive: io.field("days", victory.amount); break;
    default: break;
  }
}

void describe(auto& io, Loss& loss) {
  io.field({"type", means::type}, loss.type);
  if (loss.type == LossType::lose_town || loss.type == LossType::lose_hero)
    io.field({"target", means::target}, loss.target);
  if (loss.type == LossType::time_limit) io.field("days", loss.days);
}

void describe(auto& io, CustomHero& hero) {
  io.field("hero", hero.hero);
  io.field({"portrait", Use::cosmetic}, hero.portrait);
  io.field("name", hero.name);
  io.field("hired_by", hero.hired_by, player_bits);
}

void describe(auto& io, HeroSettings& settings) {
  io.field("experience", settings.experience);
  io.field({"secondary_skills", means::identified}, settings.secondary_skills, Width::u32);
  io.field("equipment", settings.equipment);
  io.field("biography", settings.biography);
  io.field("gender", settings.gender);
  io.field("spells", settings.spells, spell_bits);
  io.field("primary_skills", settings.primary_skills);
}

void describe(auto& io, Rumor& rumor) {
  io.field({"name", Use::label}, rumor.name);
  io.field("text", rumor.text);
}

void describe(auto& io, Release& release) {
  io.field("major", release.major_number);
  io.field("minor", release.minor_number);
  io.field("patch", release.patch_number);
}

void describe(auto& io, CampaignVariable& variable) {
  io.field({"name", Use::label}, variable.name);
  io.field({"initial_value", use_if(!variable.from_previous_scenario)}, variable.initial_value);
  io.field("from_previous_scenario", variable.from_previous_scenario);
}

void describe_hota_start(auto& io, HotaOptions& hota) {
  if (io.since_hota(8)) io.field({"release", Use::storage}, hota.release);
  if (io.since_hota(1)) {
    io.field("mirror", hota.mirror);
    io.field("arena", hota.arena);
  }
  if (io.since_hota(2)) io.field({"terrain_count", means::table_size, Use::storage}, hota.terrain_count);
  if (io.since_hota(5)) {
    io.field({"faction_count", means::table_size, Use::storage}, hota.faction_count);
    io.field("difficulties", hota.difficulties, SetBytes{1});
  }
  if (io.since_hota(7)) io.field({"rehire_defeated_heroes", means::rehiring}, hota.rehire_defeated_heroes);
  if (io.since_hota(8)) io.field("exact_release_only", hota.exact_release_only);
  if (io.since_hota(9))
    io.field({"campaign_variables", means::campaign_variables}, hota.campaign_variables, Width::u32);
}

void describe_hota_rules(auto& io, HotaOptions& hota) {
  if (io.since_hota()) io.field({"special_months", means::special_months}, hota.special_months);
  if (io.since_hota(1))
    io.counted_set({"combination_count", means::table_size}, hota.combination_count, "banned_combinations",
                   hota.banned_combinations);
  if (io.since_hota(3)) io.field({"round_limit", means::round_limit}, hota.round_limit);
  if (io.since_hota(5))
    io.table({"hiring_banned", means::about_players}, hota.hiring_banned, player_count, Vocabulary::player);
  if (io.since_hota(9)) io.field({"scripts", means::scripts}, hota.scripts);
}

void describe_hero_pool(auto& io, Header& header) {
  if (io.since_hota()) {
    io.counted_set({"hero_count", means::hero_count}, header.hota.hero_count,
                   {"available_heroes", means::available_heroes}, header.available_heroes);
  } else {
    io.field({"available_heroes", means::available_heroes}, header.available_heroes,
             SetBytes{io.since_ab() ? 20U : 16U});
  }
  if (io.since_ab()) io.field({"reserved_heroes", means::reserved_heroes}, header.reserved_heroes, Width::u32);
  if (io.since_sod()) io.field({"custom_heroes", means::custom_heroes}, header.custom_heroes, Width::u8);
}

void describe_bans(auto& io, Header& header) {
  if (io.since_hota()) {
    io.counted_set({"artifact_count", means::table_size}, header.hota.artifact_count, "banned_artifacts",
                   header.banned_artifacts);
  } else if (io.since_ab()) {
    io.field("banned_artifacts", header.banned_artifacts, SetBytes{io.since_sod() ? 18U : 17U});
  }
  if (!io.since_sod()) return;
  io.field("banned_spells", header.banned_spells, spell_bits);
  io.field("banned_skills", header.banned_skills, skill_bits);
}

void describe_hero_settings(auto& io, Header& header) {
  auto count = static_cast<std::uint32_t>(io.since_hota() ? header.hero_settings.size() : 156);
  if (io.since_hota()) io.field({"hero_settings_count", means::hero_count, Use::storage}, count);
  io.table({"hero_settings", means::hero_settings}, header.hero_settings, count, Vocabulary::hero);
  if (io.since_hota(5)) io.table({"hero_levels", means::hero_levels}, header.hota.hero_levels, count, Vocabulary::hero);
}

void describe(auto& io, Header& header) {
  describe_hota_start(io, header.hota);
  io.field({"playable", means::playable}, header.playable);
  io.field({"size", means::map_size}, header.size);
  static_assert(limits::map_size == 1024);
  io.require(header.size <= limits::map_size, "size", "it is over the limit of 1,024 tiles", Fault::limit);
  io.field({"has_underground", means::underground}, header.has_underground);
  io.field("name", header.name);
  io.field("description", header.description);
  io.field("difficulty", header.difficulty);
  if (io.since_ab()) io.field({"level_limit", means::level_limit}, header.level_limit);
  io.table({"players", means::players}, header.players, player_count, Vocabulary::player);
  io.field({"victory", means::victory}, header.victory);
  io.field({"loss", means::loss}, header.loss);
  io.field({"team_count", means::team_count}, header.team_count);
  if (header.team_count != 0) io.table({"teams", means::teams}, header.teams, player_count, Vocabulary::player);
  describe_hero_pool(io, header);
  io.reserved(header.reserved);
  describe_hota_rules(io, header.hota);
  describe_bans(io, header);
  io.field({"rumors", means::rumors}, header.rumors, Width::u32);
  if (io.since_sod()) describe_hero_settings(io, header);
}

}  // namespace h3m::detail
