#include "cli/context.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/files/system_error.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::cli {
namespace {

using namespace std::chrono_literals;

/// A job that is done sooner shows no bar at all.
constexpr auto first_progress_after = 300ms;
constexpr auto progress_interval = 100ms;

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool takes_escape_sequences(std::FILE* stream) {
  return platform::has_escape_sequences(stream) && environment("TERM") != "dumb";
}

[[noreturn]] void fail_to_print() {
  if (platform::pipe_was_closed()) throw OutputClosed();
  throw Error("cannot write to standard output: " + detail::describe_errno());
}

std::string progress_line(double share, std::size_t files, std::size_t columns) {
  constexpr std::size_t width = 30;
  const auto filled = static_cast<std::size_t>(std::clamp(share, 0.0, 1.0) * width);
  const std::string line = fmt::format("{:3}% [{}{}] {}", static_cast<int>(share * 100), std::string(filled, '#'),
                                       std::string(width - filled, '.'), counted(files, "file"));
  return line.substr(0, columns - 1);
}

}  // namespace

Context::Context(std::string program, CommonOptions options)
    : program_(std::move(program)),
      options_(options),
      output_is_terminal_(platform::is_terminal(stdout)),
      next_progress_(std::chrono::steady_clock::now() + first_progress_after) {}

Context::~Context() { hide_progress(); }

unsigned Context::jobs() const {
  return options_.jobs > 0 ? static_cast<unsigned>(options_.jobs) : platform::core_count();
}

std::size_t Context::terminal_columns() const { return platform::terminal_columns(stdout); }

bool Context::has_color(std::FILE* stream) const {
  if (options_.color != ColorMode::automatic) return options_.color == ColorMode::always;
  return environment("NO_COLOR").empty() && takes_escape_sequences(stream);
}

void Context::print(std::string_view text) {
  if (text.empty()) return;
  if (output_is_terminal_) hide_progress();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) fail_to_print();
  if (output_is_terminal_) flush();
}

void Context::flush() {
  if (std::fflush(stdout) != 0) fail_to_print();
}

void Context::note(std::string_view line) {
  if (line.ends_with('\n')) line.remove_suffix(1);
  write_error_stream(printable_lines(line) + '\n');
}

void Context::report(std::string_view path, std::string_view message) {
  const bool color = has_color(stderr);
  write_error_stream(fmt::format("{}: {} {}\n", styled(printable(path), Style::bold, color),
                                 styled("error:", Style::red, color), printable_lines(message)));
}

void Context::write_error_stream(std::string_view text) {
  hide_progress();
  // Keeps the order where both streams go to one place. After a failure, which this may be reporting, it is no use.
  if (std::ferror(stdout) == 0) flush();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

WalkOptions Context::walk_options() {
  WalkOptions walk{.jobs = jobs(), .encoding = options_.encoding};
  walk.on_archive_without_maps = [this](const DiskFile& archive) {
    note(fmt::format("{}: the archive holds no maps", printable(archive.path)));
    archives_without_maps_.insert(archive.path);
  };
  if (takes_escape_sequences(stderr)) {
    walk.on_progress = [this](double share, std::size_t files) { show_progress(share, files); };
  }
  return walk;
}

ExitCode Context::finish(const WalkSummary& summary) {
  hide_progress();
  for (const Error& error : summary.missing) report(error.what());
  for (const std::string& path : summary.without_maps) {
    if (!archives_without_maps_.contains(path)) report(fmt::format("no maps found in {}", path));
  }
  const bool found_nothing = summary.files + summary.skipped == 0 && !summary.without_maps.empty();
  if (!summary.missing.empty() || found_nothing) return ExitCode::failure;
  return summary.unreadable > 0 || !summary.without_maps.empty() ? ExitCode::findings : ExitCode::clean;
}

void Context::show_progress(double share, std::size_t files) {
  const auto now = std::chrono::steady_clock::now();
  if (now < next_progress_) return;
  next_progress_ = now + progress_interval;
  progress_shown_ = true;
  platform::wipe_line_on_interrupt(true);
  std::fputs(fmt::format("\r{}\x1B[K", progress_line(share, files, platform::terminal_columns(stderr))).c_str(),
             stderr);
}

void Context::hide_progress() {
  if (!std::exchange(progress_shown_, false)) return;
  std::fputs("\r\x1B[K", stderr);
  platform::wipe_line_on_interrupt(false);
}

}  // namespace h3m::cli
