#include "h3m/analysis/detail/script_references.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "h3m/analysis/scripts.hpp"

namespace h3m {
namespace {

/// Collects the references of one script.
struct ReferenceCollector {
  using Kind = ScriptReference::Kind;

  std::vector<ScriptReference>& found;
  const script::Script& user;

  void add(Kind kind, std::int32_t id, ScriptKind list = {}) const { found.push_back({kind, id, &user, list}); }

  void visit(const script::Value& value) const {
    if (value.expression) visit(*value.expression);
  }

  void visit(const script::Expression& expression) const {
    if (expression.type == ExpressionType::variable) add(Kind::variable, expression.variable);
    for (const script::Expression& operand : expression.operands) visit(operand);
    for (const script::Value& bound : expression.bounds) visit(bound);
  }

  void visit(const script::Test& test) const {
    const auto object = static_cast<std::int32_t>(test.object);
    if (test.type == TestType::monster_defeated_by) add(Kind::monster, object);
    if (test.type == TestType::hero_defeated_by) add(Kind::hero, object);
    if (test.type == TestType::player_holds_town) add(Kind::town, object);
    for (const script::Test& operand : test.operands) visit(operand);
    for (const script::Value& value : test.values) visit(value);
  }

  /// Without the actions nested in it.
  void visit(const script::Action& action) const {
    using enum ActionType;
    if (action.type == run_script) add(Kind::script, action.number, action.script_kind);
    if (action.type == change_variable || action.type == set_variable_by_condition || action.type == loop)
      add(Kind::variable, action.variable);
    visit(action.expression);
    visit(action.condition);
    for (const script::Value& value : action.values) visit(value);
    for (const script::Branch& branch : action.branches) visit(branch.condition);
    for (const script::Opponent& opponent : action.opponents) visit(opponent.count);
    // A question that offers two choices keeps unused pictures from its other styles.
    for (const script::Picture& picture : action.choices.empty() ? action.pictures : action.choices) {
      if (picture.from_variable) add(Kind::variable, picture.amount);
    }
  }
};

}  // namespace

ScriptReferences::ScriptReferences(const MapView& view) {
  if (!view.header().hota.scripts) return;
  const auto key = [](const ScriptReference& reference) {
    return std::tuple(reference.kind, reference.list, reference.id);
  };
  for (const std::vector<script::Script>& list : view.header().hota.scripts->scripts) {
    for (const script::Script& script : list) {
      const auto start = static_cast<std::ptrdiff_t>(all.size());
      const ReferenceCollector collector{all, script};
      for_each_action(script.block, [&](const script::Action& action) { collector.visit(action); });
      std::sort(all.begin() + start, all.end(),
                [&](const auto& one, const auto& other) { return key(one) < key(other); });
      all.erase(std::unique(all.begin() + start, all.end(),
                            [&](const auto& one, const auto& other) { return key(one) == key(other); }),
                all.end());
    }
  }
}

std::string script_in_words(const MapView& view, const script::Script& script) {
  return script.name.empty() ? fmt::format("script {}", script.id)
                             : fmt::format("script \"{}\"", view.text(script.name));
}

}  // namespace h3m
