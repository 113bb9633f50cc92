#include "h3m/format/round_trip.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/detail/map_data.hpp"
#include "h3m/format/detail/raw_bytes.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/format/json.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/names/names.hpp"

namespace h3m {
namespace {

/// The first byte in which two runs differ, or at which one ends.
std::optional<std::size_t> first_difference(ByteView one, ByteView other) {
  if (as_chars(one) == as_chars(other)) return std::nullopt;
  return std::mismatch(one.begin(), one.end(), other.begin(), other.end()).first - one.begin();
}

/// `Record` is a Map or a CampaignHeader.
template <class Record>
std::optional<Mismatch> compare_data(ByteView read, ByteView written, const Record& record,
                                     const std::string& part = {}) {
  const std::optional<std::size_t> offset = first_difference(read, written);
  if (!offset) return std::nullopt;
  return Mismatch{*offset, part + field_at(record, *offset)};
}

std::optional<Mismatch> compare_files(ByteView read, ByteView written) {
  const std::optional<std::size_t> offset = first_difference(read, written);
  if (!offset) return std::nullopt;
  return Mismatch{*offset, "the compressed file"};
}

template <class Record>
TextDecoder round_trip_decoder(const Record& record, const RoundTripOptions& options) {
  return TextDecoder::for_strings(texts_of(record), options.encoding);
}

/// After `derive_zlib_settings`, which a dump does too: whether zlib has failed to reproduce a stream.
bool keeps_a_stream(const Container& container) {
  for (const GzipLayer& layer : container) {
    for (const GzipMember& member : layer.members) {
      if (!member.stream.empty()) return true;
    }
  }
  return false;
}

RoundTrip round_trip_map(ByteView file, const RoundTripOptions& options) {
  Container container;
  const detail::RawBytes data = detail::unpack_raw(file, options.exact ? &container : nullptr);
  detail::MemoryBudget memory;
  Map map = detail::parse_map(data, memory);
  map.container = std::move(container);
  RoundTrip result{name_of(map.edition.format)};
  if (options.via_json) {
    map = std::get<Map>(from_json(as_bytes(to_json(map, round_trip_decoder(map, options)))));
  } else if (options.exact) {
    derive_zlib_settings(map.container);
  }
  result.stream_kept = options.exact && keeps_a_stream(map.container);
  if (!detail::is_written_as(map, data)) result.mismatch = compare_data(data, write_map_data(map), map);
  if (options.exact && !result.mismatch) result.mismatch = compare_files(file, pack(data, map.container));
  return result;
}

std::optional<Mismatch> compare_sections(const SplitCampaign& read, const SplitCampaign& written,
                                         const Campaign& campaign) {
  std::optional<Mismatch> mismatch = compare_data(read.header_data, written.header_data, campaign.header);
  for (std::size_t index = 0; !mismatch && index < read.sections.size(); ++index) {
    mismatch = compare_data(read.sections[index].unpacked.data, written.sections.at(index).unpacked.data,
                            campaign.maps[index], fmt::format("map {}, ", index + 1));
  }
  return mismatch;
}

RoundTrip round_trip_campaign(ByteView file, const RoundTripOptions& options) {
  const SplitCampaign split = split_campaign(file);
  Campaign campaign = read_campaign(split);
  RoundTrip result{"campaign"};
  if (options.via_json) {
    std::vector<TextDecoder> decoders;
    decoders.reserve(campaign.maps.size());
    for (const Map& map : campaign.maps) decoders.push_back(round_trip_decoder(map, options));
    campaign = std::get<Campaign>(
        from_json(as_bytes(to_json(campaign, round_trip_decoder(campaign.header, options), decoders))));
  }
  if (options.exact) {
    const auto settle = [&](Container& container) {
      if (!options.via_json) derive_zlib_settings(container);
      result.stream_kept |= keeps_a_stream(container);
    };
    settle(campaign.wrapper);
    settle(campaign.header_container);
    for (Map& map : campaign.maps) settle(map.container);
  }
  const Bytes written = write_campaign(campaign);
  if (!first_difference(file, written)) return result;
  result.mismatch = compare_sections(split, split_campaign(written), campaign);
  if (options.exact && !result.mismatch) result.mismatch = compare_files(file, written);
  return result;
}

}  // namespace

RoundTrip round_trip(ByteView file, const RoundTripOptions& options) {
  return identify(file).kind == FileKind::campaign ? round_trip_campaign(file, options) : round_trip_map(file, options);
}

}  // namespace h3m
