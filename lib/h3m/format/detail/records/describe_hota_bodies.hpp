#pragma once

#include "h3m/format/detail/records/describe_possessions.hpp"

namespace h3m::detail {

void describe(auto& io, CreatureBank& bank) {
  io.field({"guard_set", means::guard_set}, bank.guard_set);
  io.field("upgraded_stack", bank.upgraded_stack);
  io.field("artifacts", bank.artifacts, Width::u32, Width::u32);
}

void describe(auto& io, BlackMarket& market) { io.field("artifacts", market.artifacts); }

void describe(auto& io, University& university) {
  io.field({"outcome", means::outcome}, university.outcome);
  io.field({"skills", use_if(university.outcome != random_outcome)}, university.skills, skill_bits);
}

void describe(auto& io, Find& find) {
  io.field({"outcome", means::outcome}, find.outcome);
  io.field({"artifact", means::random_if_none, use_if(find.outcome != random_outcome)}, find.artifact, Width::u32);
}

void describe(auto& io, Pyramid& pyramid) {
  io.field({"outcome", means::outcome}, pyramid.outcome);
  io.field({"spell", use_if(pyramid.outcome != random_outcome)}, pyramid.spell, Width::u32);
}

void describe(auto& io, Stash& stash) {
  io.field({"outcome", means::outcome}, stash.outcome);
  const Use use = use_if(stash.outcome == 0);
  io.field({"artifact", use}, stash.artifact, Width::u32);
  io.field({"first_amount", use}, stash.first.amount);
  io.field({"first_resource", use}, stash.first.resource);
  io.field({"second_amount", means::second_pile, use}, stash.second.amount);
  io.field({"second_resource", means::second_pile, use}, stash.second.resource);
}

void describe(auto& io, TrapperLodge& lodge) {
  io.field({"outcome", means::outcome}, lodge.outcome);
  io.field({"gold", use_if(lodge.outcome == 0)}, lodge.gold);
  io.field({"count", means::count, use_if(lodge.outcome == 1)}, lodge.count);
  io.field({"creature", use_if(lodge.outcome == 1)}, lodge.creature, Width::u32);
}

}  // namespace h3m::detail
