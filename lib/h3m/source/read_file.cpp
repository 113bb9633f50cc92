#include "h3m/source/read_file.hpp"

#include "h3m/limits.hpp"
#include "h3m/source/detail/files/file_access.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/text_file.hpp"

namespace h3m {

Bytes read_file(const std::filesystem::path& path) {
  try {
    const Content content = detail::open_disk_file(path);
    if (content.size() > limits::file_bytes) throw detail::file_too_large();
    return detail::copy_of(content);
  } catch (const Error& error) {
    throw error.at(shown_path(path));
  }
}

std::string read_text_file(const std::filesystem::path& path) {
  const Bytes bytes = read_file(path);
  try {
    return decode_text_file(bytes);
  } catch (const Error& error) {
    throw error.at(shown_path(path));
  }
}

}  // namespace h3m
