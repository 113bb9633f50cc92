#include "h3m/text/name_decoder.hpp"

#include <vector>

#include "h3m/text/detect.hpp"
#include "h3m/text/utf8.hpp"

namespace h3m {

NameDecoder::NameDecoder(std::span<const std::string> names) {
  const std::vector<std::string_view> views(names.begin(), names.end());
  code_page_ = static_cast<std::size_t>(detect_encoding(views).encoding);
}

std::string NameDecoder::operator()(std::string_view name) const {
  return is_valid_utf8(name) ? std::string(name) : decode(name, static_cast<Encoding>(code_page_));
}

}  // namespace h3m
