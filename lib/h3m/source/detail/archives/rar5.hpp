#pragma once

#include "h3m/bytes.hpp"

namespace h3m::detail {

/// Whether this is a RAR 5 archive with an encrypted file. libarchive 3.6 does not notice, and calls it damaged.
bool is_encrypted_rar5(ByteView archive);

}  // namespace h3m::detail
