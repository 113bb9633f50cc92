#include "h3m/source/detail/files/output_folder.hpp"

#include <fmt/format.h>

#include "h3m/error.hpp"
#include "h3m/source/detail/files/system_error.hpp"
#include "h3m/source/paths.hpp"

namespace h3m {

void create_output_folder(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (!error) return;
  const std::string cause =
      error == std::errc::permission_denied ? "the folder above it is read-only" : detail::describe(error);
  throw Error::of_system(fmt::format("cannot create the folder {}: {}", shown_path(folder), cause));
}

OutputFolder::OutputFolder(std::filesystem::path root, IfExists if_exists, std::filesystem::path input)
    : root_(std::move(root)), if_exists_(if_exists), input_(std::move(input)) {
  create_output_folder(root_);
}

void OutputFolder::write(std::string_view name, ByteView content) {
  const std::filesystem::path relative = to_path(names_.claim(name));
  const std::filesystem::path path = root_ / relative;
  const auto refusal = [&](std::string_view cause) {
    return Error(fmt::format("cannot write {}: {}", shown_path(path), cause));
  };

  std::error_code unknown;
  std::filesystem::path reached = root_;
  for (const std::filesystem::path& part : relative) {
    reached /= part;
    const std::filesystem::file_status status = std::filesystem::symlink_status(reached, unknown);
    if (is_symlink(status) || is_other(status)) throw refusal(shown_path(reached) + " is a link or a device");
  }
  if (std::filesystem::equivalent(path, input_, unknown)) throw refusal("it is the input");
  create_output_folder(path.parent_path());
  write_file(path, content, if_exists_);
}

}  // namespace h3m
