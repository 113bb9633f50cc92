// Files that are mapped into memory.
#include <cstdint>

#include "h3m/source/detail/files/platform.hpp"

#ifdef _WIN32
#include "h3m/source/detail/files/windows_api.hpp"

namespace h3m::platform {

std::shared_ptr<const std::uint8_t> map_file(std::FILE* file, std::size_t size) {
  HANDLE mapping = CreateFileMappingW(handle_of(file), nullptr, PAGE_READONLY, 0, 0, nullptr);
  if (mapping == nullptr) return nullptr;
  const void* start = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, size);
  CloseHandle(mapping);
  if (start == nullptr) return nullptr;
  return {static_cast<const std::uint8_t*>(start), [](const std::uint8_t* view) { UnmapViewOfFile(view); }};
}

// Windows refuses to shorten a file that is mapped, or to copy another file over it.
bool mapped_file_changed(const std::uint8_t* /*start*/) { return false; }

// Unlocking pages that are not locked takes them out of the working set.
void release_mapped(ByteView part) { VirtualUnlock(const_cast<std::uint8_t*>(part.data()), part.size()); }

}  // namespace h3m::platform

#elif defined(__EMSCRIPTEN__)
#include <algorithm>
#include <cstdlib>

#include "h3m/error.hpp"
#include "h3m/limits.hpp"

namespace h3m::platform {

// A browser maps nothing, so this is a copy.
std::shared_ptr<const std::uint8_t> map_file(std::FILE* file, std::size_t size) {
  const std::shared_ptr<std::uint8_t> copy(static_cast<std::uint8_t*>(std::malloc(size)), std::free);
  if (!copy) throw Error::of_system("the file is too large for a browser; if it is an archive, unpack it first");
  // The browser makes its own copy of each piece.
  for (std::size_t done = 0; done < size;) {
    const std::size_t piece = std::fread(copy.get() + done, 1, std::min(size - done, 16 * limits::mebibyte), file);
    if (piece == 0) return nullptr;
    done += piece;
  }
  return copy;
}

bool mapped_file_changed(const std::uint8_t* /*start*/) { return false; }

void release_mapped(ByteView /*part*/) {}

}  // namespace h3m::platform

#else
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <tuple>

namespace h3m::platform {
namespace {

/// The size of a file, and the time of its last change.
using FileVersion = std::tuple<off_t, time_t, long>;

FileVersion version_of(int descriptor) {
  struct stat status{};
  fstat(descriptor, &status);
#ifdef __APPLE__
  return {status.st_size, status.st_mtimespec.tv_sec, status.st_mtimespec.tv_nsec};
#else
  return {status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
#endif
}

/// A signal handler can neither lock nor allocate, so it finds the mappings in fixed slots.
struct MappingSlot {
  std::atomic<bool> taken;
  std::atomic<void*> start;
  std::atomic<std::size_t> size;
  std::atomic<bool> lost;
  int descriptor;
  FileVersion version;
};

std::array<MappingSlot, 2048> mapping_slots;
struct sigaction earlier_bus_error_action;

/// Reading a page that the file no longer has raises SIGBUS. The reader then gets zeros, until it asks
/// `mapped_file_changed`.
void on_bus_error(int signal, siginfo_t* info, void* /*context*/) {
  const auto address = reinterpret_cast<std::uintptr_t>(info->si_addr);
  for (MappingSlot& slot : mapping_slots) {
    void* const start = slot.start;
    if (start == nullptr || address - reinterpret_cast<std::uintptr_t>(start) >= slot.size) continue;
    slot.lost = true;
    if (mmap(start, slot.size, PROT_READ, MAP_FIXED | MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED) return;
  }
  // It is not ours. A real fault comes again by itself, and a signal that was sent does not.
  sigaction(signal, &earlier_bus_error_action, nullptr);
  if (info->si_code <= 0) std::raise(signal);
}

bool catch_bus_errors() {
  struct sigaction action{};
  action.sa_sigaction = on_bus_error;
  action.sa_flags = SA_SIGINFO;
  return sigaction(SIGBUS, &action, &earlier_bus_error_action) == 0;
}

void free_slot(MappingSlot& slot) {
  if (void* const start = slot.start.exchange(nullptr)) munmap(start, slot.size);
  if (slot.descriptor >= 0) close(slot.descriptor);
  slot.taken = false;
}

}  // namespace

std::shared_ptr<const std::uint8_t> map_file(std::FILE* file, std::size_t size) {
  [[maybe_unused]] static const bool catches = catch_bus_errors();
  for (MappingSlot& slot : mapping_slots) {
    if (slot.taken.exchange(true)) continue;
    slot.descriptor = fcntl(fileno(file), F_DUPFD_CLOEXEC, 0);
    slot.version = version_of(fileno(file));
    slot.size = size;
    slot.lost = false;
    void* const start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, slot.descriptor, 0);
    if (start == MAP_FAILED) {
      free_slot(slot);
      break;
    }
    slot.start = start;
    return {static_cast<const std::uint8_t*>(start), [&slot](const std::uint8_t*) { free_slot(slot); }};
  }
  return nullptr;
}

bool mapped_file_changed(const std::uint8_t* start) {
  return std::ranges::any_of(mapping_slots, [&](const MappingSlot& slot) {
    return slot.start == start && (slot.lost || version_of(slot.descriptor) != slot.version);
  });
}

void release_mapped(ByteView part) {
  const std::size_t into_page = reinterpret_cast<std::uintptr_t>(part.data()) % sysconf(_SC_PAGESIZE);
  madvise(const_cast<std::uint8_t*>(part.data()) - into_page, part.size() + into_page, MADV_DONTNEED);
}

}  // namespace h3m::platform

#endif
