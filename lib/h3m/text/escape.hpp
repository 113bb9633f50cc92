#pragma once

#include <string>
#include <string_view>

/// Text from a map stays text wherever it is shown. Each function takes any bytes and gives valid UTF-8.
namespace h3m {

/// For one line of a terminal. Control characters, the controls of writing direction and invalid bytes are spelled
/// out: `\n`, `\t`, `\x1B`, `\u202E`.
std::string printable(std::string_view text);

/// As `printable`, but line ends and tabs stay, and CRLF becomes LF.
std::string printable_lines(std::string_view text);

/// For the content or a quoted attribute of an HTML or XML element. Otherwise as `printable_lines`.
std::string escape_html(std::string_view text);

/// For running text or a table cell in GitHub's Markdown: no markup, link, mention or line break is left.
std::string escape_markdown(std::string_view text);

/// A JSON string with its quotes. Invalid bytes become U+FFFD, and all that `printable` spells out is escaped.
std::string json_quoted(std::string_view text);
void append_json_quoted(std::string& json, std::string_view text);

}  // namespace h3m
