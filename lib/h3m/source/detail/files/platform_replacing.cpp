// How a new file takes the place of an old one, and what it keeps of it.
#include <cerrno>

#include "h3m/source/detail/files/platform.hpp"

#ifdef _WIN32
#include "h3m/source/detail/files/windows_api.hpp"

namespace h3m::platform {

namespace {

std::error_code replace_once(const std::filesystem::path& target, const std::filesystem::path& replacement) {
  const std::wstring old_file = system_path(target);
  const std::wstring new_file = system_path(replacement);
  // Without a name for the backup, a failure of ReplaceFile can lose the old file.
  const std::wstring backup = system_path(std::filesystem::path(replacement).replace_extension(".old"));
  const std::scoped_lock lock(replacing_mutex);
  if (ReplaceFileW(old_file.c_str(), new_file.c_str(), backup.c_str(), REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr,
                   nullptr)) {
    DeleteFileW(backup.c_str());
    return {};
  }
  if (GetLastError() == ERROR_SHARING_VIOLATION) return last_error();
  if (GetLastError() == ERROR_UNABLE_TO_MOVE_REPLACEMENT_2) MoveFileW(backup.c_str(), old_file.c_str());
  // The target is new, or its file system has no ReplaceFile.
  return MoveFileExW(new_file.c_str(), old_file.c_str(), MOVEFILE_REPLACE_EXISTING) ? std::error_code() : last_error();
}

}  // namespace

// _waccess looks only at the read-only mark of a file, and not at who may write it.
std::error_code write_access(const std::filesystem::path& path) {
  HANDLE file = open_handle(path, FILE_WRITE_DATA);
  if (file != INVALID_HANDLE_VALUE) CloseHandle(file);
  return file != INVALID_HANDLE_VALUE || GetLastError() == ERROR_SHARING_VIOLATION ? std::error_code() : last_error();
}

// ReplaceFile does this.
void copy_attributes(const std::filesystem::path& /*from*/, std::FILE* /*to*/) {}

std::error_code replace_file(const std::filesystem::path& target, const std::filesystem::path& replacement) {
  // Virus scanners and the search index open each new file for a moment.
  std::error_code error = replace_once(target, replacement);
  for (DWORD milliseconds = 10; milliseconds < 1000; milliseconds *= 2) {
    if (error != std::errc::device_or_resource_busy && error != std::errc::permission_denied) break;
    Sleep(milliseconds);
    error = replace_once(target, replacement);
  }
  return error;
}

}  // namespace h3m::platform

#else
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <string>
#include <string_view>
#include <tuple>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#endif

namespace h3m::platform {
namespace {

#ifdef __linux__

/// False if the old file has no such attribute.
bool copy_extended_attribute(const char* from, int to, const char* name) {
  std::string value(XATTR_SIZE_MAX, '\0');
  const ssize_t size = getxattr(from, name, value.data(), value.size());
  if (size >= 0) fsetxattr(to, name, value.data(), static_cast<std::size_t>(size), 0);
  return size >= 0;
}

void copy_extended_attributes(const char* from, int to) {
  constexpr const char* acl = "system.posix_acl_access";
  std::string names(XATTR_LIST_MAX, '\0');
  const ssize_t size = listxattr(from, names.data(), names.size());
  for (const char* next = names.data(); next - names.data() < size;) {
    const std::string_view name = next;
    // These vouch for the old content.
    const bool is_outdated = name == "security.capability" || name == "security.ima" || name == "security.evm";
    if (!is_outdated && name != acl) copy_extended_attribute(from, to, next);
    next += name.size() + 1;
  }
  // The ACL comes last, because it may end our right to set the others. A new file may have got one from its folder.
  if (!copy_extended_attribute(from, to, acl)) fremovexattr(to, acl);
}

#elif defined(__APPLE__)

void copy_extended_attributes(const char* from, int to) {
  const int source = open(from, O_RDONLY | O_CLOEXEC);
  if (source < 0) return;
  fcopyfile(source, to, nullptr, COPYFILE_ACL | COPYFILE_XATTR);
  close(source);
}

#else

void copy_extended_attributes(const char* /*from*/, int /*to*/) {}

#endif

}  // namespace

std::error_code write_access(const std::filesystem::path& path) {
  return {access(path.c_str(), W_OK) == 0 ? 0 : errno, std::generic_category()};
}

void copy_attributes(const std::filesystem::path& from, std::FILE* to) {
  struct stat status{};
  if (stat(from.c_str(), &status) != 0) return;
  // Only root can give a file away, but a user can choose among their own groups.
  if (fchown(fileno(to), status.st_uid, status.st_gid) != 0) {
    std::ignore = fchown(fileno(to), static_cast<uid_t>(-1), status.st_gid);
  }
  copy_extended_attributes(from.c_str(), fileno(to));
  fchmod(fileno(to), status.st_mode & 0777);
}

std::error_code replace_file(const std::filesystem::path& target, const std::filesystem::path& replacement) {
  std::error_code error;
  std::filesystem::rename(replacement, target, error);
  return error;
}

}  // namespace h3m::platform

#endif
