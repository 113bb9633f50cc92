#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/context.hpp"
#include "h3m/source/detail/files/output_folder.hpp"

/// For the verbs that make a file for each map or campaign of a collection.
namespace h3m::verbs {

/// Tells where a file lies below the folders among the paths.
class RelativeNames {
 public:
  explicit RelativeNames(std::span<const std::string> paths);

  /// Without extensions: "old/pack/a" for "maps/old/pack.zip!/a.h3m".
  [[nodiscard]] std::string stem_of(std::string_view path) const;

 private:
  std::vector<std::string> folders_;
};

/// Whether the path is a folder, or an archive with more than one map or campaign.
bool holds_many_files(const std::string& path);

/// Whether -o names a folder even if there is only one input: the folder exists, or the name ends with a slash.
bool names_a_folder(const std::filesystem::path& output);

/// Whether a verb is to treat its paths as a collection, and not as one file.
bool is_collection(std::span<const std::string> paths, const std::filesystem::path& output);

/// What a file of a collection is called in other folders.
struct MemberName {
  std::string stem;         ///< As from RelativeNames.
  std::string unique_stem;  ///< With "~2" and so on, if an earlier file has that stem too.
  std::string extension;    ///< Of the file itself. It may be empty.
  bool is_named = false;    ///< It is one of the paths itself, and so its stem has no folders.
};

/// The name of a file that was given alone.
MemberName name_of_named_file(std::string_view path);

class Collection {
 public:
  /// Runs on any thread. What it returns runs on the main thread, in order. An Error from either is a failure of that
  /// file alone.
  using Work = std::function<Continuation(const InputFile&, const MemberName&)>;

  Collection(std::vector<std::string> paths, cli::Context& context) : paths_(std::move(paths)), context_(context) {}

  /// If the folder lies inside an input, the maps in it are not read: they are the results of an earlier run.
  void set_output_folder(const std::filesystem::path& folder);

  /// Returns the exit code as far as reading and writing decide it.
  cli::ExitCode for_each(const Work& work);

  /// Writes a file in the output folder, under a name that is safe and that no earlier file of this run has.
  /// `may_replace` is asked if that file exists and has other content.
  void write(const std::string& source, const std::string& name, ByteView content,
             const std::function<bool(const std::filesystem::path&)>& may_replace);

  /// "3 maps written to out", with a hint if a file was kept.
  [[nodiscard]] std::string written_summary(std::string_view noun) const;

  /// Called for each file that fails, after the message on standard error.
  std::function<void(const std::string& path, const std::string& message)> on_failure;

 private:
  [[nodiscard]] bool lies_in_output(const DiskFile& file) const;
  void report(const std::string& path, const Error& error);

  std::vector<std::string> paths_;
  cli::Context& context_;
  std::filesystem::path output_;
  std::filesystem::path output_inside_input_;  ///< Its real path, or empty.
  std::optional<OutputFolder> folder_;         ///< Not created unless there is a file.
  OutputNames output_names_;
  std::size_t written_ = 0;
  std::size_t failures_ = 0;
  bool kept_a_file_ = false;
};

}  // namespace h3m::verbs
