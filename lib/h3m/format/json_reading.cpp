#include <fmt/format.h>

#include "h3m/format/detail/backends/visiting.hpp"
#include "h3m/format/detail/json_filler.hpp"
#include "h3m/format/detail/records/describe_packing.hpp"
#include "h3m/format/json.hpp"

namespace h3m {
namespace {

Map fill_map(detail::JsonFiller& filler) {
  Map map;
  filler.read_encoding();
  edit_fields(map, filler);
  detail::Visiting backend(filler);
  detail::Io io(backend);
  describe_container(io, "container", map.container);
  return map;
}

Campaign fill_campaign(detail::JsonFiller& filler) {
  Campaign campaign;
  filler.read_encoding();
  edit_fields(campaign.header, filler);

  std::size_t count = 0;
  filler.enter_list("maps", count, {{0, detail::all_bits(detail::Width::u8)}});
  for (std::size_t index = 0; index < count; ++index) {
    filler.enter_record({"", Use::play, index}, false);
    campaign.maps.push_back(fill_map(filler));
    filler.leave_record();
  }
  filler.leave_list();

  detail::CampaignPacking packing;
  detail::Visiting backend(filler);
  detail::Io(backend).field("packing", packing);
  campaign.header_container = std::move(packing.header_container);
  campaign.stray = std::move(packing.stray);
  campaign.wrapper = std::move(packing.wrapper);
  packing.section_sizes.resize(campaign.header.scenarios.size());
  for (auto size = packing.section_sizes.begin(); Scenario & scenario : campaign.header.scenarios)
    scenario.section_size = *size++;
  return campaign;
}

std::variant<Map, Campaign> fill_document(detail::JsonFiller& filler) {
  std::int64_t version = 0;
  filler.number("dump_version", version, {1, INT32_MAX});
  if (version > dump_version) {
    throw Error(Fault::unsupported,
                fmt::format("{} is from a newer release; this one reads up to {}", version, dump_version));
  }
  const std::string type = filler.word("type");
  if (type == "map") return fill_map(filler);
  if (type == "campaign") return fill_campaign(filler);
  throw Error(Fault::bad_value, R"(expected "map" or "campaign")");
}

}  // namespace

std::variant<Map, Campaign> from_json(ByteView file) {
  const JsonValue root = parse_json(file);
  if (root.find("dump_version") == nullptr)
    throw Error(Fault::not_a_map, R"(not written by "h3m dump": it has no "dump_version")");
  detail::JsonFiller filler(root);
  try {
    std::variant<Map, Campaign> document = fill_document(filler);
    filler.leave_record();
    return document;
  } catch (const detail::FieldError& error) {
    throw Error(error.fault(), fmt::format("{}: {}", filler.path(), error.problem()));
  } catch (const Error& error) {
    throw Error(error.fault(), fmt::format("{}: {}", filler.path(), error.what()));
  }
}

}  // namespace h3m
