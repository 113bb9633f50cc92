#pragma once

#include <cstdint>
#include <optional>

#include "h3m/model/edition.hpp"
#include "h3m/model/options.hpp"

/// What the first word of a file says.
namespace h3m::detail {

constexpr std::optional<Format> map_format(std::uint32_t word) {
  if (word == 0x1E || word == 0x1F) return Format::hota;  // The earliest releases, taken to have the same header.
  for (const Format format : {Format::roe, Format::ab, Format::sod, Format::chronicles, Format::hota, Format::wog}) {
    if (word == static_cast<std::uint32_t>(format)) return format;
  }
  return std::nullopt;
}

constexpr bool is_campaign_format(CampaignFormat format) {
  return (format >= CampaignFormat::roe && format <= CampaignFormat::chronicles) || format == CampaignFormat::hota;
}

}  // namespace h3m::detail
