#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "h3m/diff/detail/tree/field_tree.hpp"

namespace h3m::diff::detail {

/// An empty one if the node has no such operand.
template <class T>
const T& operand(const std::vector<T>& operands, std::size_t index) {
  static const T empty{};
  return index < operands.size() ? operands[index] : empty;
}

/// The parts of a line of a HotA script, in words.
class ScriptPhrases {
 public:
  /// The origin is that of a map with scripts.
  explicit ScriptPhrases(const Origin& origin) : origin_(origin) {}

  template <class Id>
  [[nodiscard]] std::string name(Id id) const {
    return name_of(id, origin_.edition);
  }

  /// In quotes, on one line.
  [[nodiscard]] std::string text(const Text& bytes) const;

  [[nodiscard]] std::string variable(std::int32_t id) const;
  [[nodiscard]] std::string script_name(ScriptKind kind, std::int32_t id) const;
  [[nodiscard]] std::string artifact(ArtifactId id, SpellId spell) const;
  [[nodiscard]] std::string building(std::int32_t id, Faction faction) const;

  /// "gold * 2 + 1".
  [[nodiscard]] std::string expression(const script::Expression& formula) const;
  [[nodiscard]] std::string value(const script::Value& number) const;

  /// The same, in brackets unless it is one word.
  [[nodiscard]] std::string amount(const script::Value& number) const;

  /// "the current player is human and keys > 2".
  [[nodiscard]] std::string test(const script::Test& condition) const;

  /// Messages and quest hints number the kinds of pictures differently.
  [[nodiscard]] std::string picture(const script::Picture& shown) const;
  [[nodiscard]] std::string hint_picture(const script::Picture& shown) const;

 private:
  [[nodiscard]] std::string player(ScriptPlayer who) const;
  [[nodiscard]] std::string object(Identifier identifier) const;
  [[nodiscard]] std::string inner_expression(const script::Expression& formula) const;
  [[nodiscard]] std::string chain(const script::Test& condition, const char* word, const char* if_empty) const;

  const Origin& origin_;
};

}  // namespace h3m::diff::detail
