#pragma once

#include <string>

#include "h3m/bytes.hpp"

namespace h3m {

/// The text of a file that a person has edited, as UTF-8 with LF line ends and no byte-order mark. Takes UTF-8 and
/// UTF-16 of either byte order, each with or without a mark, and LF, CRLF or CR. Throws for anything else, with the
/// line; the caller adds the name of the file.
std::string decode_text_file(ByteView content);

}  // namespace h3m
