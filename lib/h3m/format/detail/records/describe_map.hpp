#pragma once

#include "h3m/format/detail/records/describe_bodies.hpp"
#include "h3m/format/detail/records/describe_header.hpp"
#include "h3m/format/detail/records/describe_hota_bodies.hpp"
#include "h3m/format/detail/signatures.hpp"

namespace h3m::detail {

void describe(auto& io, ObjectTemplate& kind) {
  io.field({"sprite", Use::code}, kind.sprite);
  io.bytes("passable", kind.passable);
  io.bytes("entrances", kind.entrances);
  io.field({"terrains", Use::storage}, kind.terrains, SetBytes{2});
  io.field({"editor_terrains", Use::storage}, kind.editor_terrains, SetBytes{2});
  io.field("class", kind.object_class, Width::u32);
  if (const auto vocabulary = subclass_vocabulary(kind.object_class)) {
    io.backend().id("subclass", *vocabulary, kind.subclass, Width::u32);
  } else {
    io.field("subclass", kind.subclass);
  }
  io.field({"editor_group", Use::storage}, kind.editor_group);
  io.field({"flat", Use::cosmetic}, kind.flat);
  io.reserved(kind.reserved);
}

H3M_OUT_OF_LINE void describe(auto& io, Body& body) {
  body.visit([&](auto& content) { describe(io, content); });
}

void describe_placement(auto& io, Object& object, const Map& map) {
  io.field("anchor", object.anchor);
  io.field({"template", Use::storage}, object.template_index);
  io.require(object.template_index < map.templates.size(), "template", "the map has no template of that number",
             Fault::template_index);
  io.backend().note_template(map.template_of(object));
  io.reserved(object.reserved, "reserved_start");
}

/// `kind` is the one that the object's template calls for.
void describe_body(auto& io, Body& body, BodyKind kind) {
  if (body.kind() != kind) {
    io.require(io.fills(), "", "its body is not of the kind that its template calls for");
    io.backend().charge(sizeof(Hero));  // The largest body.
    body = Body::of_kind(kind);
  }
  if (kind != 0) describe(io, body);
}

H3M_FLATTEN void describe_objects(auto& io, Map& map) {
  std::vector<BodyKind> kinds;
  kinds.reserve(map.templates.size());
  for (const ObjectTemplate& kind : map.templates) kinds.push_back(body_kind_for(kind, map.edition));
  if constexpr (requires { io.backend().note_body_kinds(kinds); }) io.backend().note_body_kinds(kinds);
  io.list("objects", map.objects, Width::u32, {{0, all_bits(Width::u32)}}, [&](Field at, Object& object) {
    io.group(at, !object.body, [&] {
      describe_placement(io, object, map);
      describe_body(io, object.body, kinds[object.template_index]);
    });
  });
}

void describe_edition(auto& io, Map& map) {
  Edition& edition = map.edition;
  auto word = static_cast<Format>(edition.since_hota() ? map.header.hota.signature
                                                       : static_cast<std::uint32_t>(edition.format));
  io.field("format", word, Width::u32);
  const std::optional<Format> format = map_format(static_cast<std::uint32_t>(word));
  io.require(format.has_value(), "format", "it is not a known map format", Fault::unsupported);
  if (io.fills()) {
    edition.format = *format;
    if (edition.since_hota()) map.header.hota.signature = static_cast<std::uint32_t>(word);
  }
  if (edition.since_hota()) io.field("sub_version", edition.sub_version);
  io.require(edition.sub_version <= newest_hota_sub_version, "sub_version", "it is newer than any known",
             Fault::unsupported);
  io.set_edition(edition);
}

void describe(auto& io, Map& map) {
  describe_edition(io, map);
  io.field("header", map.header);
  const std::size_t size = map.header.size;
  io.require(io.fills() || map.tiles.size() == size * size * map.levels(), "tiles",
             "their number does not match the size");
  io.backend().tiles("tiles", map.tiles, size, map.levels());
  io.field("templates", map.templates, Width::u32);
  describe_objects(io, map);
  io.field({"events", means::events}, map.events, Width::u32);
  io.backend().rest({"tail", Use::storage}, map.tail);
}

}  // namespace h3m::detail
