#include <fmt/format.h>

#include <algorithm>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/detail/backends/binary_writer.hpp"
#include "h3m/format/detail/records/describe_campaign.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m {
namespace {

Bytes serialise_header(const CampaignHeader& header, std::optional<std::size_t> stop) {
  Bytes data;
  detail::BinaryWriter writer(detail::appending_to(data), stop);
  detail::Io io(writer);
  describe(io, const_cast<CampaignHeader&>(header));
  writer.flush();
  return data;
}

/// A short trailer is possible only at the very end of a file, and stray bytes would hide the next section.
Container closed(Container container) {
  if (container.empty()) return container;
  GzipLayer& outer = container.front();
  outer.stray.clear();
  outer.members.resize(1);
  if (outer.members.front().odd_trailer->size() < 8) outer.members.front().odd_trailer = std::nullopt;
  return container;
}

/// The maps, one after the other; brings the sizes in the header up to date.
Bytes write_sections(const Campaign& campaign, CampaignHeader& header) {
  const auto wanted = std::count_if(header.scenarios.begin(), header.scenarios.end(),
                                    [](const Scenario& scenario) { return scenario.has_map(); });
  if (std::cmp_not_equal(wanted, campaign.maps.size())) {
    throw Error(Fault::bad_value, fmt::format("{} scenarios have a file name and a size, but there are {} maps", wanted,
                                              campaign.maps.size()));
  }
  Bytes sections;
  std::size_t number = 0;
  for (Scenario& scenario : header.scenarios) {
    if (!scenario.has_map()) continue;
    const Map& map = campaign.maps[number++];
    const bool ends_file = number == campaign.maps.size() && campaign.stray.empty();
    try {
      const Bytes section = pack(write_map_data(map), ends_file ? map.container : closed(map.container));
      if (section.size() != scenario.section_size || map.container.empty())
        scenario.stored_size = static_cast<std::uint32_t>(section.size());
      sections.insert(sections.end(), section.begin(), section.end());
    } catch (const Error& error) {
      throw Error(error.fault(), fmt::format("map {}: {}", number, error.what()));
    }
  }
  return sections;
}

}  // namespace

Bytes write_campaign(const Campaign& campaign) {
  CampaignHeader header = campaign.header;
  const Bytes sections = write_sections(campaign, header);
  const bool followed = !sections.empty() || !campaign.stray.empty();
  Bytes file = pack(serialise_header(header, std::nullopt),
                    followed ? closed(campaign.header_container) : campaign.header_container);
  file.insert(file.end(), sections.begin(), sections.end());
  file.insert(file.end(), campaign.stray.begin(), campaign.stray.end());
  return campaign.wrapper.empty() ? file : pack(file, campaign.wrapper);
}

std::string field_at(const CampaignHeader& header, std::size_t offset) {
  try {
    serialise_header(header, offset);
  } catch (const detail::BinaryWriter::Reached& reached) {
    return reached.place;
  }
  return "past the end";
}

}  // namespace h3m
