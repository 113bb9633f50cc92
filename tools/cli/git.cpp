#include "cli/git.hpp"

#include <string_view>
#include <utility>

#include "h3m/error.hpp"
#include "h3m/source/detail/files/child_process.hpp"
#include "h3m/source/input.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::cli {
namespace {

bool is_lfs_pointer(ByteView bytes) {
  constexpr std::size_t pointer_size_limit = 1024;
  return bytes.size() < pointer_size_limit && as_chars(bytes).starts_with("version https://git-lfs");
}

InputFile open_under_name(const std::string& path, const std::string& shown_name) {
  try {
    InputFile file = open_document(path);
    if (shown_name != path) file.path = shown_name;
    return file;
  } catch (const Error& error) {
    const std::string_view message = error.what();
    const std::string start = shown_path(to_path(path));
    if (shown_name == path || !message.starts_with(start)) throw;
    throw Error(error.fault(), shown_name + std::string(message.substr(start.size())));
  }
}

}  // namespace

GitVersion load_git_version(const std::string& path, const std::string& shown_name, std::optional<Encoding> encoding) {
  InputFile file = open_under_name(path, shown_name);
  const bool is_pointer = is_lfs_pointer(file.content.bytes());
  if (is_pointer) {
    // The name is for the messages of Git LFS.
    std::optional<Bytes> content = platform::run_program({"git", "lfs", "smudge", "--", file.path},
                                                         file.content.bytes(), platform::ErrorStream::show);
    if (!content || is_lfs_pointer(*content)) {
      throw Error(file.path +
                  ": a Git LFS pointer, and Git LFS did not give the real file; install Git LFS, and run "
                  "\"git lfs fetch --all\" in the repository");
    }
    file.content = Content(std::move(*content));
  }
  return {load_document(file, encoding), is_pointer};
}

Bytes store_in_lfs(ByteView content) {
  std::optional<Bytes> pointer = platform::run_program({"git", "lfs", "clean"}, content, platform::ErrorStream::show);
  if (!pointer || !is_lfs_pointer(*pointer)) throw Error("Git LFS could not store the result");
  return std::move(*pointer);
}

}  // namespace h3m::cli
