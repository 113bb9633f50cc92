#include "h3m/text/decoder.hpp"

#include "h3m/text/utf8.hpp"

namespace h3m {

TextDecoder TextDecoder::for_strings(std::span<const std::string_view> strings, std::optional<Encoding> chosen) {
  return chosen ? TextDecoder(*chosen) : TextDecoder(detect_encoding(strings));
}

Encoding TextDecoder::encoding_of(std::string_view bytes) const {
  if (chosen_ || is_ascii(bytes)) return encoding();
  return is_valid_utf8(bytes) ? Encoding::utf_8 : encoding();
}

}  // namespace h3m
