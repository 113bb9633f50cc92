#include "h3m/source/paths.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {

std::filesystem::path to_path(std::string_view text) { return std::u8string(text.begin(), text.end()); }

std::string to_utf8(const std::filesystem::path& path) {
  if (platform::is_windows) {
    // Not generic_u8string, which under MinGW drops a slash of //server/share.
    std::u8string text = path.u8string();
    std::ranges::replace(text, u8'\\', u8'/');
    return {text.begin(), text.end()};
  }
  return path.string();
}

std::string shown_path(const std::filesystem::path& path) {
  const std::string bytes = to_utf8(path);
  std::string shown;
  for (std::string_view rest = bytes; !rest.empty();) {
    const Utf8Character character = first_character(rest);
    if (character.valid) {
      shown += rest.substr(0, character.size);
    } else {
      shown += fmt::format("%{:02X}", static_cast<unsigned char>(rest.front()));
    }
    rest.remove_prefix(character.size);
  }
  return shown;
}

}  // namespace h3m
