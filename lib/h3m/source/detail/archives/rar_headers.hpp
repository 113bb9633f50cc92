#pragma once

#include "h3m/bytes.hpp"

namespace h3m::detail {

/// What keeps libarchive from reading a rar. It does not notice these, and calls the archive damaged.
struct RarFeatures {
  bool is_volume = false;        ///< One part of several.
  bool is_encrypted = false;     ///< Only noted for RAR 5.
  bool has_rar2_method = false;  ///< A member was packed by RAR 2 or older.
};

/// All false for what is no rar.
RarFeatures rar_features(ByteView archive);

}  // namespace h3m::detail
