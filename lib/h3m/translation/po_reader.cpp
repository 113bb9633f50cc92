#include <fmt/format.h>

#include <charconv>
#include <utility>

#include "h3m/detail/scanning.hpp"
#include "h3m/error.hpp"
#include "h3m/limits.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/translation/detail/po_charset.hpp"
#include "h3m/translation/detail/po_padding.hpp"
#include "h3m/translation/po.hpp"

namespace h3m {
namespace {

/// The largest campaigns have a few thousand strings.
constexpr std::size_t max_po_entries = 500'000;

std::string_view without_blanks(std::string_view text) {
  constexpr std::string_view blanks = " \t\f\v\x1A";  // 0x1A ends a text file in DOS.
  return trimmed(text, blanks);
}

class PoParser {
 public:
  PoFile parse(std::string_view text) {
    while (!text.empty()) {
      ++line_;
      parse_line(without_blanks(take_until(text, '\n')));
    }
    if (part_ != Part::comments) finish_entry();
    if (!seen_entry_) throw Error(Fault::malformed, "not a PO file: it has no entry");
    return std::move(file_);
  }

 private:
  /// The parts of an entry, in the order in which they must come.
  enum class Part { comments, context, source, plural_source, translation, further_plural };

  [[noreturn]] static void fail_at(std::size_t line, std::string_view problem) {
    throw Error(Fault::malformed, fmt::format("line {}: {}", line, problem));
  }
  [[noreturn]] void fail(std::string_view problem) const { fail_at(line_, problem); }

  void parse_line(std::string_view line) {
    if (line.empty()) return;
    if (line.front() == '#') {
      parse_comment(line);
      return;
    }
    const std::string_view keyword = line.substr(0, line.find_first_of(" \t\""));
    if (!keyword.empty()) begin_part(keyword);
    if (part_ == Part::comments) fail("text in quotes must follow msgctxt, msgid or msgstr");
    append_strings(without_blanks(line.substr(keyword.size())));
  }

  void parse_comment(std::string_view line) {
    if (part_ >= Part::translation) finish_entry();
    if (part_ != Part::comments) return;
    if (line.starts_with("#~")) {
      entry_ = {};  // The flags above belonged to this obsolete entry.
      seen_entry_ = true;
    } else if (line.starts_with("#.")) {
      entry_.notes.emplace_back(without_blanks(line.substr(2)));
    } else if (line.starts_with("#,")) {
      for (std::string_view flags = line.substr(2); !flags.empty();) {
        if (without_blanks(take_until(flags, ',')) == "fuzzy") entry_.fuzzy = true;
      }
    }
  }

  [[nodiscard]] Part part_named(std::string_view keyword) const {
    if (keyword == "msgctxt") return Part::context;
    if (keyword == "msgid") return Part::source;
    if (keyword == "msgid_plural") return Part::plural_source;
    if (keyword == "msgstr" || keyword == "msgstr[0]") return Part::translation;
    if (keyword.starts_with("msgstr[") && keyword.ends_with(']')) return Part::further_plural;
    fail(fmt::format("expected msgctxt, msgid, msgstr or text in quotes, but found {}",
                     shorten(printable(keyword), 40)));
  }

  void begin_part(std::string_view keyword) {
    const Part part = part_named(keyword);
    if (part <= Part::source && part_ >= Part::source) finish_entry();
    if (part > Part::source && part_ < Part::source) fail(fmt::format("{} has no msgid before it", printable(keyword)));
    if (part <= part_ && part != Part::further_plural) fail(fmt::format("the entry has a second {}", keyword));
    if (part_ == Part::comments) entry_.line = line_;
    part_ = part;
  }

  std::string& current_text() {
    switch (part_) {
      case Part::context: return entry_.context;
      case Part::source: return entry_.source;
      case Part::translation: return entry_.translation;
      default: return unused_;
    }
  }

  void append_strings(std::string_view rest) {
    constexpr std::string_view quote_advice =
        "text must stand in straight quotes, and a quote inside it is written \\\"";
    std::string& text = current_text();
    while (!rest.empty()) {
      if (rest.front() != '"') fail(quote_advice);
      rest.remove_prefix(1);
      while (!rest.starts_with('"')) {
        if (rest.empty()) fail("the closing quote is missing; a line break inside text is written \\n");
        const char c = rest.front();
        rest.remove_prefix(1);
        text += c == '\\' && !rest.empty() ? take_escape(rest) : c;
      }
      rest = without_blanks(rest.substr(1));
      if (rest.starts_with('#')) return;
    }
  }

  char take_escape(std::string_view& rest) const {
    constexpr std::string_view letters = "ntrabfv\\\"";
    constexpr std::string_view meanings = "\n\t\r\a\b\f\v\\\"";
    if (const std::size_t known = letters.find(rest.front()); known != std::string_view::npos) {
      rest.remove_prefix(1);
      return meanings[known];
    }
    const bool hex = rest.front() == 'x';
    const std::string_view digits = hex ? rest.substr(1, 2) : rest.substr(0, 3);
    unsigned char code = 0;
    const auto [end, problem] = std::from_chars(digits.data(), digits.data() + digits.size(), code, hex ? 16 : 8);
    if (problem != std::errc{}) {
      fail(fmt::format("\\{} is not an escape; a backslash is written \\\\",
                       printable(rest.substr(0, first_character(rest).size))));
    }
    rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
    return static_cast<char>(code);
  }

  void finish_entry() {
    if (part_ < Part::translation) fail_at(entry_.line, "the entry has no msgstr");
    if (!is_valid_utf8(entry_.context) || !is_valid_utf8(entry_.source) || !is_valid_utf8(entry_.translation)) {
      fail_at(entry_.line, "the escapes in this entry do not spell UTF-8; write the characters themselves");
    }
    if (file_.entries.size() == max_po_entries) {
      throw Error(Fault::limit, fmt::format("the file has more than {} entries", with_separators(max_po_entries)));
    }
    PoEntry entry = std::exchange(entry_, {});
    part_ = Part::comments;
    seen_entry_ = true;
    if (entry.context.empty() && entry.source.empty()) {
      parse_header(entry.translation);
    } else {
      detail::remove_padding(entry);
      file_.entries.push_back(std::move(entry));
    }
  }

  void parse_header(std::string_view header) {
    while (!header.empty()) {
      std::string_view value = take_until(header, '\n');
      const std::string name = ascii_lower(take_until(value, ':'));
      if (name == "project-id-version") file_.project = without_blanks(value);
      if (name == "language") file_.language = without_blanks(value);
      if (name == "x-map-encoding") file_.map_encoding = parse_encoding(without_blanks(value));
    }
  }

  PoFile file_;
  PoEntry entry_;
  Part part_ = Part::comments;
  std::string unused_;  ///< Takes plural forms, for which a map has no place.
  std::size_t line_ = 0;
  bool seen_entry_ = false;
};

}  // namespace

PoFile read_po(ByteView content, std::optional<Encoding> ansi) {
  if (content.size() > limits::file_bytes) throw Error(Fault::limit, "the file is over the limit of size");
  const detail::PoText decoded = detail::decode_po_text(content, ansi);
  PoFile file = PoParser().parse(decoded.text);
  file.read_as = decoded.read_as;
  return file;
}

}  // namespace h3m
