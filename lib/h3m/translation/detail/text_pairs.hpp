#pragma once

#include <string_view>
#include <unordered_map>

#include "h3m/source/load.hpp"

namespace h3m::detail {

/// The text that stands in the same place in another version, which may be in another language.
struct PartnerText {
  const Text* bytes = nullptr;
  const TextDecoder* decoder = nullptr;
  std::string_view doubt;  ///< Why it may be the wrong one: "the object has moved". Empty if it is certain.
};

struct TextPairs {
  std::unordered_map<const Text*, PartnerText> partners;  ///< Empty texts have none.
  bool are_unrelated = false;                             ///< The two do not look like versions of one map.
};

/// Pairs the texts of two maps or two campaigns by the diff's matching. The result points into both documents. A map
/// against a campaign is an Error.
TextPairs pair_texts(const Document& document, const Document& other);

}  // namespace h3m::detail
