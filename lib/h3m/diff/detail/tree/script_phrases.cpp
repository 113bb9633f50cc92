#include "h3m/diff/detail/tree/script_phrases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <span>
#include <string_view>

#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::diff::detail {
namespace {

struct PictureKind {
  std::string_view words;             ///< `{}` is the place of the subject.
  std::optional<Vocabulary> subject;  ///< Empty if the kind has none.
};

constexpr PictureKind message_pictures[] = {{"{} gained", Vocabulary::resource},
                                            {"{}", Vocabulary::artifact},
                                            {"{}", Vocabulary::spell},
                                            {"the flag of {}", Vocabulary::player},
                                            {"luck"},
                                            {"morale"},
                                            {"experience"},
                                            {"{}", Vocabulary::skill},
                                            {"{}", Vocabulary::creature},
                                            {"{}", Vocabulary::primary_skill},
                                            {"spell points"},
                                            {"movement points"},
                                            {"small gold gained"},
                                            {"{} lost", Vocabulary::resource},
                                            {"{} per day", Vocabulary::resource},
                                            {"a scroll of {}", Vocabulary::spell},
                                            {"a level gained"},
                                            {"{} (no number)", Vocabulary::creature},
                                            {"{}", Vocabulary::resource},
                                            {"{} gained", Vocabulary::primary_skill},
                                            {"small gold lost"},
                                            {"small gold"},
                                            {"small gold per day"}};

constexpr PictureKind hint_pictures[] = {{"{}", Vocabulary::artifact},
                                         {"a scroll of {}", Vocabulary::spell},
                                         {"{}", Vocabulary::creature},
                                         {"{}", Vocabulary::resource},
                                         {"{}", Vocabulary::primary_skill},
                                         {"{}", Vocabulary::skill},
                                         {"a level"},
                                         {"the flag of {}", Vocabulary::player},
                                         {"{}", Vocabulary::hero}};

constexpr std::int32_t skill_picture = 7;              ///< Its amount is the mastery.
constexpr std::int32_t first_building_picture = 1000;  ///< Plus the faction.
constexpr std::int32_t hero_object_picture = 9;
constexpr std::int32_t monster_object_picture = 10;

std::string picture_subject(std::span<const PictureKind> kinds, const script::Picture& shown, Edition edition) {
  if (shown.kind < 0 || shown.kind >= std::ssize(kinds))
    return fmt::format("kind {}, subject {}", shown.kind, shown.subject);
  const PictureKind& kind = kinds[static_cast<std::size_t>(shown.kind)];
  if (kind.subject) return fmt::format(fmt::runtime(kind.words), name_of(*kind.subject, shown.subject, edition));
  return std::string(kind.words) + (shown.subject > 0 ? fmt::format(", subject {}", shown.subject) : "");
}

std::string with_picture_amount(const std::string& subject, const script::Picture& shown, const ScriptPhrases& say) {
  if (shown.from_variable) return fmt::format("{} ({})", subject, say.variable(shown.amount));
  return shown.amount == 1 ? subject : fmt::format("{} ({})", subject, shown.amount);
}

/// The name of a script or a variable. The id is added where the name alone does not tell which it is.
template <class Named>
std::string unique_name(const std::vector<Named>& all, std::int32_t id, const TextDecoder& text) {
  const auto found = std::find_if(all.begin(), all.end(), [&](const Named& one) { return one.id == id; });
  if (found == all.end()) return fmt::format("missing#{}", id);
  const auto namesakes =
      std::count_if(all.begin(), all.end(), [&](const Named& one) { return one.name == found->name; });
  return printable(text(found->name)) + (namesakes > 1 || found->name.empty() ? fmt::format("#{}", id) : "");
}

/// Empty if it is no operation on two numbers.
std::string_view operator_of(ExpressionType type) {
  switch (type) {
    case ExpressionType::sum: return "+";
    case ExpressionType::difference: return "-";
    case ExpressionType::product: return "*";
    case ExpressionType::quotient: return "/";
    case ExpressionType::remainder: return "mod";
    default: return {};
  }
}

/// Empty if it is no comparison.
std::string_view operator_of(TestType type) {
  switch (type) {
    case TestType::less: return "<";
    case TestType::greater: return ">";
    case TestType::equal: return "=";
    case TestType::at_least: return ">=";
    case TestType::at_most: return "<=";
    case TestType::unequal: return "!=";
    default: return {};
  }
}

}  // namespace

std::string ScriptPhrases::text(const Text& bytes) const { return '"' + printable(origin_.text(bytes)) + '"'; }

std::string ScriptPhrases::variable(std::int32_t id) const {
  return unique_name(origin_.view->header().hota.scripts->variables, id, origin_.text);
}

std::string ScriptPhrases::script_name(ScriptKind kind, std::int32_t id) const {
  const auto& lists = origin_.view->header().hota.scripts->scripts;
  const auto list = static_cast<std::size_t>(kind);
  if (list >= lists.size()) return fmt::format("script {} of {}", id, name(kind));
  return fmt::format("the {} script {}", name(kind), unique_name(lists.at(list), id, origin_.text));
}

std::string ScriptPhrases::artifact(ArtifactId id, SpellId spell) const {
  return spell == SpellId::none ? name(id) : fmt::format("{} ({})", name(id), name(spell));
}

std::string ScriptPhrases::building(std::int32_t id, Faction faction) const {
  // No real map confirms how a script numbers buildings, so a name could be the wrong one.
  return fmt::format("building {} of {}", id, faction == Faction::none ? "any town" : name(faction));
}

std::string ScriptPhrases::player(ScriptPlayer who) const {
  return who == ScriptPlayer::current ? "the current player" : name(who);
}

std::string ScriptPhrases::object(Identifier identifier) const {
  const Object* found = object_with_identifier(*origin_.view, identifier);
  if (found == nullptr) return "a missing object";
  return printable(origin_.view->name(*found)) + " " + to_string(origin_.view->position(*found));
}

std::string ScriptPhrases::inner_expression(const script::Expression& formula) const {
  return operator_of(formula.type).empty() ? expression(formula) : "(" + expression(formula) + ")";
}

std::string ScriptPhrases::expression(const script::Expression& formula) const {
  const auto inner = [&](std::size_t index) { return inner_expression(operand(formula.operands, index)); };
  if (const std::string_view sign = operator_of(formula.type); !sign.empty())
    return fmt::format("{} {} {}", inner(0), sign, inner(1));
  switch (formula.type) {
    case ExpressionType::constant: return std::to_string(formula.constant);
    case ExpressionType::variable: return variable(formula.variable);
    case ExpressionType::negation: return "-" + inner(0);
    case ExpressionType::resource_stock: return fmt::format("{} of {}", name(formula.resource), player(formula.player));
    case ExpressionType::creature_count: return fmt::format("count({})", name(formula.creature));
    case ExpressionType::artifact_count: return fmt::format("count({})", artifact(formula.artifact, formula.spell));
    case ExpressionType::game_difficulty: return "the difficulty";
    case ExpressionType::named_difficulty: return name(formula.difficulty);
    case ExpressionType::current_day: return "the day";
    case ExpressionType::hero_experience: return "the hero's experience";
    case ExpressionType::hero_level: return "the hero's level";
    case ExpressionType::primary_skill: return "the hero's " + name(formula.primary_skill);
    case ExpressionType::random:
      return fmt::format("random({}, {})", value(operand(formula.bounds, 0)), value(operand(formula.bounds, 1)));
    default: return name(formula.type);
  }
}

std::string ScriptPhrases::value(const script::Value& number) const {
  return number.expression ? expression(*number.expression) : std::to_string(number.constant);
}

std::string ScriptPhrases::amount(const script::Value& number) const {
  const std::string words = value(number);
  return words.find(' ') == std::string::npos ? words : "(" + words + ")";
}

std::string ScriptPhrases::chain(const script::Test& condition, const char* word, const char* if_empty) const {
  std::vector<std::string> parts;
  for (const script::Test& part : condition.operands) {
    const bool is_chain = part.type == TestType::all || part.type == TestType::any;
    parts.push_back(is_chain ? "(" + test(part) + ")" : test(part));
  }
  return parts.empty() ? if_empty : joined(parts, word);
}

std::string ScriptPhrases::test(const script::Test& condition) const {
  if (const std::string_view sign = operator_of(condition.type); !sign.empty())
    return fmt::format("{} {} {}", value(operand(condition.values, 0)), sign, value(operand(condition.values, 1)));
  const std::string who = player(condition.player);
  switch (condition.type) {
    using enum TestType;
    case constant: return condition.constant ? "true" : "false";
    case all: return chain(condition, " and ", "all of nothing");
    case any: return chain(condition, " or ", "any of nothing");
    case negation: return "not (" + test(operand(condition.operands, 0)) + ")";
    case has_artifact: return "the hero has " + artifact(condition.artifact, condition.spell);
    case has_skill: return fmt::format("the hero has {} {}", name(condition.mastery), name(condition.skill));
    case hero_is: return "the hero is " + name(condition.hero);
    case hero_class_is: return "the hero's class is " + name(condition.hero_class);
    case hero_belongs_to:
      return name(condition.hero) +
             (condition.player == ScriptPlayer::anybody ? " is the visitor" : " belongs to " + who);
    case current_player_is: return "the current player is " + who;
    case player_lost: return who + " has lost";
    case player_is_human: return who + " is human";
    case player_began_with: return who + " began with " + name(condition.faction);
    case player_holds_town: return who + " holds " + object(condition.object);
    case monster_defeated_by:
    case hero_defeated_by: return who + " has defeated " + object(condition.object);
    case town_is_neutral: return "this town is neutral";
    default: return name(condition.type);
  }
}

std::string ScriptPhrases::picture(const script::Picture& shown) const {
  if (shown.kind == skill_picture && !shown.from_variable)
    return name(Mastery{shown.amount}) + " " + name(SkillId{shown.subject});
  return with_picture_amount(shown.kind >= first_building_picture
                                 ? building(shown.subject, Faction{shown.kind - first_building_picture})
                                 : picture_subject(message_pictures, shown, origin_.edition),
                             shown, *this);
}

std::string ScriptPhrases::hint_picture(const script::Picture& shown) const {
  const bool is_object = shown.kind == hero_object_picture || shown.kind == monster_object_picture;
  return with_picture_amount(is_object ? object(static_cast<Identifier>(shown.subject))
                                       : picture_subject(hint_pictures, shown, origin_.edition),
                             shown, *this);
}

}  // namespace h3m::diff::detail
