#pragma once

#include "h3m/format/detail/io.hpp"

/// What JSON needs beside the records in order to give back the very same file.
namespace h3m::detail {

void describe(auto& io, GzipMember& member) {
  io.backend().rest("header", member.header);
  io.field("level", member.level);
  io.field("memory_level", member.memory_level);
  io.field("data_size", member.data_size);
  io.field("data_crc", member.data_crc);
  io.backend().presence("odd_trailer", member.odd_trailer.present);
  if (member.odd_trailer) io.backend().rest("odd_trailer", *member.odd_trailer);
  io.backend().rest("stream", member.stream);
}

void describe(auto& io, GzipLayer& layer) {
  io.field("members", layer.members, Width::u16);
  io.backend().rest("stray", layer.stray);
}

void describe_container(auto& io, Field at, Container& container) { io.field(at, container, Width::u8); }

/// The parts of a Campaign that say how its sections are put together.
struct CampaignPacking {
  Container header_container;
  std::vector<std::uint32_t> section_sizes;
  Bytes stray;
  Container wrapper;
};

void describe(auto& io, CampaignPacking& packing) {
  describe_container(io, "header_container", packing.header_container);
  io.field("section_sizes", packing.section_sizes, Width::u32);
  io.backend().rest("stray", packing.stray);
  describe_container(io, "wrapper", packing.wrapper);
}

}  // namespace h3m::detail
