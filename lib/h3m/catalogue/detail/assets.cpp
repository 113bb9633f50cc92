#include "h3m/catalogue/detail/assets.hpp"

#include <fmt/format.h>

#include <span>
#include <utility>

#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/detail/embedded_file.hpp"
#include "h3m/index/hashes.hpp"

namespace h3m::detail {
std::span<const EmbeddedFile> viewer_files();
std::span<const EmbeddedFile> catalogue_files();
}  // namespace h3m::detail

namespace h3m::catalogue {
namespace {

std::string bundle_of(std::string_view extension) {
  // This one starts the viewer on the data inside a report.
  constexpr std::string_view left_out = "embedded_source.js";
  std::string bundle(byte_order_mark);
  for (const auto files : {detail::viewer_files(), detail::catalogue_files()}) {
    for (const detail::EmbeddedFile& file : files) {
      if (file.name.ends_with(extension) && file.name != left_out) bundle.append(file.content).append("\n");
    }
  }
  return bundle;
}

}  // namespace

Asset::Asset(std::string_view file, std::string text)
    : name(file), content(std::move(text)), hash(index::hash_of(as_bytes(content))) {}

std::string Asset::link() const { return fmt::format("{}?{:08x}", name, hash >> 32); }

const Asset& site_script() {
  static const Asset script(script_file, bundle_of(".js"));
  return script;
}

const Asset& site_style() {
  static const Asset style(style_file, bundle_of(".css"));
  return style;
}

std::string_view viewer_body() { return detail::embedded_content(detail::viewer_files(), "body.html"); }

std::string_view list_body() { return detail::embedded_content(detail::catalogue_files(), "list.html"); }

std::string script_that_calls(std::string_view function, std::string_view json) {
  return fmt::format("{}{}({});\n", byte_order_mark, function, json);
}

}  // namespace h3m::catalogue
