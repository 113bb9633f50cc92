#include "h3m/format/detail/place.hpp"

#include <vector>

#include "h3m/names/detail/field_words.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {

std::string PlaceInFile::words(std::string_view field) const {
  std::vector<std::string> parts;
  for (std::size_t level = 0; level < depth_; ++level) {
    const Step& step = steps_[level];
    const ListShape* list = level > 0 ? steps_[level - 1].list : nullptr;
    if (list == nullptr) {
      parts.push_back(field_in_words(step.name));
    } else if (list->keys) {
      parts.back() += " (" + name_of(*list->keys, static_cast<std::int32_t>(step.index), edition_) + ")";
    } else {
      parts.back() = element_in_words(parts.back()) + " " + with_separators(static_cast<std::int64_t>(step.index) + 1);
    }
    if (step.kind != nullptr) parts.back() += " (" + name_of(step.kind->object_class, edition_) + ")";
  }
  if (!field.empty()) parts.push_back(field_in_words(field));

  constexpr std::ptrdiff_t kept = 5;  // At each end of a deep place.
  if (std::ssize(parts) > 2 * kept + 1) parts.insert(parts.erase(parts.begin() + kept, parts.end() - kept), "...");
  return joined(parts);
}

}  // namespace h3m::detail
