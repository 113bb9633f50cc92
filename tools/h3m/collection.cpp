#include "h3m/collection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "cli/command.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/detail/walk/file_scanner.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::verbs {
namespace {

std::filesystem::path real_path_of(const std::filesystem::path& path) {
  std::error_code unknown;
  const std::filesystem::path real = platform::real_path(path, unknown);
  return real.has_filename() ? real : real.parent_path();
}

bool lies_below(const std::filesystem::path& path, const std::filesystem::path& folder) {
  const auto [in_folder, in_path] = std::mismatch(folder.begin(), folder.end(), path.begin(), path.end());
  return !folder.empty() && in_folder == folder.end() && in_path != path.end();
}

MemberName member_name(std::string_view path, const RelativeNames& names, std::span<const std::string> paths) {
  MemberName name{.stem = safe_relative_path(names.stem_of(path)), .extension = to_utf8(to_path(path).extension())};
  name.unique_stem = name.stem;
  name.is_named = std::ranges::find(paths, path) != paths.end();
  return name;
}

/// The dots in a stem are no extension, so it is claimed with one.
std::string claim_stem(OutputNames& stems, const std::string& stem) {
  const std::string claimed = stems.claim(stem + ".x");
  return claimed.substr(0, claimed.size() - 2);
}

}  // namespace

RelativeNames::RelativeNames(std::span<const std::string> paths) {
  folders_.reserve(paths.size());
  for (const std::string& path : paths) folders_.push_back(shown_path(to_path(path) / ""));
}

std::string RelativeNames::stem_of(std::string_view path) const {
  std::size_t start = path.substr(0, path.find(inside)).rfind('/') + 1;
  for (const std::string& folder : folders_) {
    if (path.starts_with(folder)) start = std::min(start, folder.size());
  }
  std::string stem;
  for (std::string_view rest = path.substr(start); !rest.empty();) {
    const std::string_view file = rest.substr(0, rest.find(inside));
    rest.remove_prefix(std::min(file.size() + inside.size(), rest.size()));
    stem += to_utf8(to_path(file).replace_extension()) + (rest.empty() ? "" : "/");
  }
  return stem;
}

bool holds_many_files(const std::string& path) {
  const Location location = locate(path);
  std::error_code unknown;
  // A pipe can be read only once.
  if (location.on_disk == "-") return false;
  if (!std::filesystem::is_regular_file(location.on_disk, unknown))
    return std::filesystem::is_directory(location.on_disk, unknown);
  detail::FileScanner scanner({.file = detail::describe_disk_file(location.on_disk), .inner = location.inner});
  return scanner.next() && scanner.next();
}

bool names_a_folder(const std::filesystem::path& output) {
  std::error_code unknown;
  return !output.empty() && output != "-" && (!output.has_filename() || std::filesystem::is_directory(output, unknown));
}

bool is_collection(std::span<const std::string> paths, const std::filesystem::path& output) {
  return paths.size() > 1 || names_a_folder(output) || holds_many_files(paths.front());
}

MemberName name_of_named_file(std::string_view path) {
  const std::string given(path);
  return member_name(path, RelativeNames({}), {&given, 1});
}

void Collection::set_output_folder(const std::filesystem::path& folder) {
  if (folder.empty() || folder == "-") throw cli::UsageError("several maps need a folder after -o");
  std::error_code unknown;
  if (std::filesystem::exists(folder, unknown) && !std::filesystem::is_directory(folder, unknown))
    throw cli::UsageError(fmt::format("several maps need a folder after -o, and {} is a file", shown_path(folder)));
  output_ = folder;
  const std::filesystem::path real = real_path_of(folder);
  const auto holds_output = [&](const std::string& path) { return lies_below(real, real_path_of(to_path(path))); };
  if (std::ranges::any_of(paths_, holds_output)) output_inside_input_ = real;
}

bool Collection::lies_in_output(const DiskFile& file) const {
  return lies_below(real_path_of(to_path(file.native)), output_inside_input_);
}

cli::ExitCode Collection::for_each(const Work& work) {
  struct Started {
    InputFile file;
    MemberName name;
    Continuation rest;
  };
  const auto attempt = [&](const InputFile& file, const MemberName& name) -> Continuation {
    try {
      if (file.error) throw Error(*file.error);
      return work(file, name);
    } catch (const Error& error) {
      return [error] { throw Error(error); };
    }
  };
  const RelativeNames names(paths_);
  const auto start = [&](const InputFile& file) {
    const MemberName name = member_name(file.path, names, paths_);
    return Started{file, name, attempt(file, name)};
  };
  OutputNames stems;
  const auto finish = [&](Started&& started) {
    // Only now is it known whether an earlier file has the stem. That is rare, so the work is simply done again.
    started.name.unique_stem = claim_stem(stems, started.name.stem);
    if (started.name.unique_stem != started.name.stem) started.rest = attempt(started.file, started.name);
    try {
      started.rest();
    } catch (const Error& error) {
      report(started.file.path, error);
    }
  };

  WalkOptions options = context_.walk_options();
  if (!output_inside_input_.empty()) options.skip = [this](const DiskFile& file) { return lies_in_output(file); };
  WalkSummary summary = for_each_file(paths_, options, start, finish);
  summary.unreadable = failures_;
  if (summary.skipped > 0) {
    context_.note(fmt::format("{} in {} not read, because that is the output folder", counted(summary.skipped, "file"),
                              printable(shown_path(output_))));
  }
  const cli::ExitCode code = context_.finish(summary);
  const bool did_nothing = !output_.empty() && failures_ == summary.files;
  return did_nothing ? cli::ExitCode::failure : code;
}

void Collection::report(const std::string& path, const Error& error) {
  ++failures_;
  std::string_view message = error.what();
  if (message.starts_with(path + ": ")) message.remove_prefix(path.size() + 2);
  context_.report(path, message);
  if (on_failure) on_failure(path, std::string(message));
}

void Collection::write(const std::string& source, const std::string& name, ByteView content,
                       const std::function<bool(const std::filesystem::path&)>& may_replace) {
  const std::string claimed = output_names_.claim(name);
  if (safe_relative_path(claimed) != claimed) throw Error("its name is too long to be told from an earlier one");
  const std::filesystem::path path = output_ / to_path(claimed);
  if (claimed != safe_relative_path(name)) {
    context_.note(printable(
        fmt::format("{}: warning: an earlier file has the same name, so this one is {}", source, shown_path(path))));
  }
  std::error_code unknown;
  const bool exists = std::filesystem::is_regular_file(path, unknown);
  if (!exists || !std::ranges::equal(read_file(path), content)) {
    if (exists && !may_replace(path)) {
      kept_a_file_ = true;
      throw Error(fmt::format("{} exists already, and is kept", shown_path(path)));
    }
    if (!folder_) folder_.emplace(output_, IfExists::replace);
    folder_->write(claimed, content);
  }
  ++written_;
}

std::string Collection::written_summary(std::string_view noun) const {
  return fmt::format("{} written to {}{}", counted(written_, noun), printable(shown_path(output_)),
                     kept_a_file_ ? "; --force replaces existing files" : "");
}

}  // namespace h3m::verbs
