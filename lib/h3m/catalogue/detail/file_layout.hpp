#pragma once

#include <string>
#include <string_view>

#include "h3m/catalogue/detail/contents.hpp"

/// Where the files of a catalogue lie, from its folder. page/list_page.js knows the names of pages and pictures too.
namespace h3m::catalogue {

inline constexpr std::string_view manifest_file = ".h3mindex-site";
inline constexpr std::string_view index_file = "index.html";
inline constexpr std::string_view script_file = "data/site.js";
inline constexpr std::string_view style_file = "data/site.css";
inline constexpr std::string_view list_file = "data/list.js";
inline constexpr std::string_view descriptions_file = "data/descriptions.js";

inline std::string page_file(const Page& page) { return "map/" + page.address + ".html"; }
inline std::string viewer_data_file(const Page& page) { return "data/" + page.key + ".js"; }
inline std::string picture_file(const Page& page) { return "data/" + page.key + ".png"; }
inline std::string download_folder(const std::string& hash) { return "download/" + hash + '/'; }

/// It has the file's own name, as far as every system and web host takes that for a plain file.
std::string download_file(const SourceFile& file);

/// Whether a catalogue can have a file of this name. No such name leads out of its folder.
bool is_site_file(std::string_view name);

}  // namespace h3m::catalogue
