#pragma once

#include <optional>
#include <string>

#include "h3m/bytes.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m::detail {

struct PoText {
  std::string text;  ///< UTF-8 with LF line ends.
  Encoding read_as = Encoding::utf_8;
};

/// Decodes a whole PO file, which must come before parsing: half of a Chinese or Japanese character can look like `\`.
PoText decode_po_text(ByteView content, std::optional<Encoding> ansi);

}  // namespace h3m::detail
