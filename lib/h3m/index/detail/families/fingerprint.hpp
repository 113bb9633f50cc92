#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/index/detail/families/pattern_sketch.hpp"
#include "h3m/index/detail/families/sketch.hpp"
#include "h3m/index/detail/rows/rows.hpp"
#include "h3m/index/detail/store/sqlite.hpp"
#include "h3m/model/campaign.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m::index::detail {

/// All that it takes to tell how two maps, or two campaigns, are related.
struct Fingerprint {
  std::optional<std::uint64_t> data_hash;  ///< Not for a campaign, like `terrain_hash`.
  std::uint64_t gameplay_hash = 0;
  std::optional<std::uint64_t> terrain_hash;
  std::uint64_t text_hash = 0;
  std::size_t objects = 0;
  std::size_t words = 0;
  std::size_t english_words = 0;  ///< Those among them that are as common as "the".
  Encoding encoding{};
  std::string language;    ///< Empty if it is not sure, and in an index of an earlier release.
  Sketch<256> layout;      ///< The class and place of each object.
  Sketch<64> features;     ///< The same for those with an entrance.
  Sketch<64> wording;      ///< The vocabulary.
  PatternSketch patterns;  ///< Empty for a campaign.
};

/// Without the hash of the inflated bytes, it gets them by writing the map.
Fingerprint fingerprint_of(const Map& map, Encoding encoding, std::string_view language = {},
                           std::optional<std::uint64_t> data_hash = std::nullopt);

/// Of the header alone; `add_scenario` adds each map.
Fingerprint fingerprint_of(const CampaignHeader& header, Encoding encoding, std::string_view language);
void add_scenario(Fingerprint& campaign, const Fingerprint& map);

void add_fingerprint_row(Rows& rows, const Fingerprint& fingerprint);

/// From a row that has all columns of stored_fingerprints.
Fingerprint read_fingerprint(const Statement& row);

}  // namespace h3m::index::detail
