#pragma once

#include <filesystem>
#include <string_view>

#include "h3m/error.hpp"
#include "h3m/source/content.hpp"

namespace h3m::detail {

/// A file of any size. A large one is mapped, so that only the parts in use are read. Errors leave out the path, which
/// a batch reports beside them.
Content open_disk_file(const std::filesystem::path& path);

/// The refusal of a file past `limits::file_bytes`.
Error file_too_large();

/// What std::bad_alloc means for one file of a batch.
Error out_of_memory();

/// The same error with "path: " in front.
Error error_at(std::string_view path, const Error& error);

}  // namespace h3m::detail
