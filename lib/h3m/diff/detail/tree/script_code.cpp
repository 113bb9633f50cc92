#include "h3m/diff/detail/tree/script_code.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "h3m/diff/detail/tree/script_phrases.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

using script::Action;

class CodeWriter {
 public:
  explicit CodeWriter(const Origin& origin) : say_(origin) {}

  std::string write(const script::Script& script) && {
    for (const Action& action : script.block.actions) add_action(action);
    return std::move(code_);
  }

 private:
  void add(const std::string& line, std::size_t deeper = 0) {
    code_.append(2 * (depth_ + deeper), ' ').append(line) += '\n';
  }

  void add_block(const std::string& head, const std::vector<Action>& actions) {
    add(head + ":");
    ++depth_;
    for (const Action& action : actions) add_action(action);
    if (actions.empty()) add("nothing");
    --depth_;
  }

  void add_inner_block(const std::string& head, const Action& action, std::size_t index) {
    ++depth_;
    add_block(head, operand(action.blocks, index).actions);
    --depth_;
  }

  void add_pictures(const std::vector<script::Picture>& pictures, bool in_hint = false) {
    for (const script::Picture& picture : pictures)
      add("picture: " + (in_hint ? say_.hint_picture(picture) : say_.picture(picture)), 1);
  }

  void add_action(const Action& action) {
    const auto text = [&] { return say_.text(operand(action.texts, 0)); };
    const auto value = [&](std::size_t index) { return say_.value(operand(action.values, index)); };
    switch (action.type) {
      using enum ActionType;
      case choose: return add_choice(action);
      case if_else:
        add_block("if " + say_.test(action.condition), operand(action.blocks, 0).actions);
        if (!operand(action.blocks, 1).actions.empty()) add_block("else", action.blocks[1].actions);
        return;
      case loop:
        return add_block(fmt::format("for {} from {} to {}", say_.variable(action.variable), value(0), value(1)),
                         operand(action.blocks, 0).actions);
      case set_variable_by_condition:
        return add(fmt::format("{} = {} if {}, else {}", say_.variable(action.variable), value(0),
                               say_.test(action.condition), value(1)));
      case change_variable:
        return add(fmt::format("{} {} {}", say_.variable(action.variable), sign_of(action.variable_change),
                               say_.expression(action.expression)));
      case run_script: return add("run " + say_.script_name(action.script_kind, action.number));
      case message: add("show " + text()); return add_pictures(action.pictures);
      case reward_message: add("show " + text()); return add_inner_block("with these rewards", action, 0);
      case question: return add_question(action);
      case quest: return add_quest(action);
      case quest_hint:
        add(fmt::format("set the hint{} to {}", action.in_quest_log ? " and the quest log" : "", text()));
        return add_pictures(action.pictures, true);
      case battle: return add("fight " + opponents_of(action));
      case finish: return add("remove the object or finish the quest");
      case disable_event: return add("disable this event");
      default: return add(gift_of(action) + (action.announced ? ", and announce it" : ""));
    }
  }

  void add_choice(const Action& action) {
    for (const script::Branch& branch : action.branches)
      add_block((&branch == action.branches.data() ? "if " : "else if ") + say_.test(branch.condition),
                branch.block.actions);
    if (!action.otherwise.empty()) add_block("else", action.otherwise);
  }

  void add_question(const Action& action) {
    const std::string question = say_.text(operand(action.texts, 0));
    if (action.style == QuestionStyle::yes_no || action.style == QuestionStyle::yes_no_with_pictures) {
      add((action.style == QuestionStyle::yes_no ? "ask " : "ask with pictures ") + question);
      add_pictures(action.pictures);
      add_inner_block("if yes", action, 0);
      return add_inner_block("if no", action, 1);
    }
    add((action.prints_or ? "ask to pick one or the other " : "ask to pick one ") + question);
    for (const std::size_t index : {0U, 1U})
      add_inner_block("if the pick is " + say_.picture(operand(action.choices, index)), action, index);
    if (action.style == QuestionStyle::pick_one_or_cancel) add_inner_block("if cancelled", action, 2);
  }

  void add_quest(const Action& action) {
    add(fmt::format("quest{}, done when {}", action.in_quest_log ? " in the quest log" : "",
                    say_.test(action.condition)));
    std::size_t index = 0;
    for (const std::string_view name : {"proposal", "reminder", "completion", "hint"}) {
      if (const Text& text = operand(action.texts, index++); !text.empty())
        add(fmt::format("{} {}", name, say_.text(text)), 1);
    }
    add_inner_block("when done", action, 0);
  }

  [[nodiscard]] std::string sign_of(VariableChange change) const {
    if (change == VariableChange::add || change == VariableChange::subtract)
      return change == VariableChange::add ? "+=" : "-=";
    return change == VariableChange::set ? "=" : say_.name(change);
  }

  [[nodiscard]] std::string opponents_of(const Action& action) const {
    std::vector<std::string> stacks;
    stacks.reserve(action.opponents.size());
    for (const script::Opponent& stack : action.opponents) {
      stacks.push_back(stack.creature == CreatureId::none ? "-"
                                                          : say_.amount(stack.count) + " " + say_.name(stack.creature));
    }
    while (!stacks.empty() && stacks.back() == "-") stacks.pop_back();
    return stacks.empty() ? "nobody" : joined(stacks);
  }

  [[nodiscard]] std::string resources_of(const Action& action) const {
    std::vector<std::string> amounts;
    for (std::size_t index = 0; index < action.values.size(); ++index) {
      const script::Value& amount = action.values[index];
      if (amount.expression || amount.constant != 0 || action.transfer == Transfer::set)
        amounts.push_back(say_.amount(amount) + " " + say_.name(static_cast<Resource>(index)));
    }
    return amounts.empty() ? "no resources" : joined(amounts);
  }

  [[nodiscard]] std::string points_of(const Action& action, std::string_view points) const {
    const std::string amount = say_.amount(operand(action.values, 0));
    switch (action.points_change) {
      case PointsChange::set_to_zero: return fmt::format("set {} to zero", points);
      case PointsChange::set: return fmt::format("set {} to {}", points, amount);
      case PointsChange::refill: return fmt::format("refill {}{}", points, amount == "0" ? "" : " (" + amount + ")");
      default: return fmt::format("{} {} {}", say_.name(action.points_change), amount, points);
    }
  }

  [[nodiscard]] std::string gift_of(const Action& action) const {
    const std::string verb = say_.name(action.transfer) + " ";
    const std::string amount = say_.amount(operand(action.values, 0));
    switch (action.type) {
      using enum ActionType;
      case resources: return verb + resources_of(action);
      case creatures: return verb + amount + " " + say_.name(action.creature);
      case artifact: return verb + say_.artifact(action.artifact, action.spell);
      case war_machine: return verb + "the war machine " + say_.name(action.artifact);
      case spell_book: return verb + "a spell book";
      case erect_building: return "build " + say_.building(action.number, action.faction);
      case add_recruits:
        return fmt::format(
            "add {} recruits of {}", amount,
            action.number == 7 ? "the second level 7" : fmt::format("level {}", std::int64_t{action.number} + 1));
      case spell: return "teach " + say_.name(action.spell);
      case experience: return "give " + amount + " experience";
      case spell_points: return points_of(action, "spell points");
      case movement_points: return points_of(action, "movement points");
      case primary_skill: return "give " + amount + " " + say_.name(action.primary_skill);
      case secondary_skill: return "teach " + say_.name(action.mastery) + " " + say_.name(action.skill);
      case luck: return fmt::format("give {:+} luck", action.number);
      case morale: return fmt::format("give {:+} morale", action.number);
      default: return say_.name(action.type);
    }
  }

  ScriptPhrases say_;
  std::string code_;
  std::size_t depth_ = 0;
};

}  // namespace

std::string code_of(const script::Script& script, const Origin& origin) { return CodeWriter(origin).write(script); }

}  // namespace h3m::diff::detail
