#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What differs between two texts. The work stays near-linear, at the price of a coarser result for unrelated ones.
namespace h3m::diff::detail {

enum class Edit { kept, deleted, inserted };

/// A part of one of the texts.
struct Segment {
  Edit edit;
  std::string_view text;
  bool operator==(const Segment&) const = default;
};

/// By words, but by characters in Chinese and Japanese, which have no spaces. The texts are UTF-8.
std::vector<Segment> difference_in_words(std::string_view before, std::string_view after);

std::vector<Segment> difference_in_lines(std::string_view before, std::string_view after);

/// Each with its line end.
std::vector<std::string_view> lines_in(std::string_view text);

/// The base with the edits of both sides; nothing if they touch the same lines.
std::optional<std::string> merge_lines(std::string_view base, std::string_view ours, std::string_view theirs);

}  // namespace h3m::diff::detail
