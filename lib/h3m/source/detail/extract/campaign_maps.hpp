#pragma once

#include <span>
#include <string>
#include <vector>

#include "h3m/format/campaign_file.hpp"
#include "h3m/source/input.hpp"
#include "h3m/text/decoder.hpp"

/// Takes maps out of a campaign as separate files, and puts them back.
namespace h3m {

/// Whether the file is a campaign. An SND or VID of four to ten entries starts with the same number as one.
bool is_whole_campaign(const InputFile& file);

/// As `split_campaign`, but an Error begins with the path, and says what the file is if it is no campaign.
SplitCampaign split_campaign_file(const InputFile& file);

/// A file name for each map, in order: its number and the name that the campaign stores, as in "2-Harbour.h3m".
std::vector<std::string> campaign_map_names(const CampaignHeader& header, const TextDecoder& text);

/// A file to put in place of one map of a campaign.
struct MapReplacement {
  std::size_t number = 0;  ///< From 1.
  InputFile file;
};

/// Finds the files for arguments of three forms: `2=a.h3m`; a file that starts with its number and a dash, or has the
/// name that the campaign stores; and a folder of such files. Throws an Error for a map that has no place, or two for
/// one place. The result is in the order of the campaign.
std::vector<MapReplacement> find_replacements(std::span<const std::string> arguments,
                                              std::span<const std::string> map_names);

/// The bytes of the campaign with those maps replaced. Everything else keeps its bytes, except the sizes in the header.
/// Throws an Error if a map of the result would be unreadable.
Bytes replace_campaign_maps(const SplitCampaign& campaign, std::span<const MapReplacement> replacements);

}  // namespace h3m
