#pragma once

#include <string>
#include <string_view>

#include "h3m/analysis/map_view.hpp"
#include "h3m/model/campaign.hpp"
#include "h3m/text/decoder.hpp"

namespace h3m::index::detail {

/// What the text of a map tells about it. Only a sample is read, so a wordy map takes no longer. Get it as
/// `view.derived<TextFacts>()`.
struct TextFacts {
  explicit TextFacts(const MapView& view);
  TextFacts(const CampaignHeader& header, const TextDecoder& decoder);

  std::string_view language;  ///< Empty if it is not sure.
  std::string author;         ///< Empty if none is named.
};

}  // namespace h3m::index::detail
