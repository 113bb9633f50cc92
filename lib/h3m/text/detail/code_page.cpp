#include "h3m/text/detail/code_page.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <cstdint>

#include "h3m/error.hpp"
#include "h3m/text/detail/composition.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {

Converter::Converter(const char* from, const char* to) : handle_(iconv_open(to, from)) {
  if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
    // glibc loads each code page from a file, and reports a lack of descriptors as an unknown code page.
    throw Error::of_system(fmt::format("this system's iconv cannot convert {} to {}", from, to));
  }
}

Converter::~Converter() { iconv_close(static_cast<iconv_t>(handle_)); }

std::string_view Converter::convert(std::string_view input, std::string& output) {
  // A half-width katakana grows the most: from one byte to three.
  std::size_t room = input.size() * 3;
  output.resize(output.size() + room);
  char* target = output.data() + output.size() - room;
  char* source = const_cast<char*>(input.data());
  std::size_t left = input.size();
  iconv(static_cast<iconv_t>(handle_), &source, &left, &target, &room);
  output.resize(output.size() - room);
  return input.substr(input.size() - left);
}

SingleByteCodePage::SingleByteCodePage(const char* name) {
  Converter converter(name, "UTF-8");
  for (char32_t value = 0x80; value <= 0xFF; ++value) {
    const auto byte = static_cast<char>(value);
    std::string text;
    converter.convert({&byte, 1}, text);
    upper_half_[value - 0x80] = text.empty() ? value : first_character(text).code;
  }
}

std::string SingleByteCodePage::decode(std::string_view bytes) const {
  std::string text;
  text.reserve(bytes.size() * 2);
  for (const char byte : bytes) append_utf8(text, character(static_cast<unsigned char>(byte)));
  return text;
}

std::string_view SingleByteCodePage::encode(std::string_view text, std::string& bytes) const {
  while (!text.empty()) {
    const Utf8Character next = first_composed(text);
    if (next.code < 0x80) {
      bytes += text.front();
    } else {
      // From the end, where the letters are.
      const auto found = std::find(upper_half_.rbegin(), upper_half_.rend(), next.code);
      if (found == upper_half_.rend()) break;
      bytes += static_cast<char>(0xFF - (found - upper_half_.rbegin()));
    }
    text.remove_prefix(next.size);
  }
  return text;
}

}  // namespace h3m::detail
