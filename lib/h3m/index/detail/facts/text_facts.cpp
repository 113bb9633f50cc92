#include "h3m/index/detail/facts/text_facts.hpp"

#include <algorithm>
#include <vector>

#include "h3m/format/fields.hpp"
#include "h3m/index/detail/facts/author.hpp"
#include "h3m/index/detail/facts/language.hpp"

namespace h3m::index::detail {
namespace {

/// Real descriptions are far shorter.
constexpr std::size_t longest_description_read = 4000;

std::string decoded_head(std::string_view bytes, std::size_t size, const TextDecoder& decoder) {
  return decode(bytes.substr(0, size), decoder.encoding_of(bytes));
}

/// The starts of some sentences, from all over the map. Shorter texts are names, which translators leave as they are.
std::vector<std::string> sample_of(std::vector<std::string_view> texts, std::string_view description,
                                   const TextDecoder& decoder) {
  constexpr std::size_t shortest_sentence = 24;
  constexpr std::size_t sampled_texts = 12;
  constexpr std::size_t sampled_bytes = 100;
  std::erase_if(texts, [&](std::string_view text) {
    return text.size() < shortest_sentence || text.data() == description.data() || is_erm_script(text);
  });
  // By length, so that the sample does not depend on the order of the objects.
  std::ranges::sort(texts, [](std::string_view one, std::string_view other) {
    return one.size() != other.size() ? one.size() < other.size() : one < other;
  });
  texts.erase(std::unique(texts.begin(), texts.end()), texts.end());
  std::vector<std::string> sample;
  const std::size_t count = std::min(texts.size(), sampled_texts);
  sample.reserve(count);
  for (std::size_t step = 0; step < count; ++step) {
    sample.push_back(decoded_head(texts[(2 * step + 1) * texts.size() / (2 * count)], sampled_bytes, decoder));
  }
  return sample;
}

/// Where authors sign a map: the messages of the first day, signs and bottles, and rumors.
std::vector<std::string> signatures_of(const MapView& view) {
  constexpr std::size_t longest_signature = 1000;
  std::size_t bytes_left = 4000;
  std::vector<std::string> texts;
  const auto add = [&](std::string_view text) {
    if (text.empty() || text.size() > std::min(bytes_left, longest_signature) || is_erm_script(text)) return;
    bytes_left -= text.size();
    texts.push_back(view.text(text));
  };
  for (const TimedEvent& event : view.map().events) {
    if (event.first_day == 0) add(event.message);
  }
  for (const Object& object : view.features()) {
    if (const auto* sign = object.body.get<Sign>()) add(sign->message);
  }
  for (const Rumor& rumor : view.header().rumors) add(rumor.text);
  return texts;
}

}  // namespace

TextFacts::TextFacts(const MapView& view) {
  const Header& header = view.header();
  const std::string title = decoded_head(header.name, longest_description_read, view.decoder());
  const std::string description = decoded_head(header.description, longest_description_read, view.decoder());
  language = language_of(title, description, sample_of(texts_of(view.map()), header.description, view.decoder()));
  author = author_of(title, description, signatures_of(view));
}

TextFacts::TextFacts(const CampaignHeader& header, const TextDecoder& decoder) {
  const std::string title = decoded_head(header.name, longest_description_read, decoder);
  const std::string description = decoded_head(header.description, longest_description_read, decoder);
  language = language_of(title, description, sample_of(texts_of(header), header.description, decoder));
  author = author_of(title, description, {});
}

}  // namespace h3m::index::detail
