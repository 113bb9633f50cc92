#include "h3m/analysis/scripts.hpp"

#include <algorithm>

namespace h3m {

bool has_erm_scripts(const Map& map) {
  return std::any_of(map.events.begin(), map.events.end(),
                     [](const TimedEvent& event) { return is_erm_script(event.message); });
}

namespace {

void walk_actions(const std::vector<script::Action>& actions,
                  const std::function<void(const script::Action&)>& function) {
  for (const script::Action& action : actions) {
    function(action);
    for (const script::Block& block : action.blocks) walk_actions(block.actions, function);
    for (const script::Branch& branch : action.branches) walk_actions(branch.block.actions, function);
    walk_actions(action.otherwise, function);
  }
}

}  // namespace

void for_each_action(const script::Block& block, const std::function<void(const script::Action&)>& function) {
  walk_actions(block.actions, function);
}

void for_each_action(const Map& map, const std::function<void(const script::Action&)>& function) {
  if (!map.header.hota.scripts) return;
  for (const auto& scripts : map.header.hota.scripts->scripts) {
    for (const script::Script& script : scripts) for_each_action(script.block, function);
  }
}

}  // namespace h3m
