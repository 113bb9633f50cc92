#include "h3m/viewer/detail/page.hpp"

#include <fmt/format.h>

#include <charconv>
#include <span>
#include <string>

#include "h3m/detail/base64.hpp"
#include "h3m/detail/embedded_file.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/viewer/detail/map_data.hpp"
#include "h3m/viewer/detail/report_json.hpp"

namespace h3m::detail {
std::span<const EmbeddedFile> viewer_files();
}

namespace h3m::viewer {
namespace {

using h3m::detail::EmbeddedFile;

std::string_view page_file(std::string_view name) {
  return h3m::detail::embedded_content(h3m::detail::viewer_files(), name);
}

/// See embed.cmake.
Bytes hash_of(const EmbeddedFile& file) {
  const std::string_view digits = page_file(std::string(file.name) + ".sha256");
  Bytes hash(digits.size() / 2);
  for (std::size_t index = 0; index < hash.size(); ++index)
    std::from_chars(digits.data() + 2 * index, digits.data() + 2 * index + 2, hash[index], 16);
  return hash;
}

/// The elements that hold the page's own code, and the hashes that let a browser run exactly these.
struct InlineCode {
  std::string elements;
  std::string hashes;
};

InlineCode inline_code(std::string_view extension, std::string_view tag) {
  InlineCode code;
  for (const EmbeddedFile& file : h3m::detail::viewer_files()) {
    if (!file.name.ends_with(extension)) continue;
    code.hashes += fmt::format(" 'sha256-{}'", h3m::detail::to_base64(hash_of(file)));
    code.elements += fmt::format("<{0}>{1}</{0}>\n", tag, file.content);
  }
  return code;
}

std::string page_start(const Report& report) {
  const InlineCode styles = inline_code(".css", "style");
  const InlineCode scripts = inline_code(".js", "script");
  return fmt::format(R"(<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src{}; script-src{}; )"
                     R"(base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'">
<title>{}</title>
{}{}</head>
<body>
{})",
                     styles.hashes, scripts.hashes, escape_html(printable(report.title)), styles.elements,
                     scripts.elements, page_file("body.html"));
}

}  // namespace

void for_each_block(const Report& report, const std::function<void(const std::string& name, const DataBlock&)>& take) {
  take("report", DataBlock(to_json(report)));
  Sprites sprites;
  for (std::size_t index = 0; index < report.entries.size(); ++index) {
    const Entry& entry = report.entries[index];
    take(fmt::format("items-{}", index), DataBlock(to_json(entry.items)));
    for (std::size_t side = 0; side < entry.maps.size(); ++side) {
      if (!entry.maps[side]) continue;
      take(fmt::format("map-{}-{}", index, side), entry.maps[side]->block);
      sprites.insert(entry.maps[side]->sprites.begin(), entry.maps[side]->sprites.end());
    }
  }
  take("sprites", DataBlock(to_json(sprites)));
}

void write_page(const Report& report, const std::function<void(std::string_view)>& sink) {
  sink(page_start(report));
  for_each_block(report, [&](const std::string& name, const DataBlock& block) { sink(block.element("data-" + name)); });
  sink("</body>\n</html>\n");
}

}  // namespace h3m::viewer
