#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "h3m/bytes.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m {

struct RoundTripOptions {
  bool via_json = false;
  bool exact = false;                ///< Compress again and compare the files too, not only what is in them.
  std::optional<Encoding> encoding;  ///< For JSON; detected if empty.
};

/// Where what was written first differs from what was read.
struct Mismatch {
  std::size_t offset = 0;
  std::string field;  ///< "object 12 (Monster), count"; for a campaign it begins with the map.
};

struct RoundTrip {
  std::string format;  ///< "SoD", "HotA", "campaign".
  std::optional<Mismatch> mismatch;

  /// With `exact`: zlib cannot reproduce the file, so the same bytes were had only by keeping its compressed stream.
  bool stream_kept = false;
};

/// Reads a map or a campaign, writes it, and compares. Throws an Error if it cannot be read.
RoundTrip round_trip(ByteView file, const RoundTripOptions& options = {});

}  // namespace h3m
