#include "h3m/catalogue/detail/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::catalogue {
namespace {

/// Braces that are no pairs, or that lie inside each other, are not markup, and stay.
std::string without_highlights(std::string_view text) {
  std::string plain;
  bool is_highlighted = false;
  for (const char character : text) {
    if (character != '{' && character != '}') {
      plain += character;
    } else if (is_highlighted == (character == '}')) {
      is_highlighted = !is_highlighted;
    } else {
      return std::string(text);
    }
  }
  return is_highlighted ? std::string(text) : plain;
}

}  // namespace

std::string text_for_readers(std::string_view text) {
  constexpr std::string_view space = " \t\r\n";
  std::string plain = without_highlights(text.substr(0, text.find('\0')));
  plain.erase(plain.find_last_not_of(space) + 1);
  plain.erase(0, plain.find_first_not_of(space));
  return printable_lines(plain);
}

std::string line_for_readers(std::string_view text) {
  std::string line = text_for_readers(text);
  std::ranges::replace_if(line, [](char character) { return character == '\n' || character == '\t'; }, ' ');
  return line;
}

std::string size_name(int size) {
  constexpr int step = 36;
  constexpr std::array<std::string_view, 7> names{"S", "M", "L", "XL", "H", "XH", "G"};
  const bool has_name = size > 0 && size % step == 0 && size / step <= std::ssize(names);
  return has_name ? std::string(names.at(size / step - 1)) : fmt::format("{0} × {0}", size);
}

std::string victory_in_words(const std::string& victory) {
  return victory == "standard" ? "Defeat all enemies" : capitalised(victory);
}

std::string loss_in_words(const std::string& loss) {
  return loss == "standard" ? "Lose all towns and heroes" : capitalised(loss);
}

std::string format_in_words(const Page& page) {
  return page.map && page.map->needs != page.format ? page.format + ", needs " + page.map->needs : page.format;
}

std::string factions_in_words(const std::string& factions) {
  constexpr std::ptrdiff_t factions_of_the_first_game = 8;
  const std::ptrdiff_t count = std::ranges::count(factions, ',') + 1;
  return count < factions_of_the_first_game ? factions : fmt::format("Any of {}", count);
}

std::string relation_in_words(const index::Relationship& relationship) {
  if (!relationship.relation) return "Of the same family";
  switch (*relationship.relation) {
    case index::Relation::identical:
    case index::Relation::repacked: return "The same play and text";
    case index::Relation::redescribed: return "The same play, with other text";
    case index::Relation::translation: return "In another language";
    case index::Relation::revision: break;
  }
  return relationship.similarity >= 0.995
             ? "Another version, with small changes"
             : fmt::format("Another version, {:.0f}% alike", 100 * relationship.similarity);
}

std::string findings_in_words(const Page& page) {
  std::vector<std::string> counts;
  for (const lint::Severity severity : {lint::Severity::error, lint::Severity::warning, lint::Severity::note}) {
    if (const std::int64_t count = page.count_of(severity); count > 0)
      counts.push_back(counted(count, to_string(severity)));
  }
  return counts.empty() ? "no findings" : listed(counts);
}

}  // namespace h3m::catalogue
