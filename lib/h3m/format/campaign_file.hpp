#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "h3m/error.hpp"
#include "h3m/format/gzip.hpp"
#include "h3m/model/campaign.hpp"

/// Campaigns to and from their binary form.
namespace h3m {

/// One map of a campaign, found but not parsed.
struct CampaignSection {
  std::size_t scenario = 0;    ///< Its index in the header's scenarios.
  Bytes file;                  ///< As stored: byte for byte a .h3m file.
  Unpacked unpacked;           ///< For `read_map`.
  std::optional<Error> error;  ///< Set instead of the two above if the section is missing or does not inflate.
};

/// A campaign whose maps are still to be parsed, so that a damaged one does not hide the others.
struct SplitCampaign {
  Campaign campaign;  ///< Without maps.
  Bytes header_data;  ///< The header, inflated.
  std::vector<CampaignSection> sections;
};

SplitCampaign split_campaign(ByteView file);

/// The whole campaign; any unreadable map is an Error that gives its number.
Campaign read_campaign(ByteView file);
Campaign read_campaign(const SplitCampaign& split);

/// The bytes of a .h3c file. The stored size of a map is brought up to date if its length has changed.
Bytes write_campaign(const Campaign& campaign);

/// The field that holds this byte of the inflated header.
std::string field_at(const CampaignHeader& header, std::size_t offset);

/// The number of regions on one of the game's campaign maps; 0 if it is not known.
std::size_t region_count(std::uint8_t background);

}  // namespace h3m
