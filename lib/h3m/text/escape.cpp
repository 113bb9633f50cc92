#include "h3m/text/escape.hpp"

#include <fmt/format.h>

#include <cstdint>

#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// What steers a terminal, reorders the text around it, or is forbidden in XML.
bool is_unsafe(const Utf8Character& character) {
  const char32_t code = character.code;
  if (code < 0xA0) return code < 0x20 || code >= 0x7F;
  return !character.valid || code == 0x061C || code == 0x200E || code == 0x200F || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

std::string spelled_out(const Utf8Character& character, char first_byte) {
  switch (character.code) {
    case '\n': return "\\n";
    case '\r': return "\\r";
    case '\t': return "\\t";
    default: break;
  }
  if (character.size == 1) return fmt::format("\\x{:02X}", static_cast<unsigned char>(first_byte));
  return fmt::format("\\u{:04X}", static_cast<std::uint32_t>(character.code));
}

std::string spell_out_unsafe(std::string_view text, bool keep_lines) {
  std::string safe;
  safe.reserve(text.size());
  while (!text.empty()) {
    if (keep_lines && text.starts_with("\r\n")) text.remove_prefix(1);
    const Utf8Character character = first_character(text);
    const bool kept = keep_lines && (character.code == '\n' || character.code == '\t');
    if (is_unsafe(character) && !kept) {
      safe += spelled_out(character, text.front());
    } else {
      safe += text.substr(0, character.size);
    }
    text.remove_prefix(character.size);
  }
  return safe;
}

void append_json_escape(std::string& json, const Utf8Character& character) {
  switch (character.code) {
    case '"': json += "\\\""; break;
    case '\\': json += "\\\\"; break;
    case '\n': json += "\\n"; break;
    case '\r': json += "\\r"; break;
    case '\t': json += "\\t"; break;
    case replacement_character: append_utf8(json, replacement_character); break;
    default: json += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(character.code));
  }
}

/// How many bytes at the start can stand in a JSON string as they are.
std::size_t plain_json_prefix(std::string_view text) {
  std::size_t size = 0;
  while (size < text.size()) {
    const auto byte = static_cast<unsigned char>(text[size]);
    if (byte < 0x7F) {
      if (byte < 0x20 || byte == '"' || byte == '\\') break;
      ++size;
    } else {
      const Utf8Character character = first_character(text.substr(size));
      if (is_unsafe(character)) break;
      size += character.size;
    }
  }
  return size;
}

}  // namespace

std::string printable(std::string_view text) { return spell_out_unsafe(text, false); }

std::string printable_lines(std::string_view text) { return spell_out_unsafe(text, true); }

std::string escape_html(std::string_view text) {
  std::string html;
  for (const char byte : printable_lines(text)) {
    switch (byte) {
      case '&': html += "&amp;"; break;
      case '<': html += "&lt;"; break;
      case '>': html += "&gt;"; break;
      case '"': html += "&quot;"; break;
      case '\'': html += "&#39;"; break;
      default: html += byte;
    }
  }
  return html;
}

std::string escape_markdown(std::string_view text) {
  // GitHub finds mentions, issue numbers and bare links after it has undone backslashes. A word joiner, which does
  // not show, breaks them up.
  constexpr std::string_view joiner = "&#8288;";
  constexpr std::string_view markup = "\\`*_[]<>|~&#$";
  const std::string safe = printable(text);
  const std::size_t first_mark = safe.find_first_not_of(" 0123456789");
  std::string markdown;
  for (std::size_t i = 0; i < safe.size(); ++i) {
    const char byte = safe[i];
    const std::string_view rest = std::string_view(safe).substr(i);
    const bool starts_list = i == first_mark && std::string_view("-+=.)").find(byte) != std::string_view::npos;
    if (starts_list || markup.find(byte) != std::string_view::npos) markdown += '\\';
    const bool in_link =
        rest.starts_with("://") ||
        (byte == '.' && ascii_lower(markdown.substr(markdown.size() < 3 ? 0 : markdown.size() - 3)) == "www");
    if (in_link) markdown += joiner;
    markdown += byte;
    if (byte == '@' || (byte == '#' && rest.size() > 1 && rest[1] >= '0' && rest[1] <= '9')) markdown += joiner;
  }
  return markdown;
}

void append_json_quoted(std::string& json, std::string_view text) {
  json += '"';
  for (;;) {
    const std::size_t plain = plain_json_prefix(text);
    json += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) break;
    const Utf8Character character = first_character(text);
    append_json_escape(json, character);
    text.remove_prefix(character.size);
  }
  json += '"';
}

std::string json_quoted(std::string_view text) {
  std::string json;
  append_json_quoted(json, text);
  return json;
}

}  // namespace h3m
