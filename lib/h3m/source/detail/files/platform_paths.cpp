// What a path names, and what a folder holds.
#include "h3m/source/detail/files/platform.hpp"

#ifdef _WIN32
#include <string_view>

#include "h3m/source/detail/files/windows_api.hpp"

// The C++ library of MinGW knows no links, no letter case and no long paths. Where the path of a folder is too long, it
// even lists the current folder in its place.
namespace h3m::platform {
namespace {

constexpr std::wstring_view long_prefix = LR"(\\?\)";
constexpr std::wstring_view long_network_prefix = LR"(\\?\UNC\)";
constexpr std::wstring_view device_prefix = LR"(\\.\)";

/// Calls a function of Windows that fills a buffer, or says how large the buffer must be. Empty on failure.
template <class Fill>
std::wstring filled_by(const Fill& fill) {
  std::wstring text(fill(nullptr, 0), L'\0');
  const DWORD size = fill(text.data(), static_cast<DWORD>(text.size()));
  text.resize(size <= text.size() ? size : 0);
  return text;
}

std::wstring full_path(const std::filesystem::path& path) {
  return filled_by([&](wchar_t* to, DWORD size) { return GetFullPathNameW(path.c_str(), size, to, nullptr); });
}

std::wstring without_long_prefix(const std::wstring& path) {
  if (path.starts_with(long_network_prefix)) return LR"(\\)" + path.substr(long_network_prefix.size());
  return path.starts_with(long_prefix) ? path.substr(long_prefix.size()) : path;
}

/// Follows links and junctions. Empty if there is no such file, or if its file system cannot tell.
std::wstring final_path(const std::filesystem::path& path) {
  HANDLE file = open_handle(path, 0);
  if (file == INVALID_HANDLE_VALUE) return {};
  const std::wstring name =
      filled_by([&](wchar_t* to, DWORD size) { return GetFinalPathNameByHandleW(file, to, size, VOLUME_NAME_DOS); });
  CloseHandle(file);
  return without_long_prefix(name);
}

HANDLE find_first(const std::wstring& pattern, WIN32_FIND_DATAW& found) {
  return FindFirstFileExW(pattern.c_str(), FindExInfoBasic, &found, FindExSearchNameMatch, nullptr, 0);
}

/// Takes a full path, and spells each name in it as its folder does.
std::wstring spelled_as_stored(const std::wstring& path) {
  const std::size_t last = path.rfind(L'\\');
  if (last == std::wstring::npos || last < 2) return path;
  std::wstring name = path.substr(last + 1);
  if (WIN32_FIND_DATAW found; !name.empty() && name.find_first_of(L"*?") == std::wstring::npos) {
    if (HANDLE search = find_first(system_path(path), found); search != INVALID_HANDLE_VALUE) {
      name = found.cFileName;
      FindClose(search);
    }
  }
  return spelled_as_stored(path.substr(0, last)) + L'\\' + name;
}

}  // namespace

std::wstring system_path(const std::filesystem::path& path) {
  // Windows keeps 12 characters of MAX_PATH free in the path of a folder.
  const std::wstring full = full_path(path);
  if (full.size() < MAX_PATH - 12 || full.starts_with(long_prefix) || full.starts_with(device_prefix)) return path;
  return full.starts_with(LR"(\\)") ? std::wstring(long_network_prefix) + full.substr(2)
                                    : std::wstring(long_prefix) + full;
}

std::vector<FolderEntry> folder_entries(const std::filesystem::path& folder, std::error_code& error) {
  error.clear();
  std::vector<FolderEntry> entries;
  WIN32_FIND_DATAW found;
  HANDLE search = find_first(system_path(folder / "*"), found);
  if (search == INVALID_HANDLE_VALUE) {
    // The top folder of an empty disk does not even have "." and "..".
    if (GetLastError() != ERROR_FILE_NOT_FOUND) error = last_error();
    return entries;
  }
  do {
    const std::wstring_view name = found.cFileName;
    if (name == L"." || name == L"..") continue;
    const bool is_folder = (found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    // Files in OneDrive are reparse points too, but they do not stand for another name.
    const bool is_link =
        (found.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 && IsReparseTagNameSurrogate(found.dwReserved0);
    entries.push_back({name, is_folder, !is_folder, is_link});
  } while (FindNextFileW(search, &found));
  if (GetLastError() != ERROR_NO_MORE_FILES) error = last_error();
  FindClose(search);
  return entries;
}

std::filesystem::path real_path(const std::filesystem::path& path, std::error_code& error) {
  std::wstring real = final_path(path);
  if (real.empty()) real = without_long_prefix(full_path(path));
  error = real.empty() ? last_error() : std::error_code();
  if (real.size() > 1 && real[1] == L':' && real[0] >= L'a') real[0] = static_cast<wchar_t>(real[0] - L'a' + L'A');
  return spelled_as_stored(real);
}

// Windows turns NUL and CON, in any folder, into \\.\NUL and \\.\CON.
bool names_open_stream(const std::filesystem::path& path) {
  const std::wstring full = full_path(path);
  return full.starts_with(device_prefix) && full.find(L':') == std::wstring::npos;
}

}  // namespace h3m::platform

#else

namespace h3m::platform {

std::vector<FolderEntry> folder_entries(const std::filesystem::path& folder, std::error_code& error) {
  std::vector<FolderEntry> entries;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
    std::error_code unknown;
    entries.push_back({entry->path().filename(), entry->is_directory(unknown), entry->is_regular_file(unknown),
                       entry->is_symlink(unknown)});
  }
  return entries;
}

std::filesystem::path real_path(const std::filesystem::path& path, std::error_code& error) {
  return std::filesystem::weakly_canonical(path, error);
}

bool names_open_stream(const std::filesystem::path& path) {
  const std::string& name = path.native();
  return name == "/dev/stdout" || name == "/dev/stderr" || name.starts_with("/dev/fd/") ||
         name.starts_with("/proc/self/fd/");
}

}  // namespace h3m::platform

#endif
