#include "h3m/source/detail/files/child_process.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <cstdlib>

#include "h3m/limits.hpp"
#include "h3m/source/detail/files/windows_api.hpp"
#include "h3m/source/paths.hpp"

#ifndef _WIN32
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace h3m::platform {
namespace {

constexpr std::size_t pipe_chunk_bytes = 1 << 16;

#ifdef _WIN32

using PipeEnd = HANDLE;
using ProcessId = HANDLE;

bool open_pipe(PipeEnd& reader, PipeEnd& writer) { return CreatePipe(&reader, &writer, nullptr, 0) != 0; }
void close_pipe_end(PipeEnd end) { CloseHandle(end); }

std::size_t read_some(PipeEnd reader, std::uint8_t* to, std::size_t size) {
  DWORD done = 0;
  return ReadFile(reader, to, static_cast<DWORD>(size), &done, nullptr) != 0 ? done : 0;
}

std::size_t write_some(PipeEnd writer, ByteView bytes) {
  DWORD done = 0;
  return WriteFile(writer, bytes.data(), static_cast<DWORD>(bytes.size()), &done, nullptr) != 0 ? done : 0;
}

/// By the rules of the C runtime: backslashes are special only before a quote.
std::wstring command_line_of(const std::vector<std::string>& command) {
  std::string line;
  for (const std::string& word : command) {
    line += line.empty() ? "\"" : " \"";
    std::size_t backslashes = 0;
    for (const char letter : word) {
      if (letter == '"') line.append(backslashes + 1, '\\');
      backslashes = letter == '\\' ? backslashes + 1 : 0;
      line += letter;
    }
    line.append(backslashes, '\\').append("\"");
  }
  std::wstring wide(line.size(), L'\0');
  const auto size = static_cast<int>(line.size());
  wide.resize(static_cast<std::size_t>(MultiByteToWideChar(CP_UTF8, 0, line.data(), size, wide.data(), size)));
  return wide;
}

std::optional<ProcessId> start_process(const std::vector<std::string>& command, PipeEnd input, PipeEnd output,
                                       ErrorStream errors) {
  // By itself Windows would look in the current folder first, where a cloned repository may have put a git.exe.
  const wchar_t* folders = _wgetenv(L"PATH");
  std::array<wchar_t, 4096> program{};
  if (folders == nullptr) return std::nullopt;
  const DWORD length = SearchPathW(folders, to_path(command.front()).c_str(), L".exe",
                                   static_cast<DWORD>(program.size()), program.data(), nullptr);
  if (length == 0 || length >= program.size()) return std::nullopt;

  const bool discards = errors == ErrorStream::discard;
  STARTUPINFOW start{};
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES;
  start.hStdInput = input;
  start.hStdOutput = output;
  start.hStdError = discards ? CreateFileW(L"NUL", GENERIC_WRITE, FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0, nullptr)
                             : GetStdHandle(STD_ERROR_HANDLE);
  for (HANDLE handle : {input, output, start.hStdError})
    SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  std::wstring line = command_line_of(command);
  PROCESS_INFORMATION process{};
  const bool started =
      CreateProcessW(program.data(), line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start, &process) != 0;
  if (discards) CloseHandle(start.hStdError);
  if (!started) return std::nullopt;
  CloseHandle(process.hThread);
  return process.hProcess;
}

bool ends_well(ProcessId process) {
  DWORD code = 1;
  WaitForSingleObject(process, INFINITE);
  GetExitCodeProcess(process, &code);
  CloseHandle(process);
  return code == 0;
}

#else

using PipeEnd = int;
using ProcessId = pid_t;

bool open_pipe(PipeEnd& reader, PipeEnd& writer) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) return false;
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  reader = ends[0];
  writer = ends[1];
  return true;
}

void close_pipe_end(PipeEnd end) { close(end); }

/// 0 for a failure.
template <class Call>
std::size_t without_interruption(const Call& call) {
  ssize_t result = call();
  while (result < 0 && errno == EINTR) result = call();
  return static_cast<std::size_t>(std::max<ssize_t>(result, 0));
}

std::size_t read_some(PipeEnd reader, std::uint8_t* to, std::size_t size) {
  return without_interruption([&] { return read(reader, to, size); });
}

std::size_t write_some(PipeEnd writer, ByteView bytes) {
  // A program that ends without reading must not end this one.
  const auto handler = std::signal(SIGPIPE, SIG_IGN);
  const std::size_t done = without_interruption([&] { return write(writer, bytes.data(), bytes.size()); });
  std::signal(SIGPIPE, handler);
  return done;
}

std::optional<ProcessId> start_process(std::vector<std::string> command, PipeEnd input, PipeEnd output,
                                       ErrorStream errors) {
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  if (errors == ErrorStream::discard)
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t process = 0;
  const int failure = posix_spawnp(&process, words.front(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return failure == 0 ? std::optional(process) : std::nullopt;
}

bool ends_well(ProcessId process) {
  int status = 0;
  return without_interruption([&] { return waitpid(process, &status, 0); }) != 0 && status == 0;
}

#endif

/// False if not all was taken.
bool write_to_pipe(PipeEnd writer, ByteView bytes) {
  while (!bytes.empty()) {
    const std::size_t done = write_some(writer, bytes.first(std::min(bytes.size(), pipe_chunk_bytes)));
    if (done == 0) return false;
    bytes = bytes.subspan(done);
  }
  return true;
}

/// Stops soon after the limit.
Bytes read_from_pipe(PipeEnd reader) {
  Bytes bytes;
  for (std::size_t done = 1; done != 0 && bytes.size() <= limits::file_bytes;) {
    const std::size_t size = bytes.size();
    bytes.resize(size + pipe_chunk_bytes);
    done = read_some(reader, &bytes[size], pipe_chunk_bytes);
    bytes.resize(size + done);
  }
  return bytes;
}

/// Closes the ends that are still open.
struct Pipe {
  Pipe() {
    PipeEnd read_end{};
    PipeEnd write_end{};
    if (!open_pipe(read_end, write_end)) return;
    reader = read_end;
    writer = write_end;
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    close_end(reader);
    close_end(writer);
  }

  static void close_end(std::optional<PipeEnd>& end) {
    if (end) close_pipe_end(*end);
    end.reset();
  }

  std::optional<PipeEnd> reader;
  std::optional<PipeEnd> writer;
};

}  // namespace

std::optional<Bytes> run_program(const std::vector<std::string>& command, ByteView input, ErrorStream errors) {
  Pipe to_child;
  Pipe from_child;
  if (!to_child.reader || !to_child.writer || !from_child.reader || !from_child.writer) return std::nullopt;
  const std::optional<ProcessId> process = start_process(command, *to_child.reader, *from_child.writer, errors);
  if (!process) return std::nullopt;
  Pipe::close_end(to_child.reader);
  Pipe::close_end(from_child.writer);
  const bool took_all = write_to_pipe(*to_child.writer, input);
  Pipe::close_end(to_child.writer);
  Bytes output = read_from_pipe(*from_child.reader);
  Pipe::close_end(from_child.reader);
  if (!ends_well(*process) || !took_all || output.size() > limits::file_bytes) return std::nullopt;
  return output;
}

}  // namespace h3m::platform
