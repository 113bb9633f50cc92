#include "h3m/source/detail/files/file_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/escape.hpp"

namespace h3m {
namespace {

/// File systems allow 255 bytes. The rest is room for a number, and for the name of a temporary file.
constexpr std::size_t max_name_size = 200;
constexpr std::size_t max_extension_size = 10;

/// Where the extension of the last part of a path begins, or the end if it has none.
std::size_t extension_start(std::string_view path) {
  const std::size_t dot = path.find_last_of("./");
  const bool found = dot != std::string_view::npos && path[dot] == '.' && path.size() - dot <= max_extension_size;
  return found ? dot : path.size();
}

/// Windows opens a device for these names, in any folder and with any extension.
bool is_device_name(std::string_view name) {
  static constexpr std::array<std::string_view, 6> devices{"con", "prn", "aux", "nul", "conin$", "conout$"};
  std::string stem = ascii_lower(name.substr(0, name.find('.')));
  stem.erase(stem.find_last_not_of(' ') + 1);
  if (stem.starts_with("com") || stem.starts_with("lpt")) {
    const std::string_view port = std::string_view(stem).substr(3);
    return (port.size() == 1 && port[0] >= '0' && port[0] <= '9') || port == "¹" || port == "²" || port == "³";
  }
  return std::find(devices.begin(), devices.end(), stem) != devices.end();
}

std::string with_plain_characters(std::string_view text, std::size_t max_size) {
  std::string plain;
  while (!text.empty() && plain.size() < max_size) {
    const std::string_view character = text.substr(0, first_character(text).size);
    const bool forbidden = character.find_first_of("<>:\"|?*") == 0 || printable(character) != character;
    plain += forbidden ? "_" : character;
    text.remove_prefix(character.size());
  }
  return plain;
}

std::string safe_file_name(std::string_view name) {
  const std::size_t dot = extension_start(name);
  std::string safe = with_plain_characters(name.substr(0, dot), max_name_size) +
                     with_plain_characters(name.substr(dot), max_extension_size);
  // Windows drops these, which would turn ".. " into "..".
  if (safe.back() == '.' || safe.back() == ' ') safe.back() = '_';
  // A repository's own folder holds hooks that git would run.
  if (is_device_name(safe) || ascii_lower(safe) == ".git") safe.insert(0, "_");
  return safe;
}

}  // namespace

std::string safe_relative_path(std::string_view name) {
  std::string path;
  while (!name.empty()) {
    const std::string_view part = name.substr(0, name.find_first_of("/\\"));
    name.remove_prefix(std::min(part.size() + 1, name.size()));
    if (part.empty() || part == "." || part == "..") continue;
    if (!path.empty()) path += '/';
    path += safe_file_name(part);
  }
  return path.empty() ? "_" : path;
}

std::string OutputNames::claim(std::string_view name) {
  std::string wanted = safe_relative_path(name);
  int& claims = claims_[ascii_lower(wanted)];
  if (++claims == 1) return wanted;
  const std::size_t dot = extension_start(wanted);
  for (;; ++claims) {
    std::string numbered = fmt::format("{}~{}{}", wanted.substr(0, dot), claims, wanted.substr(dot));
    if (claims_.try_emplace(ascii_lower(numbered), 1).second) return numbered;
  }
}

}  // namespace h3m
