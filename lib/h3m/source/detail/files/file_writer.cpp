#include "h3m/source/detail/files/file_writer.hpp"

#include <fmt/format.h>

#include <atomic>
#include <chrono>
#include <utility>

#include "h3m/error.hpp"
#include "h3m/source/detail/files/system_error.hpp"
#include "h3m/source/paths.hpp"

namespace h3m {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view exists_already = "the file exists already";

/// Unlike `canonical`, this also follows a link to a file that is not there yet.
fs::path end_of_links(fs::path path) {
  constexpr int longest_chain = 40;
  std::error_code error;
  for (int i = 0; i < longest_chain && fs::is_symlink(path, error); ++i) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

bool is_no_permission(std::error_code error) {
  return error == std::errc::permission_denied || error == std::errc::operation_not_permitted;
}

std::string temporary_name() {
  static std::atomic<std::int64_t> next = std::chrono::system_clock::now().time_since_epoch().count();
  return fmt::format(".h3mkit-{:x}.tmp", next++);
}

}  // namespace

FileWriter::FileWriter(fs::path path, IfExists if_exists) : path_(std::move(path)) {
  std::error_code error;
  const fs::file_status status =
      platform::names_open_stream(path_) ? fs::file_status(fs::file_type::character) : fs::status(path_, error);
  if (!fs::status_known(status)) fail(detail::describe(error));
  if (fs::is_directory(status)) fail("this is a folder, not a file");
  if (fs::is_other(status)) {
    file_ = platform::open_file(path_, platform::OpenMode::append);
    if (file_ == nullptr) fail(detail::describe_errno());
    return;
  }
  if (if_exists == IfExists::refuse && fs::exists(fs::symlink_status(path_, error))) fail(exists_already);
  replacing_ = fs::exists(status);
  if (replacing_) error = platform::write_access(path_);
  if (replacing_ && error) fail(is_no_permission(error) ? "the file is read-only" : detail::describe(error));
  target_ = end_of_links(path_);
  open_temporary();
  if (replacing_) platform::copy_attributes(target_, file_);
}

FileWriter::~FileWriter() {
  if (file_ != nullptr) std::fclose(file_);
  std::error_code ignored;
  if (!temporary_.empty()) fs::remove(temporary_, ignored);
}

void FileWriter::open_temporary() {
  while (file_ == nullptr) {
    temporary_ = target_.parent_path() / temporary_name();
    cleanup_.emplace(temporary_);
    file_ = platform::open_file(temporary_, platform::OpenMode::create_new);
    if (file_ != nullptr || errno == EEXIST) continue;
    const std::error_code error(errno, std::generic_category());
    if (error == std::errc::no_such_file_or_directory) fail("its folder does not exist");
    if (!is_no_permission(error)) fail(detail::describe(error));
    fail(fmt::format("the folder {} is read-only{}", shown_path(fs::absolute(target_).lexically_normal().parent_path()),
                     replacing_ ? ", and a file is replaced by making a new one in its folder" : ""));
  }
}

void FileWriter::write(ByteView bytes) {
  if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size())
    fail(detail::describe_errno());
}

void FileWriter::commit() {
  // Without the sync, a power cut could lose the old content and the new.
  if (std::fflush(file_) != 0 || (replacing_ && !platform::sync_file(file_))) fail(detail::describe_errno());
  if (std::fclose(std::exchange(file_, nullptr)) != 0) fail(detail::describe_errno());
  if (temporary_.empty()) return;
  const std::error_code error = platform::replace_file(target_, temporary_);
  if (is_no_permission(error)) {
    fail(platform::is_windows ? "another program has the file open, or you may not replace it"
                              : "in this folder, only the owner of a file may replace it");
  }
  if (error) fail(detail::describe(error));
  temporary_.clear();
  cleanup_.reset();
}

void FileWriter::fail(std::string_view cause) const {
  throw Error::of_system(fmt::format("cannot write {}: {}", shown_path(path_), cause));
}

bool is_refusal_to_replace(const Error& error) { return std::string_view(error.what()).ends_with(exists_already); }

}  // namespace h3m
