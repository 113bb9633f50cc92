#include "cli/output.hpp"

#include <fmt/format.h>

#include "h3m/game/game_archive.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/input.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::cli {
namespace {

bool is_stored_in(const std::string& input, const std::filesystem::path& file) {
  try {
    std::error_code unknown;
    return std::filesystem::equivalent(locate(input).on_disk, file, unknown);
  } catch (const Error&) {
    return false;  // A missing input is reported when it is read.
  }
}

bool is_document(FileKind kind) { return kind == FileKind::map || kind == FileKind::campaign; }

/// A forgotten name after -o, as in `h3mlint -o *.h3m`, must not destroy a map.
void refuse_to_replace_other_kind(const std::filesystem::path& file, FileKind kind) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(file, unknown)) return;
  const Content content = open_input(to_utf8(file)).content;
  Identity present = identify(content.bytes());
  if (present.kind == FileKind::other && game_archive_kind(content.bytes())) {
    present = {FileKind::game_archive, "an archive of the game"};
  }
  if (present.kind == FileKind::other || (is_document(present.kind) && is_document(kind))) return;
  throw Error(
      fmt::format("{} is {}, and the result is not; write to another file", shown_path(file), present.description));
}

}  // namespace

Output::Output(Context& context, const std::filesystem::path& path, FileKind kind) : context_(context) {
  if (path.empty() || path == "-") return;
  refuse_to_replace_other_kind(path, kind);
  file_.emplace(path);
}

bool Output::color() const { return file_ ? context_.color_mode() == ColorMode::always : context_.color(); }

void Output::write(std::string_view text) {
  if (file_) {
    file_->write(text);
  } else {
    context_.print(text);
  }
}

void Output::write(ByteView bytes) {
  if (is_terminal()) throw UsageError("the result is binary; name a file with -o, or redirect it");
  write(as_chars(bytes));
}

void Output::commit() {
  if (file_) {
    file_->commit();
  } else {
    context_.flush();
  }
}

ExitCode Output::finish(const WalkSummary& summary) {
  const ExitCode code = context_.finish(summary);
  if (code != ExitCode::failure || summary.files > 0) commit();
  return code;
}

void add_output_option(Command& command, std::filesystem::path& path) {
  command.option("-o,--output", "FILE", path, "Write here, not to standard output");
}

void write_output(Context& context, const std::filesystem::path& path, std::string_view text) {
  Output output(context, path);
  output.write(text);
  output.commit();
}

void write_output(Context& context, const std::filesystem::path& path, ByteView bytes) {
  Output output(context, path, identify(bytes).kind);
  output.write(bytes);
  output.commit();
}

void refuse_to_overwrite(const std::filesystem::path& output, std::span<const std::string> inputs) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(output, unknown)) return;
  for (const std::string& input : inputs) {
    if (is_stored_in(input, output))
      throw Error(fmt::format("{} is an input; write to another file", shown_path(output)));
  }
}

void refuse_to_overwrite_container(const std::filesystem::path& output, const std::string& input) {
  if (!locate(input).inner.empty()) refuse_to_overwrite(output, {&input, 1});
}

}  // namespace h3m::cli
