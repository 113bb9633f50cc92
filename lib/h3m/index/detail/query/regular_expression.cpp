#include "h3m/index/detail/query/regular_expression.hpp"

#include <fmt/format.h>
#include <re2/re2.h>
#include <utf8proc.h>

#include <array>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "h3m/error.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/width.hpp"

namespace h3m::index::detail {
namespace {

using re2::RE2;

constexpr std::string_view word_characters = R"(\pL\pM\pN\p{Pc})";
constexpr std::string_view other_characters = R"(\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\pS\pZ\pC)";
constexpr std::string_view space_characters = R"(\t-\r\x{85}\pZ)";
constexpr std::string_view visible_characters =
    R"(\x00-\x08\x0E-\x1F!-\x84\x86-\x9F\xA1-\x{167F}\x{1681}-\x{1FFF}\x{200B}-\x{2027}\x{202A}-\x{202E})"
    R"(\x{2030}-\x{205E}\x{2060}-\x{2FFF}\x{3001}-\x{10FFFF})";

/// What each of RE2's classes of ASCII becomes, as it is written between brackets.
constexpr auto unicode_classes = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"\\w", word_characters},
    {"[:word:]", word_characters},
    {"\\W", other_characters},
    {"[:^word:]", other_characters},
    {"\\s", space_characters},
    {"[:space:]", space_characters},
    {"\\S", visible_characters},
    {"[:^space:]", visible_characters},
    {"\\d", "\\p{Nd}"},
    {"[:digit:]", "\\p{Nd}"},
    {"\\D", "\\P{Nd}"},
    {"[:^digit:]", "\\P{Nd}"},
    {"[:alpha:]", "\\pL"},
    {"[:^alpha:]", "\\PL"},
    {"[:lower:]", "\\p{Ll}"},
    {"[:^lower:]", "\\P{Ll}"},
    {"[:upper:]", "\\p{Lu}"},
    {"[:^upper:]", "\\P{Lu}"},
    {"[:alnum:]", R"(\pL\pM\pN)"},
    {"[:^alnum:]", R"(\pP\pS\pZ\pC)"},
});

bool is_word_character(char32_t code) {
  const utf8proc_category_t category = utf8proc_category(static_cast<std::int32_t>(code));
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_PC;
}

std::string fault_of(const RE2& compiled) {
  if (compiled.error_code() == RE2::ErrorPatternTooLarge) return "it is too large; use smaller counts in { }";
  const std::string& part = compiled.error_arg();
  if (part.starts_with("(?=") || part.starts_with("(?!") || part.starts_with("(?<"))
    return compiled.error() + "; there is no lookahead or lookbehind";
  if (part.size() == 2 && part[0] == '\\' && part[1] >= '1' && part[1] <= '9')
    return compiled.error() + "; there are no back references";
  return compiled.error();
}

std::unique_ptr<RE2> compile_pattern(const std::string& pattern, std::string_view as_written) {
  RE2::Options options;
  options.set_log_errors(false);
  options.set_never_capture(true);
  auto compiled = std::make_unique<RE2>(pattern, options);
  if (compiled->ok()) return compiled;
  constexpr std::size_t columns = 100;
  throw Error(fmt::format("bad pattern '{}' for REGEXP: {}", shorten(as_written, columns),
                          shorten(fault_of(*compiled), columns)));
}

/// Takes the next part off the front.
std::string take_part(std::string_view& text, const RE2& part) {
  re2::StringPiece rest(text.data(), text.size());
  const std::size_t size = RE2::Consume(&rest, part) ? text.size() - rest.size() : text.size();
  std::string taken(text.substr(0, size));
  text.remove_prefix(size);
  return taken;
}

std::string_view unicode_class(std::string_view name) {
  for (const auto& [ascii, unicode] : unicode_classes) {
    if (ascii == name) return unicode;
  }
  return name;
}

std::string with_unicode_classes(std::string_view brackets) {
  static const RE2 member(R"((?s)\[:\^?[a-z]+:\]|\\?.)");
  std::string result = "[";
  for (brackets.remove_prefix(1); !brackets.empty();) result += unicode_class(take_part(brackets, member));
  return result;
}

struct PatternPart {
  enum class Kind {
    character,  ///< Matches exactly one.
    boundary,
    syntax,
  };
  Kind kind;
  std::string text;
};

/// The pattern must be a valid one.
std::vector<PatternPart> parts_of_pattern(std::string_view pattern) {
  static const RE2 syntax_part(R"(\\[Az]|\(\?[^):>]*[):>]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\}|[()|*+?^$])");
  static const RE2 quoted_part(R"((?s)\\Q.*?(?:\\E|$))");
  static const RE2 character_part(
      R"((?s)\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]])*\]|\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\[0-7]{1,3}|\\?.)");
  using enum PatternPart::Kind;
  std::vector<PatternPart> parts;
  while (!pattern.empty()) {
    if (re2::StringPiece rest(pattern.data(), pattern.size()); RE2::Consume(&rest, syntax_part)) {
      parts.push_back({syntax, take_part(pattern, syntax_part)});
    } else if (pattern.starts_with("\\Q")) {
      const std::string whole = take_part(pattern, quoted_part);
      std::string_view text = std::string_view(whole).substr(2);
      if (text.ends_with("\\E")) text.remove_suffix(2);
      for (; !text.empty(); text.remove_prefix(first_character(text).size))
        parts.push_back({character, fmt::format("\\x{{{:X}}}", std::uint32_t{first_character(text).code})});
    } else if (const std::string text = take_part(pattern, character_part); text == "\\b" || text == "\\B") {
      parts.push_back({boundary, text});
    } else if (text.starts_with('[')) {
      parts.push_back({character, with_unicode_classes(text)});
    } else {
      parts.push_back({character, unicode_class(text) == text ? text : fmt::format("[{}]", unicode_class(text))});
    }
  }
  return parts;
}

/// RE2 decides \b by the byte on each side. So each character gets a byte of its own kind on both sides: "a" for a
/// word, a line end for a line end, and a space for the rest. The pattern then steps over these bytes.
std::string marked_text(std::string_view text) {
  std::string marked;
  while (!text.empty()) {
    const Utf8Character letter = first_character(text);
    const char mark = is_word_character(letter.code) ? 'a' : letter.code == U'\n' ? '\n' : ' ';
    append_utf8(marked += mark, letter.code);
    marked += mark;
    text.remove_prefix(letter.size);
  }
  return marked;
}

}  // namespace

RegularExpression::RegularExpression(std::string_view pattern) {
  // First as it is, so that an error shows what the user wrote.
  compile_pattern(std::string(pattern), pattern);
  std::string plain;
  std::string marked;
  bool has_boundary = false;
  for (const auto& [kind, text] : parts_of_pattern(pattern)) {
    plain += kind == PatternPart::Kind::boundary ? "(?:)" : text;
    marked += kind == PatternPart::Kind::character ? fmt::format(R"((?:\C{}\C))", text) : text;
    has_boundary = has_boundary || kind == PatternPart::Kind::boundary;
  }
  without_boundaries_ = compile_pattern(plain, pattern);
  if (has_boundary) for_marked_text_ = compile_pattern(fmt::format(R"(\A(?:\C(?s:.)\C)*?(?:{}))", marked), pattern);
}

RegularExpression::~RegularExpression() = default;

bool RegularExpression::is_in(std::string_view text) const {
  if (!RE2::PartialMatch(re2::StringPiece(text.data(), text.size()), *without_boundaries_)) return false;
  return !for_marked_text_ || RE2::PartialMatch(marked_text(text), *for_marked_text_);
}

}  // namespace h3m::index::detail
