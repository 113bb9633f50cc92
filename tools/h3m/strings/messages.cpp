#include "h3m/strings/messages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::verbs {
namespace {

/// Each encoding once.
std::string encoding_labels(const std::vector<Encoding>& encodings, std::string_view conjunction) {
  std::vector<std::string> labels;
  for (const Encoding encoding : encodings) {
    if (std::find(labels.begin(), labels.end(), label(encoding)) == labels.end()) labels.emplace_back(label(encoding));
  }
  return listed(labels, conjunction);
}

}  // namespace

std::string amount(std::size_t count, std::string_view singular, std::string_view plural) {
  return counted(count, singular, plural);
}

std::string translated_share(std::size_t translated, std::size_t strings) {
  return fmt::format("{} of {} translated", with_separators(translated), amount(strings, "string"));
}

std::string encodings_of(const Document& document) {
  std::vector<Encoding> encodings{document.text.encoding()};
  for (const TextDecoder& text : document.map_texts) encodings.push_back(text.encoding());
  return encoding_labels(encodings, "and");
}

std::string encoding_advice(const std::vector<Encoding>& sufficient) {
  return fmt::format("--encoding {} would hold every character", encoding_labels(sufficient, "or"));
}

std::string first_few(std::vector<std::string> items, bool lists_all) {
  constexpr std::size_t few = 3;
  for (std::string& item : items) item = fmt::format("\"{}\"", item);
  if (const std::size_t count = items.size(); count > few + 1 && !lists_all) {
    items.resize(few);
    items.push_back(amount(count - few, "more", "more"));
  }
  return listed(items);
}

std::string place_in_file(const std::string& path, std::size_t line) {
  return line != 0 ? fmt::format("{}:{}", path, line) : path;
}

std::string warning_line(const std::string& path, std::size_t line, const std::string& entry,
                         const std::string& message) {
  return printable(
      fmt::format("{}: warning: {}{}{}", place_in_file(path, line), entry, entry.empty() ? "" : ": ", message));
}

}  // namespace h3m::verbs
