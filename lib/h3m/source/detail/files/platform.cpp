#include "h3m/source/detail/files/platform.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <thread>
#include <tuple>

#include "h3m/error.hpp"

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <io.h>
#include <windows.h>
// After windows.h, which it needs.
#include <shellapi.h>
#else
#include <dlfcn.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#include <sched.h>
#endif

namespace h3m::platform {
namespace {

constexpr std::size_t usual_columns = 80;

/// A signal handler can neither lock nor allocate, so it finds the temporary files in fixed slots.
struct TemporarySlot {
  std::atomic<bool> taken;
  std::atomic<bool> filled;
  std::array<std::filesystem::path::value_type, 4096> path;
};

std::array<TemporarySlot, 64> temporary_slots;
std::atomic<bool> line_needs_wiping;

}  // namespace

RemoveOnInterrupt::RemoveOnInterrupt(const std::filesystem::path& path) {
  const auto& name = path.native();
  for (std::size_t i = 0; i < temporary_slots.size() && !slot_; ++i) {
    TemporarySlot& slot = temporary_slots[i];
    if (name.size() >= slot.path.size() || slot.taken.exchange(true)) continue;
    std::copy_n(name.c_str(), name.size() + 1, slot.path.begin());
    slot.filled = true;
    slot_ = i;
  }
}

RemoveOnInterrupt::~RemoveOnInterrupt() {
  if (!slot_) return;
  temporary_slots[*slot_].filled = false;
  temporary_slots[*slot_].taken = false;
}

void wipe_line_on_interrupt(bool wipe) { line_needs_wiping = wipe; }

unsigned core_count() {
#ifdef __GLIBC__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return static_cast<unsigned>(CPU_COUNT(&allowed));
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

#ifdef _WIN32

namespace {

HANDLE handle_of(std::FILE* file) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)));  // NOLINT(performance-no-int-to-ptr)
}

BOOL WINAPI clean_up_before_exit(DWORD /*event*/) {
  for (const TemporarySlot& slot : temporary_slots) {
    if (slot.filled) DeleteFileW(slot.path.data());
  }
  if (line_needs_wiping) _write(2, "\r\x1B[K", 4);
  return FALSE;
}

}  // namespace

void prepare_process() {
  for (std::FILE* stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
  for (std::FILE* stream : {stdout, stderr}) {
    DWORD mode = 0;
    if (GetConsoleMode(handle_of(stream), &mode)) {
      SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
  }
  SetConsoleOutputCP(CP_UTF8);
  SetConsoleCtrlHandler(clean_up_before_exit, TRUE);
}

std::vector<std::string> arguments(int /*argc*/, char** /*argv*/) {
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> words;
  for (int i = 1; i < count; ++i) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, nullptr, 0, nullptr, nullptr);
    std::string& word = words.emplace_back(static_cast<std::size_t>(size), '\0');
    WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, word.data(), size, nullptr, nullptr);
    word.pop_back();
  }
  LocalFree(wide);
  return words;
}

bool is_terminal(std::FILE* stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != 0;
}

std::size_t terminal_columns(std::FILE* stream) {
  CONSOLE_SCREEN_BUFFER_INFO screen;
  if (!GetConsoleScreenBufferInfo(handle_of(stream), &screen)) return usual_columns;
  return static_cast<std::size_t>(screen.srWindow.Right - screen.srWindow.Left + 1);
}

bool pipe_was_closed() { return errno == EPIPE || _doserrno == ERROR_NO_DATA; }

std::FILE* open_file(const std::filesystem::path& path, OpenMode mode) {
  if (mode != OpenMode::create_new) return _wfopen(path.c_str(), mode == OpenMode::read ? L"rb" : L"ab");
  // Shared for deleting, so that Ctrl-C can remove the file while it is open.
  HANDLE file = CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_DELETE, nullptr, CREATE_NEW, 0, nullptr);
  if (file != INVALID_HANDLE_VALUE) return _fdopen(_open_osfhandle(reinterpret_cast<intptr_t>(file), 0), "wb");
  const DWORD cause = GetLastError();
  errno = cause == ERROR_FILE_EXISTS ? EEXIST : cause == ERROR_PATH_NOT_FOUND ? ENOENT : EACCES;
  return nullptr;
}

bool is_writable(const std::filesystem::path& path) { return _waccess(path.c_str(), 2) == 0; }

// A new file inherits its access from its folder, as the old one did.
void copy_access(const std::filesystem::path& /*from*/, std::FILE* /*to*/) {}

bool sync_file(std::FILE* file) { return _commit(_fileno(file)) == 0; }

std::shared_ptr<const std::uint8_t> map_file(std::FILE* file, std::size_t size) {
  HANDLE mapping = CreateFileMappingW(handle_of(file), nullptr, PAGE_READONLY, 0, 0, nullptr);
  if (mapping == nullptr) return nullptr;
  const void* start = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, size);
  CloseHandle(mapping);
  if (start == nullptr) return nullptr;
  return {static_cast<const std::uint8_t*>(start), [](const std::uint8_t* view) { UnmapViewOfFile(view); }};
}

// Unlocking pages that are not locked takes them out of the working set.
void release_mapped(ByteView part) { VirtualUnlock(const_cast<std::uint8_t*>(part.data()), part.size()); }

// On Windows libarchive keeps names in UTF-16, whatever the locale.
Utf8Locale::Utf8Locale() = default;
Utf8Locale::~Utf8Locale() = default;

#else

namespace {

void clean_up_and_die(int signal) {
  for (const TemporarySlot& slot : temporary_slots) {
    if (slot.filled) unlink(slot.path.data());
  }
  if (line_needs_wiping) std::ignore = write(STDERR_FILENO, "\r\x1B[K", 4);
  // Dying of the signal itself tells a shell to stop its loop too.
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void prepare_process() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    if (std::signal(signal, clean_up_and_die) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  // Past a limit on file size, a write then fails as it does on a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
#ifdef __GLIBC__
  // By default each map's buffers go back to the system, and the next map pays for every page again.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  mallopt(M_TOP_PAD, 64 << 20);  // Only what is used of it takes memory.
  // Large pages save most page faults, which are a tenth of the time that reading a collection takes. A job on one
  // small map stays below them: clearing even one would take longer than the job.
  constexpr std::ptrdiff_t small_job = 4 << 20;
  char* const start = static_cast<char*>(sbrk(0)) + small_job;
  void* const volatile growth = std::malloc(1 << 20);
  std::free(growth);
  if (char* const end = static_cast<char*>(sbrk(0)); end > start) madvise(start, end - start, MADV_HUGEPAGE);
#endif
}

std::vector<std::string> arguments(int argc, char** argv) { return {argv + std::min(argc, 1), argv + argc}; }

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) == 1; }

std::size_t terminal_columns(std::FILE* stream) {
  winsize size{};
  return ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usual_columns;
}

bool pipe_was_closed() { return errno == EPIPE; }

std::FILE* open_file(const std::filesystem::path& path, OpenMode mode) {
  return std::fopen(path.c_str(), mode == OpenMode::read ? "rb" : mode == OpenMode::append ? "ab" : "wbx");
}

bool is_writable(const std::filesystem::path& path) { return access(path.c_str(), W_OK) == 0; }

void copy_access(const std::filesystem::path& from, std::FILE* to) {
  struct stat status{};
  if (stat(from.c_str(), &status) != 0) return;
  if (fchown(fileno(to), status.st_uid, status.st_gid) != 0) {
    std::ignore = fchown(fileno(to), static_cast<uid_t>(-1), status.st_gid);
  }
  fchmod(fileno(to), status.st_mode & 0777);
}

// Some file systems cannot sync at all, which is no failure of this write.
bool sync_file(std::FILE* file) { return fsync(fileno(file)) == 0 || errno == EINVAL; }

std::shared_ptr<const std::uint8_t> map_file(std::FILE* file, std::size_t size) {
  void* start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, fileno(file), 0);
  if (start == MAP_FAILED) return nullptr;
  return {static_cast<const std::uint8_t*>(start), [start, size](const std::uint8_t*) { munmap(start, size); }};
}

void release_mapped(ByteView part) {
  const std::size_t into_page = reinterpret_cast<std::uintptr_t>(part.data()) % sysconf(_SC_PAGESIZE);
  madvise(const_cast<std::uint8_t*>(part.data()) - into_page, part.size() + into_page, MADV_DONTNEED);
}

void* library_function(const char* library, const char* function) {
  void* const handle = dlopen(library, RTLD_LAZY);
  void* const address = handle != nullptr ? dlsym(handle, function) : nullptr;
  if (address == nullptr) throw Error(Fault::unsupported, fmt::format("a library cannot be loaded: {}", dlerror()));
  return address;
}

Utf8Locale::Utf8Locale() {
  static const auto utf8 = [] {
    locale_t locale = nullptr;
    for (const char* name : {"C.UTF-8", "en_US.UTF-8", "UTF-8"}) {
      if (locale == nullptr) locale = newlocale(LC_CTYPE_MASK, name, nullptr);
    }
    return locale;
  }();
  previous_ = uselocale(utf8);
}

Utf8Locale::~Utf8Locale() { uselocale(static_cast<locale_t>(previous_)); }

#endif

}  // namespace h3m::platform
