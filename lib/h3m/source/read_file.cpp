#include "h3m/source/read_file.hpp"

#include "h3m/limits.hpp"
#include "h3m/source/detail/files/file_access.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/text_file.hpp"

namespace h3m {
namespace {

Content open_within_limit(const std::filesystem::path& path) {
  try {
    Content content = detail::open_disk_file(path);
    if (content.size() > limits::file_bytes) throw detail::file_too_large();
    return content;
  } catch (const Error& error) {
    throw detail::error_at(shown_path(path), error);
  }
}

}  // namespace

Bytes read_file(const std::filesystem::path& path) {
  const Content content = open_within_limit(path);
  return {content.bytes().begin(), content.bytes().end()};
}

std::string read_text_file(const std::filesystem::path& path) {
  const Content content = open_within_limit(path);
  try {
    return decode_text_file(content.bytes());
  } catch (const Error& error) {
    throw detail::error_at(shown_path(path), error);
  }
}

}  // namespace h3m
