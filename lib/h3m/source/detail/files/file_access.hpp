#pragma once

#include <filesystem>

#include "h3m/error.hpp"
#include "h3m/format/detail/memory_budget.hpp"
#include "h3m/source/content.hpp"

namespace h3m::detail {

/// A file of any size. A large one is mapped, so that only the parts in use are read. Errors do not name the path.
Content open_disk_file(const std::filesystem::path& path);

/// Throws a system fault if the content is mapped and another program has written to the file since.
void check_unchanged(const Content& content);

/// The result of `read()`, which reads from `content`. If the file has changed, neither a result nor an error of `read`
/// can be trusted, and the change is the error.
template <class Read>
auto read_unchanged(const Content& content, const Read& read) {
  try {
    auto result = read();
    check_unchanged(content);
    return result;
  } catch (const Error&) {
    check_unchanged(content);
    throw;
  }
}

/// The bytes in memory, where no other program can change them.
Bytes copy_of(const Content& content);

/// The error for a file over `limits::file_bytes`.
Error file_too_large();

}  // namespace h3m::detail
