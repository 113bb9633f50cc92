#include "h3m/source/detail/files/platform.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <thread>
#include <tuple>

#include "h3m/error.hpp"

#ifdef _WIN32
#include "h3m/source/detail/files/windows_api.hpp"
#else
#include <dlfcn.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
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

/// The console belongs to the shell, which goes on using it.
UINT earlier_code_page = 0;
std::optional<DWORD> earlier_output_mode;
std::optional<DWORD> earlier_error_mode;

void restore_console() {
  if (earlier_code_page != 0) SetConsoleOutputCP(earlier_code_page);
  if (earlier_output_mode) SetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), *earlier_output_mode);
  if (earlier_error_mode) SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), *earlier_error_mode);
}

BOOL WINAPI clean_up_before_exit(DWORD /*event*/) {
  replacing_mutex.lock();  // Until the process ends.
  for (const TemporarySlot& slot : temporary_slots) {
    if (slot.filled) DeleteFileW(system_path(slot.path.data()).c_str());
  }
  if (line_needs_wiping) _write(2, "\r\x1B[K", 4);
  restore_console();
  return FALSE;
}

}  // namespace

void prepare_process() {
  for (std::FILE* stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
  earlier_output_mode = console_mode(stdout);
  earlier_error_mode = console_mode(stderr);
  for (std::FILE* stream : {stdout, stderr}) {
    if (const std::optional<DWORD> mode = console_mode(stream))
      SetConsoleMode(handle_of(stream), *mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
  }
  // A program whose output is redirected must not disturb another one in the same pipeline.
  if (earlier_output_mode || earlier_error_mode) {
    earlier_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
  }
  std::atexit([] {
    std::fflush(nullptr);
    restore_console();
  });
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

bool is_terminal(std::FILE* stream) { return console_mode(stream).has_value(); }

// The console of Windows 8 and the "legacy console" of Windows 10 refuse this mode.
bool has_escape_sequences(std::FILE* stream) {
  return (console_mode(stream).value_or(0) & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

std::size_t terminal_columns(std::FILE* stream) {
  CONSOLE_SCREEN_BUFFER_INFO screen;
  if (!GetConsoleScreenBufferInfo(handle_of(stream), &screen)) return usual_columns;
  return static_cast<std::size_t>(screen.srWindow.Right - screen.srWindow.Left + 1);
}

bool pipe_was_closed() { return errno == EPIPE || _doserrno == ERROR_NO_DATA; }

std::FILE* open_file(const std::filesystem::path& path, OpenMode mode) {
  const bool reads = mode == OpenMode::read;
  // Shared for deleting, so that Ctrl-C can remove a new file while it is open, and an editor can replace its map.
  const DWORD sharing = FILE_SHARE_DELETE | (mode == OpenMode::create_new ? 0 : FILE_SHARE_READ | FILE_SHARE_WRITE);
  HANDLE file = CreateFileW(system_path(path).c_str(), reads ? GENERIC_READ : GENERIC_WRITE, sharing, nullptr,
                            mode == OpenMode::create_new ? CREATE_NEW : OPEN_EXISTING, 0, nullptr);
  if (file == INVALID_HANDLE_VALUE) {
    const std::error_code cause = last_error();
    std::error_code unknown;
    const bool is_folder = std::filesystem::is_directory(path, unknown);
    errno = is_folder ? EISDIR : cause.value();
    return nullptr;
  }
  return _fdopen(_open_osfhandle(reinterpret_cast<intptr_t>(file), reads ? _O_RDONLY : 0), reads ? "rb" : "wb");
}

unsigned thread_limit() { return UINT_MAX; }

bool sync_file(std::FILE* file) { return _commit(_fileno(file)) == 0; }

// The C library of Windows has no such locale.
Utf8Locale::Utf8Locale() = default;
Utf8Locale::~Utf8Locale() = default;

#else

namespace {

constexpr rlim_t mebibyte = 1 << 20;

rlim_t limit_on(decltype(RLIMIT_AS) resource) {
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(resource, &limit);
  return limit.rlim_cur;
}

rlim_t memory_limit() { return std::min(limit_on(RLIMIT_AS), limit_on(RLIMIT_DATA)); }

void clean_up_and_die(int signal) {
  for (const TemporarySlot& slot : temporary_slots) {
    if (slot.filled) unlink(slot.path.data());
  }
  if (line_needs_wiping) std::ignore = write(STDERR_FILENO, "\r\x1B[K", 4);
  // A shell stops its loop only if the signal itself ends the process.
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
  // By default each map's buffers go back to the system, and the next map pays for every page again. Keeping
  // them saves 6 to 9% of the time for a collection.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  // Only what is used of this reserve takes memory, but all of it counts against a limit.
  if (memory_limit() < 512 * mebibyte) return;
  mallopt(M_TOP_PAD, 64 << 20);
  // Large pages avoid most page faults, which saves about 10% of `h3mroundtrip` on a collection. A job on one small map
  // stays below them: clearing even one would take longer than the job.
  constexpr std::ptrdiff_t small_job = 4 << 20;
  char* const start = static_cast<char*>(sbrk(0)) + small_job;
  void* const volatile growth = std::malloc(1 << 20);
  std::free(growth);
  if (char* const end = static_cast<char*>(sbrk(0)); end > start) madvise(start, end - start, MADV_HUGEPAGE);
#endif
}

std::vector<std::string> arguments(int argc, char** argv) { return {argv + std::min(argc, 1), argv + argc}; }

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) == 1; }

bool has_escape_sequences(std::FILE* stream) { return is_terminal(stream); }

std::size_t terminal_columns(std::FILE* stream) {
  winsize size{};
  return ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usual_columns;
}

bool pipe_was_closed() { return errno == EPIPE; }

std::FILE* open_file(const std::filesystem::path& path, OpenMode mode) {
  return std::fopen(path.c_str(), mode == OpenMode::read ? "rb" : mode == OpenMode::append ? "ab" : "wbx");
}

unsigned thread_limit() {
  const auto room = [](rlim_t limit, rlim_t reserved, rlim_t each) {
    return (limit - std::min(limit, reserved)) / each;
  };
  // A thread takes addresses for its stack, and glibc takes 128 MiB of them to give it a heap.
  const rlim_t stack = limit_on(RLIMIT_STACK) == RLIM_INFINITY ? 8 * mebibyte : limit_on(RLIMIT_STACK);
  const rlim_t by_memory = room(memory_limit(), 384 * mebibyte, stack + 128 * mebibyte);
  const rlim_t by_files = room(limit_on(RLIMIT_NOFILE), 16, 2);
  return static_cast<unsigned>(std::min<rlim_t>({by_memory, by_files, UINT_MAX}));
}

// Some file systems cannot sync at all, which is no failure of this write.
bool sync_file(std::FILE* file) { return fsync(fileno(file)) == 0 || errno == EINVAL; }

void* library_function(const char* library, const char* function) {
  void* const handle = dlopen(library, RTLD_LAZY);
  void* const address = handle != nullptr ? dlsym(handle, function) : nullptr;
  if (address == nullptr) throw Error::of_system(fmt::format("a library cannot be loaded: {}", dlerror()));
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
