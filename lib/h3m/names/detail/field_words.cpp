#include "h3m/names/detail/field_words.hpp"

#include <algorithm>

namespace h3m {

std::string field_in_words(std::string_view field) {
  std::string words(field);
  std::replace(words.begin(), words.end(), '_', ' ');
  return words;
}

std::string element_in_words(std::string_view list) {
  if (list.ends_with("heroes") || list.ends_with("branches") || list.ends_with("bonuses")) {
    list.remove_suffix(2);
  } else if (list.ends_with('s')) {
    list.remove_suffix(1);
  }
  return field_in_words(list);
}

}  // namespace h3m
