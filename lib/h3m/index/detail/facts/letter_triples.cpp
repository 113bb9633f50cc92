#include "h3m/index/detail/facts/letter_triples.hpp"

#include <algorithm>
#include <span>

#include "h3m/detail/embedded_file.hpp"
#include "h3m/index/detail/facts/letters.hpp"

namespace h3m::detail {

std::span<const EmbeddedFile> index_letter_triples();

}  // namespace h3m::detail

namespace h3m::index::detail {
namespace {

constexpr char32_t word_end = '_';

/// Cyrillic is the last script of the model.
constexpr char32_t letters_end = 0x500;

// For a triple that a language does not list, by whether the language has the letter in its middle.
constexpr std::uint8_t rare_triple_bits = 18;
constexpr std::uint8_t foreign_triple_bits = 28;

std::uint64_t triple_key(char32_t first, char32_t second, char32_t third) {
  return std::uint64_t{first} << 32 | std::uint64_t{second} << 16 | third;
}

/// Calls `take(triple, bits)` for each triple of a file.
template <class Take>
void for_each_triple(std::u32string_view file, const Take& take) {
  while (!file.empty()) {
    const auto bits = static_cast<std::uint8_t>(file[0] <= '9' ? file[0] - '0' : file[0] - 'a' + 10);
    for (file.remove_prefix(1); file.starts_with(' '); file.remove_prefix(4)) take(file.substr(1, 3), bits);
    file.remove_prefix(1);
  }
}

}  // namespace

const LetterTriples& LetterTriples::get() {
  static const LetterTriples model;
  return model;
}

LetterTriples::LetterTriples() {
  Costs foreign{};
  foreign.fill(foreign_triple_bits);
  letters_.assign(letters_end, foreign);
  for (const auto& [name, content] : h3m::detail::index_letter_triples()) {
    const std::size_t language = languages_.size();
    languages_.push_back(name.substr(0, name.find('.')));
    for_each_triple(characters_of(content), [&](std::u32string_view triple, std::uint8_t bits) {
      triples_[triple_key(triple[0], triple[1], triple[2])].at(language) = bits;
      if (triple[1] < letters_end) letters_[triple[1]].at(language) = rare_triple_bits;
    });
  }
}

void LetterTriples::add_word(std::u32string_view word, Bits& bits) const {
  for (std::size_t at = 0; at < word.size(); ++at) {
    Costs costs = letters_[std::min<char32_t>(word[at], letters_end - 1)];
    const auto listed = triples_.find(
        triple_key(at > 0 ? word[at - 1] : word_end, word[at], at + 1 < word.size() ? word[at + 1] : word_end));
    if (listed != triples_.end()) {
      const Costs known = listed->second;
      for (std::size_t one = 0; one < most_languages; ++one) costs[one] = known[one] != 0 ? known[one] : costs[one];
    }
    for (std::size_t one = 0; one < most_languages; ++one) bits[one] += costs[one];
  }
}

}  // namespace h3m::index::detail
