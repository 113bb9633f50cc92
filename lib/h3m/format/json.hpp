#pragma once

#include <span>
#include <string>
#include <variant>

#include "h3m/model/campaign.hpp"
#include "h3m/text/decoder.hpp"

/// Maps and campaigns as JSON that people can read and edit, and from which the very same file can be built.
namespace h3m {

/// The "dump_version" that is written. Every earlier one is still read.
inline constexpr int dump_version = 1;

std::string to_json(const Map& map, const TextDecoder& text);

/// `map_texts` has a decoder for each map.
std::string to_json(const Campaign& campaign, const TextDecoder& header_text, std::span<const TextDecoder> map_texts);

/// An Error gives the JSON path of the wrong value and what was expected there.
std::variant<Map, Campaign> from_json(ByteView file);

}  // namespace h3m
