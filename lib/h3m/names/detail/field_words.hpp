#pragma once

#include <string>
#include <string_view>

/// The names of fields, for people.
namespace h3m {

/// "never flees" for `never_flees`.
std::string field_in_words(std::string_view field);

/// What one element of a list is called: "reserved hero" for `reserved_heroes`.
std::string element_in_words(std::string_view list);

}  // namespace h3m
