#include "h3m/text/detail/name_decoder.hpp"

#include <vector>

#include "h3m/detail/scanning.hpp"
#include "h3m/text/detail/detection/encoding_scorer.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// A code page of the Windows console, which serves the same languages as one of Windows itself.
detail::CandidateEncoding console_candidate(int number, Encoding counterpart) {
  detail::CandidateEncoding candidate = detail::candidate_for(counterpart);
  candidate.page.emplace(number);
  return candidate;
}

/// Some archivers, and the game's own archives, use the code pages of Windows. In East Asia the two are the same.
const std::vector<detail::CandidateEncoding>& name_candidates() {
  static const std::vector<detail::CandidateEncoding> candidates = [] {
    std::vector<detail::CandidateEncoding> all{
        console_candidate(850, Encoding::windows_1252), console_candidate(852, Encoding::windows_1250),
        console_candidate(866, Encoding::windows_1251), console_candidate(737, Encoding::windows_1253),
        console_candidate(857, Encoding::windows_1254), console_candidate(775, Encoding::windows_1257)};
    for (const Encoding encoding : all_encodings()) {
      if (encoding != Encoding::utf_8) all.push_back(detail::candidate_for(encoding));
    }
    return all;
  }();
  return candidates;
}

}  // namespace

NameDecoder::NameDecoder(std::span<const std::string> names) {
  std::vector<std::string_view> parts;
  for (const std::string& name : names) {
    if (is_valid_utf8(name)) continue;
    // Part by part, or the folder that all names begin with would be all the evidence.
    for (std::string_view rest = name; !rest.empty();) parts.push_back(take_until(rest, '/'));
  }
  if (!parts.empty()) candidate_ = detail::best_candidate(parts, name_candidates()).index;
}

std::string NameDecoder::operator()(std::string_view name) const {
  if (is_ascii(name)) return std::string(name);
  if (!is_valid_utf8(name)) return name_candidates()[candidate_.value_or(0)].decode(name);
  if (!candidate_ || detail::is_surely_utf8(name)) return std::string(name);

  // A short name among others in a code page can be valid UTF-8 by chance.
  std::string_view rest = name;
  const detail::Snippet snippet = detail::Snippet::take_from(rest);
  const detail::CandidateEncoding& candidate = name_candidates()[*candidate_];
  const int utf8_bits = snippet.bits(detail::candidate_for(Encoding::utf_8), INT16_MAX);
  return snippet.bits(candidate, utf8_bits) < utf8_bits ? candidate.decode(name) : std::string(name);
}

}  // namespace h3m
