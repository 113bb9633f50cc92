#pragma once

#include <cstdint>
#include <string>
#include <string_view>

/// The files that pages load. Each begins with a byte order mark, so that a host which names another encoding for all
/// its files does no harm.
namespace h3m::catalogue {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

struct Asset {
  Asset(std::string_view file, std::string text);

  /// With the hash after it, so that no browser uses an older file from its cache.
  [[nodiscard]] std::string link() const;

  std::string_view name;
  std::string content;
  std::uint64_t hash;
};

/// The code of the viewer and of the catalogue, for all pages.
const Asset& site_script();
const Asset& site_style();

/// The markup of the viewer, and that of the list.
std::string_view viewer_body();
std::string_view list_body();

/// A page in a folder on the disk may load scripts, but no other data.
std::string script_that_calls(std::string_view function, std::string_view json);

}  // namespace h3m::catalogue
