#include "h3m/format/detail/field_path.hpp"

#include <fmt/format.h>

#include "h3m/names/detail/field_words.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::detail {

const Field& FieldPath::named_field(std::size_t depth) const {
  while (depth > 0 && steps_[depth].is_element()) --depth;
  return steps_[depth].field;
}

std::string FieldPath::key(std::size_t depth, Edition edition) const {
  if (depth == 0 || !steps_[depth].is_element() || !steps_[depth - 1].keys) return {};
  return name_of(*steps_[depth - 1].keys, static_cast<std::int32_t>(steps_[depth].field.index), edition);
}

std::string FieldPath::to_json_path(std::size_t first, std::optional<Edition> edition) const {
  constexpr std::size_t longest_name = 60;  // A name may be a misspelt key of the user's.
  std::string text;
  for (std::size_t depth = first; depth < size(); ++depth) {
    const Field& field = steps_[depth].field;
    if (!steps_[depth].is_element()) {
      text += (text.empty() ? "" : ".") + printable(field.name.substr(0, longest_name));
    } else if (const std::string name = edition ? key(depth, *edition) : ""; !name.empty()) {
      text += fmt::format("[\"{}\"]", name);
    } else {
      text += fmt::format("[{}]", field.index);
    }
  }
  return text;
}

std::string FieldPath::to_error_words(std::string_view field, Edition edition) const {
  std::vector<std::string> parts;
  for (std::size_t depth = 0; depth < size(); ++depth) {
    const Step& step = steps_[depth];
    if (depth == 0 || !step.is_element()) {
      parts.push_back(field_in_words(step.field.name));
    } else if (steps_[depth - 1].keys) {
      parts.back() += " (" + key(depth, edition) + ")";
    } else {
      parts.back() = element_in_words(parts.back()) + " " + with_separators(std::int64_t(step.field.index) + 1);
    }
    if (step.id) parts.back() += " (" + name_of(static_cast<ObjectClass>(*step.id), edition) + ")";
  }
  if (!field.empty()) parts.push_back(field_in_words(field));

  constexpr std::ptrdiff_t kept = 5;  // At each end of a long path.
  if (std::ssize(parts) > 2 * kept + 1) parts.insert(parts.erase(parts.begin() + kept, parts.end() - kept), "...");
  return joined(parts);
}

std::vector<std::string> FieldPath::to_context_words(Edition edition) const {
  std::vector<std::string> parts;
  for (std::size_t depth = 0; depth < size(); ++depth) {
    const Step& step = steps_[depth];
    const FieldRole what = role(depth);
    if (depth + 1 < size() && steps_[depth + 1].is_element()) continue;  // The element names its list.
    if (!step.is_element()) {
      if (what != FieldRole::block && what != FieldRole::quest && what != FieldRole::scripts &&
          what != FieldRole::guard)
        parts.push_back(field_in_words(step.field.name));
    } else if (step.id && what == FieldRole::scripts) {
      parts.push_back(fmt::format("{} script {}", key(depth - 1, edition), *step.id));
    } else if (step.id) {
      parts.push_back("hero " + name_of(static_cast<HeroId>(*step.id), edition));
    } else if (const std::optional<Vocabulary> keys = steps_[depth - 1].keys) {
      parts.push_back(fmt::format("{} {}", noun_for(*keys), key(depth, edition)));
    } else {
      parts.push_back(fmt::format("{} {}", element_in_words(named_field(depth).name), step.field.index + 1));
    }
  }
  return parts;
}

bool PathVisitor::enter_record(const Field& field, bool) {
  if (field.use != Use::storage) path.enter(field);
  return field.use != Use::storage;
}

bool PathVisitor::enter_list(const Field& field, const std::size_t&, const ListShape& shape) {
  if (field.use != Use::storage) path.enter(field, shape.keys);
  return field.use != Use::storage;
}

}  // namespace h3m::detail
