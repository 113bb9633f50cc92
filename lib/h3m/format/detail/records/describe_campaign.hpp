#pragma once

#include "h3m/format/detail/records/describe_header.hpp"
#include "h3m/format/detail/signatures.hpp"

namespace h3m::detail {

void describe(auto& io, CutScene& scene) {
  io.field({"video", Use::cosmetic}, scene.video);
  io.field({"music", Use::cosmetic}, scene.music);
  io.field("text", scene.text);
}

void describe(auto& io, Bonus& bonus) {
  io.field({"type", means::type}, bonus.type);
  if (bonus.type != BonusType::building && bonus.type != BonusType::resource) io.field("hero", bonus.hero, Width::u16);
  switch (bonus.type) {
    using enum BonusType;
    case spell:
    case spell_scroll: io.field("spell", bonus.spell); break;
    case creatures: describe(io, bonus.creatures); break;
    case building: io.field("building", bonus.building); break;
    case artifact: io.field("artifact", bonus.artifact); break;
    case primary_skills: describe(io, bonus.primary_skills); break;
    case secondary_skill: describe(io, bonus.secondary_skill); break;
    case resource: describe(io, bonus.resource); break;
    default: io.require(false, "type", "it is not a known type of bonus", Fault::malformed);
  }
}

void describe(auto& io, Crossover& crossover) {
  io.field("player", crossover.player);
  io.field({"scenario", means::shown_from_one}, crossover.scenario);
}

void describe(auto& io, StartingHero& hero) {
  io.field("player", hero.player);
  io.field("hero", hero.hero, Width::u16);
}

void describe_kept(auto& io, Scenario& scenario, const CampaignHeader& header) {
  io.field("kept_traits", scenario.kept_traits, SetBytes{1});
  const bool hota = header.format == CampaignFormat::hota;
  if (hota && header.sub_version >= 3) {
    io.counted_set({"creature_count", means::table_size}, scenario.creature_count, "kept_creatures",
                   scenario.kept_creatures);
    io.counted_set({"artifact_count", means::table_size}, scenario.artifact_count, "kept_artifacts",
                   scenario.kept_artifacts);
    return;
  }
  const SetBytes classic_artifacts{header.format >= CampaignFormat::sod ? 18U : 17U};
  io.field("kept_creatures", scenario.kept_creatures, SetBytes{hota ? 24U : 19U});
  io.field("kept_artifacts", scenario.kept_artifacts, hota ? SetBytes{21} : classic_artifacts);
}

void describe(auto& io, Scenario& scenario, const CampaignHeader& header, std::size_t region_count) {
  io.field({"file_name", means::file_name, Use::code}, scenario.file_name);
  io.field({"stored_size", Use::storage}, scenario.stored_size);
  io.field("prerequisites", scenario.prerequisites, bytes_for(region_count));
  io.field({"colour", Use::cosmetic}, scenario.colour);
  io.field("difficulty", scenario.difficulty);
  io.field("description", scenario.description);
  const std::size_t scenes = header.format == CampaignFormat::hota ? 3 : 1;
  io.table({"prologue", means::cut_scene}, scenario.prologue, scenes, std::nullopt);
  io.table({"epilogue", means::cut_scene}, scenario.epilogue, scenes, std::nullopt);
  describe_kept(io, scenario, header);
  io.field("start_option", scenario.start_option);
  switch (scenario.start_option) {
    case StartOption::none: break;
    case StartOption::bonus:
      io.field("player", scenario.player);
      io.field("bonuses", scenario.bonuses, Width::u8);
      break;
    case StartOption::crossover: io.field("crossovers", scenario.crossovers, Width::u8); break;
    case StartOption::hero: io.field("heroes", scenario.heroes, Width::u8); break;
    default: io.require(false, "start_option", "it is not a known kind of start", Fault::malformed);
  }
}

/// The fields before the scenarios, from which their number follows.
void describe_campaign_start(auto& io, CampaignHeader& header) {
  io.field("format", header.format, Width::u32);
  io.require(is_campaign_format(header.format), "format", "it is not a known campaign format", Fault::unsupported);
  io.set_edition(header.edition());
  if (header.format == CampaignFormat::hota) {
    io.field("sub_version", header.sub_version);
    io.require(header.sub_version <= newest_campaign_sub_version, "sub_version", "it is newer than any known",
               Fault::unsupported);
    if (header.sub_version >= 2) {
      io.field({"release", Use::storage}, header.release);
      io.field("exact_release_only", header.exact_release_only);
    }
    io.field("stock_background", header.stock_background);
    io.field({"custom_background", use_if(!header.stock_background)}, header.custom_background);
    io.field({"custom_region_count", means::table_size, use_if(!header.stock_background)}, header.custom_region_count);
  }
  io.field("background", header.background);
  io.field("name", header.name);
  io.field("description", header.description);
  if (header.format != CampaignFormat::roe) io.field("chooses_difficulty", header.chooses_difficulty);
  io.field({"music", Use::cosmetic}, header.music);
}

void describe_scenarios(auto& io, CampaignHeader& header, std::uint32_t region_count) {
  io.table({"scenarios", means::scenarios}, header.scenarios, region_count, std::nullopt, header,
           std::size_t{region_count});
}

/// For all but the binary reader, which has to work out the number of regions.
void describe(auto& io, CampaignHeader& header) {
  describe_campaign_start(io, header);
  auto region_count = static_cast<std::uint32_t>(header.scenarios.size());
  io.backend().implied({"region_count", means::table_size, Use::storage}, region_count);
  describe_scenarios(io, header, region_count);
  io.backend().rest({"tail", Use::storage}, header.tail);
}

}  // namespace h3m::detail
