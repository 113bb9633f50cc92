#include "h3m/translation/detail/po_charset.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/error.hpp"
#include "h3m/text/detail/text_file.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::detail {
namespace {

/// Whether the bytes are UTF-16, or UTF-8 with at most some damage. Text in a code page is so only by rare chance.
bool is_meant_as_unicode(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF") || bytes.find('\0') != std::string_view::npos) return true;
  std::size_t valid = 0;
  std::size_t invalid = 0;
  for (std::size_t i = ascii_prefix_size(bytes); i < bytes.size(); i += ascii_prefix_size(bytes.substr(i))) {
    const Utf8Character character = first_character(bytes.substr(i));
    ++(character.valid ? valid : invalid);
    i += character.size;
  }
  return valid >= 2 * invalid;
}

std::string_view declared_charset(std::string_view bytes) {
  constexpr std::string_view key = "charset=";
  const std::size_t start = bytes.find(key, bytes.find("\"Content-Type:"));
  if (start == std::string_view::npos) return {};
  const std::string_view rest = bytes.substr(start + key.size(), 40);
  return rest.substr(0, rest.find_first_of("\\\"; \r\n"));
}

Encoding po_code_page(std::string_view bytes, std::optional<Encoding> ansi) {
  const std::string_view charset = declared_charset(bytes);
  const std::optional<Encoding> declared = parse_encoding(charset);
  if (declared && declared != Encoding::utf_8) return *declared;
  // "CHARSET" is the placeholder in a template.
  if (!declared && !charset.empty() && charset != "CHARSET") {
    throw Error(Fault::unsupported,
                fmt::format("the charset \"{}\" is not supported; save the file as UTF-8", printable(charset)));
  }
  return ansi.value_or(Encoding::utf_8);
}

}  // namespace

PoText decode_po_text(ByteView content, std::optional<Encoding> ansi) {
  const std::string_view bytes = as_chars(content);
  const Encoding encoding = is_meant_as_unicode(bytes) ? Encoding::utf_8 : po_code_page(bytes, ansi);
  if (encoding == Encoding::utf_8) return {decode_text_file(content)};

  std::string text = decode_text_file(as_bytes(decode(bytes, encoding)));
  const std::string_view valid_start = std::string_view(text).substr(0, text.find("\uFFFD"));
  if (valid_start.size() < text.size()) {
    const auto line = std::count(valid_start.begin(), valid_start.end(), '\n') + 1;
    throw Error(Fault::bad_value,
                fmt::format("line {} is not valid {}; save the file as UTF-8", with_separators(line), label(encoding)));
  }
  return {std::move(text), encoding};
}

}  // namespace h3m::detail
