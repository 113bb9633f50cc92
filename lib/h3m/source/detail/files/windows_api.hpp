#pragma once

// Only for the sources in this folder.
#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <io.h>
#include <windows.h>
// After windows.h, which it needs.
#include <shellapi.h>

#include <cstdio>
#include <filesystem>
#include <mutex>
#include <optional>
#include <string>
#include <system_error>

namespace h3m::platform {

inline HANDLE handle_of(std::FILE* file) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)));  // NOLINT(performance-no-int-to-ptr)
}

/// Empty if the stream is not a console.
inline std::optional<DWORD> console_mode(std::FILE* stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) ? std::optional(mode) : std::nullopt;
}

/// The path for a function of Windows. A long one gets the prefix that lifts the limit of 260 characters.
std::wstring system_path(const std::filesystem::path& path);

/// Opens a file or folder that exists, and keeps nobody else from using it.
inline HANDLE open_handle(const std::filesystem::path& path, DWORD access) {
  return CreateFileW(system_path(path).c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                     OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
}

/// `GetLastError` in the terms of POSIX. Windows' own messages are in the user's language and code page.
inline std::error_code last_error() {
  using enum std::errc;
  switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME: return make_error_code(no_such_file_or_directory);
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return make_error_code(file_exists);
    case ERROR_ACCESS_DENIED: return make_error_code(permission_denied);
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE: return make_error_code(device_or_resource_busy);
    case ERROR_WRITE_PROTECT: return make_error_code(read_only_file_system);
    case ERROR_DISK_FULL: return make_error_code(no_space_on_device);
    case ERROR_DIRECTORY: return make_error_code(not_a_directory);
    case ERROR_FILENAME_EXCED_RANGE: return make_error_code(filename_too_long);
    case ERROR_INVALID_NAME: return make_error_code(invalid_argument);
    default: return make_error_code(io_error);
  }
}

/// Ctrl-C is handled on a thread of its own. It must wait while a file is half replaced.
inline std::mutex replacing_mutex;

}  // namespace h3m::platform
#endif
