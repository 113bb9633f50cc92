#include "h3m/source/detail/files/file_access.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "h3m/limits.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/files/system_error.hpp"

namespace h3m::detail {
namespace {

/// Below this, copying costs less than mapping.
constexpr std::size_t smallest_mapped_file = 8 * limits::mebibyte;

Bytes read_to_end(std::FILE* file, std::size_t expected_size) {
  constexpr std::size_t piece = limits::mebibyte / 4;
  Bytes bytes;
  // One byte more than expected, to meet the end at once.
  for (std::size_t wanted = expected_size + 1;; wanted = piece) {
    const std::size_t size = bytes.size();
    bytes.resize(size + wanted);
    bytes.resize(size + std::fread(bytes.data() + size, 1, wanted, file));
    if (std::ferror(file) != 0) throw Error::of_system(describe_errno());
    if (bytes.size() > limits::file_bytes) throw file_too_large();
    if (bytes.size() < size + wanted) return bytes;
  }
}

}  // namespace

Content open_disk_file(const std::filesystem::path& path) {
  if (path == "-") return Content(read_to_end(stdin, 0));
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(platform::open_file(path, platform::OpenMode::read));
  if (!file) throw Error::of_system(describe_errno());
  std::setvbuf(file.get(), nullptr, _IONBF, 0);

  std::error_code not_regular;
  const std::uintmax_t size_on_disk = std::filesystem::file_size(path, not_regular);
  if (not_regular) return Content(read_to_end(file.get(), 0));
  if (!std::in_range<std::size_t>(size_on_disk)) throw file_too_large();
  const auto size = static_cast<std::size_t>(size_on_disk);
  if (size >= smallest_mapped_file) {
    if (auto start = platform::map_file(file.get(), size)) return Content::mapped(std::move(start), size);
    if (size > limits::file_bytes) throw Error::of_system(describe_errno());
  }
  if (size > limits::file_bytes) throw file_too_large();
  return Content(read_to_end(file.get(), size));
}

void check_unchanged(const Content& content) {
  if (content.is_mapped() && platform::mapped_file_changed(content.bytes().data())) {
    throw Error::of_system("the file was changed, or its disk failed, while it was being read; try again");
  }
}

Bytes copy_of(const Content& content) {
  return read_unchanged(content, [&] { return Bytes(content.bytes().begin(), content.bytes().end()); });
}

Error file_too_large() {
  return {Fault::limit,
          fmt::format("the file is larger than the limit of {} MiB", limits::file_bytes / limits::mebibyte)};
}

}  // namespace h3m::detail
