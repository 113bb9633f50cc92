#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "h3m/bytes.hpp"

/// All that differs between POSIX and Windows. The files platform*.cpp implement it.
namespace h3m::platform {

#ifdef _WIN32
inline constexpr bool is_windows = true;
#else
inline constexpr bool is_windows = false;
#endif

/// For a program's `main`, never for a library: binary standard streams, a UTF-8 console with colours, an allocator
/// that keeps its memory between maps, and no temporary file left by Ctrl-C or a closed pipe.
void prepare_process();

/// The arguments after the program's name, in UTF-8 on Windows and as given elsewhere.
std::vector<std::string> arguments(int argc, char** argv);

/// The cores that this process may use.
unsigned core_count();

/// How many threads the limits of this process on memory and on open files have room for. It may be 0.
unsigned thread_limit();

bool is_terminal(std::FILE* stream);

/// Whether the stream is a terminal that shows colours and can wipe a line.
bool has_escape_sequences(std::FILE* stream);

/// 80 if it is unknown.
std::size_t terminal_columns(std::FILE* stream);

/// Whether Windows has opened a console window for this program alone, and no standard stream is redirected.
bool has_own_window();

/// For a program that `has_own_window`.
void wait_for_key();

/// For a program that `has_own_window`: hands the file to the program for its type. No command line is parsed.
bool open_document_window(const std::filesystem::path& file);

/// Whether the last write failed because the reader of a pipe has gone.
bool pipe_was_closed();

struct FolderEntry {
  std::filesystem::path name;
  bool is_folder;  ///< This and `is_file` say what a link points to.
  bool is_file;
  bool is_link;
};

/// In no order. Use it in place of `std::filesystem::directory_iterator`, which fails on long paths under MinGW.
std::vector<FolderEntry> folder_entries(const std::filesystem::path& folder, std::error_code& error);

/// The one path for all ways to name a file: without links, and on Windows with the letter case that is on the disk.
/// The file need not exist.
std::filesystem::path real_path(const std::filesystem::path& path, std::error_code& error);

/// Whether the path is a name such as /dev/stdout or NUL. It must not be replaced, even if it leads to a regular file.
bool names_open_stream(const std::filesystem::path& path);

enum class OpenMode { read, append, create_new };

/// Opens in binary. Null on failure, with the cause in errno.
std::FILE* open_file(const std::filesystem::path& path, OpenMode mode);

/// Why an existing file or folder cannot be written; no error if it can.
std::error_code write_access(const std::filesystem::path& path);

inline bool is_writable(const std::filesystem::path& path) { return !write_access(path); }

/// Before `replace_file`: gives the new file the owner, mode, ACL and extended attributes of the old one, as far as the
/// system allows.
void copy_attributes(const std::filesystem::path& from, std::FILE* to);

/// Puts `replacement` in the place of `target`, which need not exist. Both lie in one folder.
std::error_code replace_file(const std::filesystem::path& target, const std::filesystem::path& replacement);

/// Waits until the flushed content is on the disk. False on failure, with the cause in errno.
bool sync_file(std::FILE* file);

/// The first `size` bytes of an open file, read by the system as they are touched. Null if it cannot be mapped.
/// If the file gets shorter, the mapping reads as zeros. For that, the first call installs a handler for SIGBUS.
std::shared_ptr<const std::uint8_t> map_file(std::FILE* file, std::size_t size);

/// Whether the file behind this result of `map_file` has been written to or has failed since.
bool mapped_file_changed(const std::uint8_t* start);

/// Takes part of a mapped file out of the process's memory. It can still be read.
void release_mapped(ByteView part);

/// The address of a function in a shared library, which is loaded for it and stays. Throws if either is missing. Not
/// for Windows.
void* library_function(const char* library, const char* function);

/// While it lives, a signal that ends the process removes the file first. Needs `prepare_process`.
class RemoveOnInterrupt {
 public:
  explicit RemoveOnInterrupt(const std::filesystem::path& path);
  RemoveOnInterrupt(const RemoveOnInterrupt&) = delete;
  RemoveOnInterrupt& operator=(const RemoveOnInterrupt&) = delete;
  ~RemoveOnInterrupt();

 private:
  std::optional<std::size_t> slot_;
};

/// Whether such a signal should also wipe the current line of standard error, where a progress bar is.
void wipe_line_on_interrupt(bool wipe);

/// While it lives, the C library takes text on this thread to be UTF-8. libarchive converts names to whatever the
/// locale says, and loses those that do not fit.
class Utf8Locale {
 public:
  Utf8Locale();
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale();

 private:
  [[maybe_unused]] void* previous_ = nullptr;
};

}  // namespace h3m::platform
