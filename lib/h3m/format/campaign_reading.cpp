#include <fmt/format.h>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/detail/backends/binary_reader.hpp"
#include "h3m/format/detail/gzip_member.hpp"
#include "h3m/format/detail/map_data.hpp"
#include "h3m/format/detail/records/describe_campaign.hpp"
#include "h3m/format/detail/refusal.hpp"
#include "h3m/format/identify.hpp"

namespace h3m {
namespace {

void refuse_other_than_campaign(ByteView data) {
  const Identity identity = identify(data);
  if (identity.kind != FileKind::campaign) throw detail::refusal_of(identity, "a campaign");
  if (data.size() < 8 || static_cast<CampaignFormat>(load_little_endian(data.data())) != CampaignFormat::hota) return;
  const std::uint32_t sub_version = load_little_endian(&data[4]);
  if (sub_version > newest_campaign_sub_version) {
    throw Error(Fault::unsupported,
                fmt::format("a campaign from a newer HotA (sub-version {}); this release reads up to {}", sub_version,
                            newest_campaign_sub_version));
  }
}

/// Reads the header at the start of `rest` and advances past it. Without `regions`, only up to the scenarios.
CampaignHeader parse_header(ByteView& rest, std::uint32_t regions) {
  CampaignHeader header;
  detail::BinaryReader reader(rest);
  detail::Io io(reader);
  describe_campaign_start(io, header);
  describe_scenarios(io, header, regions);
  rest = rest.last(reader.remaining());
  return header;
}

/// The file does not say how many regions there are. The background implies it, but not in Chronicles, and mods add
/// backgrounds. So the implied number is tried first, then the others: a header ends with its section, or else where a
/// map begins.
CampaignHeader find_header(ByteView& rest, bool compressed) {
  refuse_other_than_campaign(rest);
  ByteView after = rest;
  const CampaignHeader start = parse_header(after, 0);
  const auto implied =
      static_cast<std::uint32_t>(start.stock_background ? region_count(start.background) : start.custom_region_count);
  constexpr std::uint32_t most_regions = 64;
  // A header this long is not tried over and over.
  const std::uint32_t attempts = compressed && rest.size() > 4 * limits::mebibyte ? 0 : most_regions;
  for (std::uint32_t attempt = 0; attempt <= attempts; ++attempt) {
    const std::uint32_t regions = attempt == 0 ? implied : attempt;
    if (regions == 0) continue;
    after = rest;
    try {
      CampaignHeader header = parse_header(after, regions);
      if (!after.empty() && (compressed || identify(after).kind != FileKind::map)) continue;
      rest = after;
      return header;
    } catch (const Error& error) {
      if (error.fault() == Fault::limit) throw;
    }
  }
  if (implied == 0) {
    throw Error(Fault::unsupported,
                fmt::format("the campaign's background ({}) is unknown, and no number of regions fits its header",
                            start.background));
  }
  return parse_header(rest, implied);
}

/// Takes the next map off `rest`. `room` is how much may yet be inflated.
CampaignSection next_section(ByteView& rest, std::size_t stored_size, std::size_t& room) {
  CampaignSection section;
  const ByteView start = rest;
  if (is_gzip(rest)) {
    GzipMember& member = section.unpacked.container.emplace_back().members.front();
    section.unpacked.data = detail::read_member(rest, member, stored_size, room);
    if (is_gzip(section.unpacked.data)) section.unpacked = unpack(start.first(start.size() - rest.size()));
  } else if (stored_size <= rest.size()) {
    section.unpacked.data.assign(rest.data(), rest.data() + stored_size);
    rest = rest.subspan(stored_size);
  } else {
    throw Error(Fault::truncated,
                rest.empty() ? "the campaign ends before this map" : "the campaign ends inside this map");
  }
  if (section.unpacked.data.size() > room)
    throw Error(Fault::limit, "the campaign's maps together are over the limit of size");
  room -= section.unpacked.data.size();
  section.file.assign(start.data(), rest.data());
  return section;
}

void split_sections(ByteView rest, SplitCampaign& split) {
  std::size_t room = limits::file_bytes - split.header_data.size();
  std::vector<Scenario>& scenarios = split.campaign.header.scenarios;
  for (std::size_t index = 0; index < scenarios.size(); ++index) {
    Scenario& scenario = scenarios[index];
    if (!scenario.has_map()) continue;
    try {
      split.sections.push_back(next_section(rest, scenario.stored_size, room));
      scenario.section_size = static_cast<std::uint32_t>(split.sections.back().file.size());
    } catch (const Error& error) {
      if (error.fault() == Fault::limit) throw;
      split.sections.emplace_back().error = error;
      rest = rest.subspan(std::min<std::size_t>(scenario.stored_size, rest.size()));  // The best guess for the next.
    }
    split.sections.back().scenario = index;
  }
  split.campaign.stray.assign(rest.begin(), rest.end());
}

}  // namespace

std::size_t region_count(std::uint8_t background) {
  constexpr std::array<std::uint8_t, 27> counts{0, 3, 4, 3, 7, 4,  3, 3, 4, 4, 4, 4,  3, 8,
                                                4, 5, 4, 4, 4, 12, 4, 3, 6, 4, 8, 32, 5};
  return background < counts.size() ? counts[background] : 0;
}

SplitCampaign split_campaign(ByteView file) {
  if (file.size() > limits::file_bytes) throw Error(Fault::limit, "the campaign is over the limit of size");
  SplitCampaign split;
  Campaign& campaign = split.campaign;
  Bytes unwrapped;
  ByteView rest = file;
  campaign.header_container.clear();
  while (is_gzip(rest)) {
    GzipLayer layer;
    split.header_data = detail::read_member(rest, layer.members.front(), 0, limits::file_bytes);
    if (!is_gzip(split.header_data)) {
      campaign.header_container.push_back(std::move(layer));
      break;
    }
    if (campaign.wrapper.size() + 1 == limits::gzip_depth) throw Error(Fault::limit, "it has too many layers of gzip");
    layer.stray.assign(rest.begin(), rest.end());
    campaign.wrapper.push_back(std::move(layer));
    unwrapped = std::move(split.header_data);
    rest = unwrapped;
  }

  if (campaign.header_container.empty()) {
    campaign.header = find_header(rest, false);
    split.header_data.assign(file.data(), rest.data());
  } else {
    ByteView tail = split.header_data;
    campaign.header = find_header(tail, true);
    campaign.header.tail.assign(tail.begin(), tail.end());
  }
  split_sections(rest, split);
  return split;
}

Campaign read_campaign(ByteView file) { return read_campaign(split_campaign(file)); }

Campaign read_campaign(const SplitCampaign& split) {
  Campaign campaign = split.campaign;
  detail::MemoryBudget memory;
  for (const CampaignSection& section : split.sections) {
    try {
      if (section.error) throw Error(*section.error);
      campaign.maps.push_back(detail::parse_map(section.unpacked.data, memory));
      campaign.maps.back().container = section.unpacked.container;
    } catch (const Error& error) {
      throw Error(error.fault(), fmt::format("map {}: {}", campaign.maps.size() + 1, error.what()), error.offset());
    }
  }
  return campaign;
}

}  // namespace h3m
