#include "h3m/format/detail/place.hpp"

#include <algorithm>
#include <vector>

#include "h3m/names/names.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

std::string spaced(std::string_view name) {
  std::string words(name);
  std::replace(words.begin(), words.end(), '_', ' ');
  return words;
}

std::string singular(std::string words) {
  if (words.ends_with("heroes") || words.ends_with("branches") || words.ends_with("bonuses")) words.pop_back();
  if (words.ends_with('s') || words.ends_with("oe") || words.ends_with("che") || words.ends_with("use"))
    words.pop_back();
  return words;
}

}  // namespace

std::string PlaceInFile::words(std::string_view field) const {
  std::vector<std::string> parts;
  for (std::size_t level = 0; level < depth_; ++level) {
    const Step& step = steps_[level];
    const ListShape* list = level > 0 ? steps_[level - 1].list : nullptr;
    if (list == nullptr) {
      parts.push_back(spaced(step.name));
    } else if (list->keys) {
      parts.back() += " (" + name_of(*list->keys, static_cast<std::int32_t>(step.index), edition_) + ")";
    } else {
      parts.back() = singular(parts.back()) + " " + with_separators(static_cast<std::int64_t>(step.index) + 1);
    }
    if (step.kind != nullptr) parts.back() += " (" + name_of(step.kind->object_class, edition_) + ")";
  }
  if (!field.empty()) parts.push_back(spaced(field));

  constexpr std::ptrdiff_t kept = 5;  // At each end of a deep place.
  if (std::ssize(parts) > 2 * kept + 1) parts.insert(parts.erase(parts.begin() + kept, parts.end() - kept), "...");
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : ", ") + part;
  return text;
}

}  // namespace h3m::detail
