#include <fmt/format.h>

#include "h3m/text/escape.hpp"
#include "h3m/translation/detail/po_padding.hpp"
#include "h3m/translation/po.hpp"

namespace h3m {
namespace {

/// What fits between the quotes of a line of 79 columns, gettext's default.
constexpr std::size_t po_line_width = 77;

std::string po_escaped(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    switch (c) {
      case '\n': escaped += "\\n"; break;
      case '\r': escaped += "\\r"; break;
      case '\t': escaped += "\\t"; break;
      case '"': escaped += "\\\""; break;
      case '\\': escaped += "\\\\"; break;
      default:
        if (static_cast<unsigned char>(c) < ' ') {
          escaped += fmt::format("\\{:03o}", static_cast<unsigned char>(c));
        } else {
          escaped += c;
        }
    }
  }
  return escaped;
}

/// The length of the next line: up to a line end, or to the last space that fits. Text without spaces is not broken.
std::size_t next_po_line_size(std::string_view text, std::size_t width) {
  std::size_t columns = 0;
  std::size_t last_break = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if ((text[i] & 0xC0) != 0x80) ++columns;
    if (columns > width && last_break != 0) return last_break;
    if (text[i] == '\n') return i + 1;
    if (text[i] == ' ') last_break = i + 1;
  }
  return text.size();
}

void append_po_string(std::string& out, std::string_view keyword, std::string_view text) {
  if (next_po_line_size(text, po_line_width - keyword.size() - 1) == text.size()) {
    out += fmt::format("{} \"{}\"\n", keyword, po_escaped(text));
    return;
  }
  out += fmt::format("{} \"\"\n", keyword);
  while (!text.empty()) {
    const std::size_t size = next_po_line_size(text, po_line_width);
    out += fmt::format("\"{}\"\n", po_escaped(text.substr(0, size)));
    text.remove_prefix(size);
  }
}

/// Every field that `msgfmt --check` asks for. The date is left to the editor, so that an export can be repeated.
std::string po_header(const PoFile& file) {
  return fmt::format(
      "Project-Id-Version: {}\nPO-Revision-Date: \nLast-Translator: \nLanguage-Team: \nLanguage: {}\n"
      "MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n{}",
      printable(file.project), printable(file.language),
      file.map_encoding ? fmt::format("X-Map-Encoding: {}\n", label(*file.map_encoding)) : "");
}

}  // namespace

std::string write_po(const PoFile& file) {
  std::string out;
  append_po_string(out, "msgid", "");
  append_po_string(out, "msgstr", po_header(file));
  for (PoEntry entry : file.entries) {
    detail::add_padding(entry);
    out += '\n';
    for (const std::string& note : entry.notes) out += fmt::format("#. {}\n", printable(note));
    if (entry.fuzzy) out += "#, fuzzy\n";
    if (!entry.context.empty()) out += fmt::format("msgctxt \"{}\"\n", po_escaped(entry.context));
    append_po_string(out, "msgid", entry.source);
    append_po_string(out, "msgstr", entry.translation);
  }
  return out;
}

}  // namespace h3m
