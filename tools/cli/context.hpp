#pragma once

#include <chrono>
#include <cstdio>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "cli/exit_code.hpp"
#include "h3m/source/walk.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m::cli {

enum class ColorMode { automatic, always, never };

/// The values of the options that every command has.
struct CommonOptions {
  int jobs = 0;  ///< 0 for all cores.
  std::optional<Encoding> encoding;
  ColorMode color = ColorMode::automatic;
};

/// Thrown when the reader of standard output has gone. The command ends without a message.
struct OutputClosed {};

/// The common options and the two standard streams of a running command. For the main thread only.
///
///     const WalkSummary summary = for_each_file(paths, context.walk_options(), work, take);
///     return context.finish(summary);
class Context {
 public:
  Context(std::string program, CommonOptions options);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  [[nodiscard]] std::optional<Encoding> encoding() const { return options_.encoding; }

  /// At least 1.
  [[nodiscard]] unsigned jobs() const;

  [[nodiscard]] ColorMode color_mode() const { return options_.color; }

  /// Whether standard output should have colours.
  [[nodiscard]] bool color() const { return has_color(stdout); }

  /// Whether standard output is a terminal, and how wide.
  [[nodiscard]] bool is_terminal() const { return output_is_terminal_; }
  [[nodiscard]] std::size_t terminal_columns() const;

  /// Results, to standard output, byte for byte. Throws if they cannot be written.
  void print(std::string_view text);
  void flush();

  /// A line for standard error, such as a summary. Control characters in it are spelled out.
  void note(std::string_view line);

  /// "PATH: error: MESSAGE" on standard error, for a file that a batch cannot read.
  void report(std::string_view path, std::string_view message);

  /// "PROGRAM: error: MESSAGE" on standard error.
  void report(std::string_view message) { report(program_, message); }

  /// For a batch: the common options, a progress bar on a terminal, and a note for each archive without maps.
  WalkOptions walk_options();

  /// After a batch: reports the paths that are missing or hold no maps, and gives the exit code.
  ExitCode finish(const WalkSummary& summary);

 private:
  [[nodiscard]] bool has_color(std::FILE* stream) const;
  void write_error_stream(std::string_view text);
  void show_progress(double share, std::size_t files);
  void hide_progress();

  std::string program_;
  CommonOptions options_;
  bool output_is_terminal_;
  bool progress_shown_ = false;
  std::chrono::steady_clock::time_point next_progress_;
  std::set<std::string> archives_without_maps_;
};

}  // namespace h3m::cli
