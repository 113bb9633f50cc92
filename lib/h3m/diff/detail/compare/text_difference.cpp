#include "h3m/diff/detail/compare/text_difference.hpp"

#include <algorithm>
#include <unordered_map>

#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::diff::detail {
namespace {

using Tokens = std::vector<std::string_view>;

/// Finds a long common subsequence of two lists of tokens.
class TokenMatcher {
 public:
  TokenMatcher(const Tokens& olds, const Tokens& news) : olds_(olds), news_(news), partners_(olds.size(), no_index) {}

  /// For each old token, the index of the new one that it is, or `nowhere`.
  std::vector<std::size_t> match() && {
    const Window all{0, olds_.size(), 0, news_.size()};
    if (!match_exactly(all)) match_around_anchors(all);
    return std::move(partners_);
  }

 private:
  static constexpr int most_edits = 400;

  struct Window {
    std::size_t old_start;
    std::size_t old_end;
    std::size_t new_start;
    std::size_t new_end;
  };

  void trim(Window& in) {
    while (in.old_start < in.old_end && in.new_start < in.new_end && olds_[in.old_start] == news_[in.new_start]) {
      partners_[in.old_start++] = in.new_start++;
    }
    while (in.old_start < in.old_end && in.new_start < in.new_end && olds_[in.old_end - 1] == news_[in.new_end - 1]) {
      partners_[--in.old_end] = --in.new_end;
    }
  }

  /// Myers' algorithm. `reach[d][i]` is how many old tokens are behind after d edits of which i are deletions.
  bool match_exactly(Window in) {
    trim(in);
    const auto old_count = static_cast<std::ptrdiff_t>(in.old_end - in.old_start);
    const auto new_count = static_cast<std::ptrdiff_t>(in.new_end - in.new_start);
    if (old_count == 0 || new_count == 0) return true;
    Reach reach;
    for (int edits = 0; edits <= most_edits; ++edits) {
      reach.emplace_back(edits + 1);
      for (int deletions = 0; deletions <= edits; ++deletions) {
        std::ptrdiff_t x = start_of(reach, edits, deletions);
        std::ptrdiff_t y = x - (2 * deletions - edits);
        for (; x < old_count && y < new_count && olds_[in.old_start + x] == news_[in.new_start + y]; ++y) ++x;
        reach[edits][deletions] = x;
        if (x == old_count && y == new_count) {
          trace_back(in, reach, deletions);
          return true;
        }
      }
    }
    return false;
  }

  using Reach = std::vector<std::vector<std::ptrdiff_t>>;

  static bool ends_in_deletion(const Reach& reach, int edits, int deletions) {
    return deletions == edits || (deletions > 0 && reach[edits - 1][deletions - 1] >= reach[edits - 1][deletions]);
  }

  static std::ptrdiff_t start_of(const Reach& reach, int edits, int deletions) {
    if (edits == 0) return 0;
    return ends_in_deletion(reach, edits, deletions) ? reach[edits - 1][deletions - 1] + 1
                                                     : reach[edits - 1][deletions];
  }

  void trace_back(Window in, const Reach& reach, int deletions) {
    for (int edits = static_cast<int>(reach.size()) - 1; edits >= 0; --edits) {
      for (std::ptrdiff_t x = start_of(reach, edits, deletions); x < reach[edits][deletions]; ++x) {
        partners_[in.old_start + x] = in.new_start + x - (2 * deletions - edits);
      }
      if (edits > 0 && ends_in_deletion(reach, edits, deletions)) --deletions;
    }
  }

  /// For texts with many edits: the tokens that each has just once cut the work into small windows.
  void match_around_anchors(Window in) {
    trim(in);
    struct Seen {
      int in_old = 0;
      int in_new = 0;
      std::size_t new_index = 0;
    };
    std::unordered_map<std::string_view, Seen> seen;
    for (std::size_t index = in.old_start; index < in.old_end; ++index) ++seen[olds_[index]].in_old;
    for (std::size_t index = in.new_start; index < in.new_end; ++index) {
      Seen& token = seen[news_[index]];
      ++token.in_new;
      token.new_index = index;
    }
    std::vector<std::size_t> old_indices;
    std::vector<std::size_t> new_indices;
    for (std::size_t index = in.old_start; index < in.old_end; ++index) {
      const Seen& token = seen[olds_[index]];
      if (token.in_old != 1 || token.in_new != 1) continue;
      old_indices.push_back(index);
      new_indices.push_back(token.new_index);
    }
    if (old_indices.empty()) return;
    for (const std::size_t anchor : longest_increasing_subsequence(new_indices)) {
      match_exactly({in.old_start, old_indices[anchor], in.new_start, new_indices[anchor]});
      partners_[old_indices[anchor]] = new_indices[anchor];
      in.old_start = old_indices[anchor] + 1;
      in.new_start = new_indices[anchor] + 1;
    }
    match_exactly(in);
  }

  const Tokens& olds_;
  const Tokens& news_;
  std::vector<std::size_t> partners_;
};

bool is_part_of_word(char32_t code) {
  constexpr char32_t first_letter = 0xC0;
  constexpr char32_t first_symbol = 0x2000;  // Punctuation, and after it the scripts without spaces.
  const bool is_hangul = code >= 0xAC00 && code <= 0xD7A3;
  if (code >= first_letter) return code < first_symbol || is_hangul;
  return (code >= '0' && code <= '9') || ((code | 0x20) >= 'a' && (code | 0x20) <= 'z') || code == '\'';
}

Tokens words_in(std::string_view text) {
  Tokens words;
  for (bool in_word = false; !text.empty();) {
    const Utf8Character next = first_character(text);
    const bool goes_on = std::exchange(in_word, is_part_of_word(next.code)) && in_word;
    if (goes_on) {
      words.back() = {words.back().data(), words.back().size() + next.size};
    } else {
      words.push_back(text.substr(0, next.size));
    }
    text.remove_prefix(next.size);
  }
  return words;
}

/// The tokens from `start` up to `end`, which follow each other in their text.
std::string_view text_of(const Tokens& tokens, std::size_t start, std::size_t end) {
  if (start == end) return {};
  const auto size = static_cast<std::size_t>(&tokens[end - 1].back() - &tokens[start].front()) + 1;
  return {&tokens[start].front(), size};
}

std::vector<Segment> segments_of(const Tokens& olds, const Tokens& news, const std::vector<std::size_t>& partners) {
  std::vector<Segment> segments;
  const auto add = [&](Edit edit, std::string_view text) {
    if (!text.empty()) segments.push_back({edit, text});
  };
  for (std::size_t old_index = 0, new_index = 0; old_index < olds.size() || new_index < news.size();) {
    std::size_t kept = old_index;
    while (kept < olds.size() && partners[kept] == no_index) ++kept;
    const std::size_t new_kept = kept < olds.size() ? partners[kept] : news.size();
    add(Edit::deleted, text_of(olds, old_index, kept));
    add(Edit::inserted, text_of(news, new_index, new_kept));
    old_index = kept;
    new_index = new_kept;
    for (; old_index < olds.size() && partners[old_index] == new_index; ++new_index) ++old_index;
    add(Edit::kept, text_of(olds, kept, old_index));
  }
  return segments;
}

}  // namespace

std::vector<std::string_view> lines_in(std::string_view text) {
  Tokens lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
    text.remove_prefix(lines.back().size());
  }
  return lines;
}

std::vector<Segment> difference_in_words(std::string_view before, std::string_view after) {
  const Tokens olds = words_in(before);
  const Tokens news = words_in(after);
  std::vector<std::size_t> partners = TokenMatcher(olds, news).match();
  // A lone space between two edits would cut one new phrase into pieces.
  for (std::size_t index = 1; index + 1 < olds.size(); ++index) {
    if (olds[index] != " " || partners[index] == no_index) continue;
    const bool after_edit = partners[index - 1] == no_index || partners[index - 1] + 1 != partners[index];
    if (after_edit && partners[index + 1] != partners[index] + 1) partners[index] = no_index;
  }
  return segments_of(olds, news, partners);
}

std::vector<Segment> difference_in_lines(std::string_view before, std::string_view after) {
  const Tokens olds = lines_in(before);
  const Tokens news = lines_in(after);
  return segments_of(olds, news, TokenMatcher(olds, news).match());
}

std::optional<std::string> merge_lines(std::string_view base, std::string_view ours, std::string_view theirs) {
  const Tokens base_lines = lines_in(base);
  const Tokens our_lines = lines_in(ours);
  const Tokens their_lines = lines_in(theirs);
  std::vector<std::size_t> in_ours = TokenMatcher(base_lines, our_lines).match();
  std::vector<std::size_t> in_theirs = TokenMatcher(base_lines, their_lines).match();
  in_ours.push_back(our_lines.size());
  in_theirs.push_back(their_lines.size());
  std::string merged;
  for (std::size_t line = 0, start = 0; line <= base_lines.size(); ++line) {
    if (in_ours[line] == no_index || in_theirs[line] == no_index) continue;
    const std::string_view was = text_of(base_lines, start, line);
    const std::string_view our_part = text_of(our_lines, start == 0 ? 0 : in_ours[start - 1] + 1, in_ours[line]);
    const std::string_view their_part =
        text_of(their_lines, start == 0 ? 0 : in_theirs[start - 1] + 1, in_theirs[line]);
    if (our_part != was && their_part != was && our_part != their_part) return std::nullopt;
    merged += our_part != was ? our_part : their_part;
    if (line < base_lines.size()) merged += base_lines[line];
    start = line + 1;
  }
  return merged;
}

}  // namespace h3m::diff::detail
