#include "cli/output.hpp"

#include <fmt/core.h>

#include "cli/command.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::cli {
namespace {

bool lies_at(const std::string& input, const std::filesystem::path& file) {
  try {
    std::error_code unknown;
    return std::filesystem::equivalent(locate(input).on_disk, file, unknown);
  } catch (const Error&) {
    return false;  // A missing input is reported when it is read.
  }
}

}  // namespace

Output::Output(Context& context, const std::filesystem::path& path, IfExists if_exists) : context_(context) {
  if (!path.empty() && path != "-") file_.emplace(path, if_exists);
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
  if (!file_ && context_.is_terminal()) throw UsageError("the result is binary; name a file with -o, or redirect it");
  write(as_chars(bytes));
}

void Output::commit() {
  if (file_) {
    file_->commit();
  } else {
    context_.flush();
  }
}

void write_output(Context& context, const std::filesystem::path& path, std::string_view text) {
  Output output(context, path);
  output.write(text);
  output.commit();
}

void write_output(Context& context, const std::filesystem::path& path, ByteView bytes) {
  Output output(context, path);
  output.write(bytes);
  output.commit();
}

void refuse_to_overwrite(const std::filesystem::path& output, std::span<const std::string> inputs) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(output, unknown)) return;
  for (const std::string& input : inputs) {
    if (lies_at(input, output)) throw Error(fmt::format("{} is an input; write to another file", shown_path(output)));
  }
}

}  // namespace h3m::cli
