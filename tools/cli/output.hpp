#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "cli/command.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/source/detail/files/file_writer.hpp"

namespace h3m::cli {

/// Where a result goes: standard output if the path is empty or "-", else a file that appears only on `commit`.
class Output {
 public:
  /// Throws if the file is an archive, or if it is a map or a campaign and the result, of this `kind`, is neither.
  Output(Context& context, const std::filesystem::path& path, FileKind kind = FileKind::other);

  [[nodiscard]] bool is_file() const { return file_.has_value(); }

  [[nodiscard]] bool is_terminal() const { return !file_ && context_.is_terminal(); }

  /// A file has colours only with --color always.
  [[nodiscard]] bool color() const;

  void write(std::string_view text);

  /// Refuses a terminal, which binary data would garble.
  void write(ByteView bytes);

  void commit();

  /// Ends a batch as `Context::finish` does, and commits unless the walk failed without coming to any file.
  ExitCode finish(const WalkSummary& summary);

 private:
  Context& context_;
  std::optional<FileWriter> file_;
};

/// Adds -o to a command whose results go to standard output without it.
void add_output_option(Command& command, std::filesystem::path& path);

/// Writes a whole result through an `Output`.
void write_output(Context& context, const std::filesystem::path& path, std::string_view text);
void write_output(Context& context, const std::filesystem::path& path, ByteView bytes);

/// Throws if writing to `output` would destroy one of the inputs, whatever it holds, or the archive that it lies in.
void refuse_to_overwrite(const std::filesystem::path& output, std::span<const std::string> inputs);

/// For an edited map, which may replace its input, but not the campaign or archive that holds the input.
void refuse_to_overwrite_container(const std::filesystem::path& output, const std::string& input);

}  // namespace h3m::cli
