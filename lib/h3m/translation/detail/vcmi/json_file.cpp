#include "h3m/translation/detail/vcmi/json_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "h3m/error.hpp"
#include "h3m/format/detail/json_value.hpp"
#include "h3m/limits.hpp"
#include "h3m/text/detail/text_file.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/translation/detail/language_encoding.hpp"

namespace h3m::detail {
namespace {

/// Turns JSON as people keep it into strict JSON with the same lines, and notes where each key of the outer object is.
/// It names the usual slips in plain words, and leaves all else to the parser.
class JsonTidier {
 public:
  struct Member {
    std::size_t line = 0;
    bool has_unicode_escape = false;
  };

  explicit JsonTidier(std::string_view text) : rest_(text) {
    while (!rest_.empty()) {
      if (rest_.starts_with("//")) {
        rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      } else if (rest_.starts_with("/*")) {
        skip_block_comment();
      } else if (rest_.front() == '"') {
        copy_string();
      } else {
        copy_other();
      }
    }
    if (last_sign() == '\0') throw Error(Fault::malformed, "the file is empty");
    if (depth_ > 0) fail(last_line_, "the file ends before the closing }");
  }

  std::string strict;
  std::vector<Member> members;

 private:
  [[noreturn]] static void fail(std::size_t line, std::string_view problem) {
    throw Error(Fault::malformed, fmt::format("line {}: {}", line, problem));
  }

  char take() {
    const char character = rest_.front();
    rest_.remove_prefix(1);
    if (character == '\n') ++line_;
    return character;
  }

  [[nodiscard]] char last_sign() const { return last_ != std::string::npos ? strict[last_] : '\0'; }

  void add_sign(char sign) {
    if (last_sign() == '\0' && sign != '{')
      fail(line_, "a translation for VCMI is one object of keys and texts, and begins with {");
    last_ = strict.size();
    last_line_ = line_;
    strict += sign;
  }

  void skip_block_comment() {
    const std::size_t end = rest_.find("*/", 2);
    if (end == std::string_view::npos) fail(line_, "the comment has no closing */");
    for (std::size_t count = 0; count < end + 2; ++count) strict += take() == '\n' ? '\n' : ' ';
  }

  void copy_string() {
    if (last_sign() == '"') fail(last_line_, last_line_ < line_ ? "a comma is missing at the end" : quote_advice);
    if (depth_ == 1 && last_sign() != ':') members.push_back({line_});
    strict += take();
    while (!rest_.starts_with('"')) {
      if (rest_.empty() || rest_.front() == '\n')
        fail(line_, "the closing quote is missing; a line break inside text is written \\n");
      if (rest_.front() == '\\') {
        copy_escape();
      } else if (const char character = take(); static_cast<unsigned char>(character) < ' ') {
        strict += fmt::format("\\u{:04x}", static_cast<int>(character));
      } else {
        strict += character;
      }
    }
    add_sign(take());
  }

  void copy_escape() {
    strict += take();
    if (rest_.empty() || rest_.front() == '\n') return;
    if (std::string_view("\"\\/bfnrtu").find(rest_.front()) == std::string_view::npos) {
      fail(line_, fmt::format("\\{} is not an escape; a backslash is written \\\\",
                              printable(rest_.substr(0, first_character(rest_).size))));
    }
    if (rest_.front() == 'u' && !members.empty()) members.back().has_unicode_escape = true;
    strict += take();
  }

  void copy_other() {
    const char sign = take();
    if (sign == ' ' || sign == '\t' || sign == '\n' || sign == '\x1A') {  // 0x1A ends a text file in DOS.
      strict += sign == '\n' ? '\n' : ' ';
      return;
    }
    const bool closes = sign == '}' || sign == ']';
    if (last_sign() == '"' && !closes && sign != ':' && sign != ',') fail(line_, quote_advice);
    if (static_cast<unsigned char>(sign) > 127 || sign == '\'') fail(line_, "text must stand in straight quotes: \"");
    if (closes && last_sign() == ',') strict[last_] = ' ';
    if (closes) --depth_;
    if (sign == '{' || sign == '[') ++depth_;
    add_sign(sign);
  }

  static constexpr std::string_view quote_advice =
      "a comma or a colon must follow the closing quote; a quote inside text is written \\\"";

  std::string_view rest_;
  std::size_t line_ = 1;
  std::ptrdiff_t depth_ = 0;
  std::size_t last_ = std::string::npos;  ///< In `strict`: the last character that is not blank.
  std::size_t last_line_ = 1;
};

std::string vcmi_quoted(const std::string& text) {
  constexpr std::string_view escaped = "\"\\\n\r\t";
  constexpr std::string_view letters = "\"\\nrt";
  std::string quoted = "\"";
  for (const char character : without_unwritable_controls(text)) {
    const std::size_t found = escaped.find(character);
    if (found != std::string_view::npos) quoted += '\\';
    quoted += found != std::string_view::npos ? letters[found] : character;
  }
  return quoted + '"';
}

}  // namespace

bool starts_as_json(ByteView content) {
  // With the bytes of the byte-order marks, and the zero halves of UTF-16.
  using namespace std::string_view_literals;
  const std::string_view bytes = as_chars(content);
  const std::size_t start = bytes.find_first_not_of(" \t\r\n\xEF\xBB\xBF\xFE\xFF\0"sv);
  return start != std::string_view::npos && "{[/"sv.find(bytes[start]) != std::string_view::npos;
}

VcmiFile read_vcmi(ByteView content) {
  if (content.size() > limits::json_bytes) throw Error(Fault::limit, "the file is over the limit of size");
  const std::string text = decode_text_file(content);
  const JsonTidier tidy(text);
  JsonValue root = parse_json(as_bytes(tidy.strict));

  VcmiFile file;
  for (std::size_t index = 0; index < root.items.size(); ++index) {
    JsonValue& value = root.items[index];
    if (!value.key.starts_with("map.") && !value.key.starts_with("campaign.")) continue;
    const bool is_text = value.type == JsonValue::Type::string;
    VcmiEntry entry{.text = is_text ? std::move(value.text) : "",
                    .line = tidy.members.at(index).line,
                    .is_text = is_text,
                    .has_unicode_escape = tidy.members.at(index).has_unicode_escape};
    VcmiEntry& kept = file.entries[value.key];
    entry.replaced_line = kept.text != entry.text ? kept.line : kept.replaced_line;
    kept = std::move(entry);
  }
  std::vector<std::string_view> texts;
  texts.reserve(file.entries.size());
  for (const auto& [key, entry] : file.entries) texts.emplace_back(entry.text);
  file.code_page = encoding_for_texts(texts);
  return file;
}

std::string write_vcmi(const VcmiTexts& texts) {
  std::string json = "{";
  for (const auto& [key, text] : texts)
    json += fmt::format("{}\n\t{}: {}", json.size() > 1 ? "," : "", vcmi_quoted(key), vcmi_quoted(text));
  return json + "\n}\n";
}

std::string without_unwritable_controls(std::string text) {
  std::erase_if(text, [](char character) {
    return static_cast<unsigned char>(character) < ' ' && character != '\n' && character != '\r' && character != '\t';
  });
  return text;
}

}  // namespace h3m::detail
