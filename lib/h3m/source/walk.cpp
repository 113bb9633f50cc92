#include "h3m/source/walk.hpp"

#include <algorithm>
#include <utility>

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/detail/walk/file_list.hpp"
#include "h3m/source/detail/walk/file_scanner.hpp"
#include "h3m/source/detail/walk/listing.hpp"
#include "h3m/source/detail/walk/name_kind.hpp"
#include "h3m/source/detail/walk/ordered_run.hpp"
#include "h3m/source/paths.hpp"

namespace h3m {
namespace {

using FileWork = std::function<Continuation(const InputFile&)>;

/// One walk: its files on the disk, and the summary of their results.
class Walk {
 public:
  Walk(const WalkOptions& options, const FileWork& work) : options_(options), work_(work) {}

  void add(const std::string& path) {
    Root root{shown_path(to_path(path))};
    try {
      const Location location = locate(path);
      std::error_code unknown;
      if (location.on_disk != "-" && std::filesystem::is_directory(location.on_disk, unknown)) {
        detail::list_folder(location.on_disk, [&](const std::filesystem::path& file, std::optional<Error> error) {
          const bool is_program = detail::kind_of_name(to_utf8(file)) == detail::NameKind::program;
          add(root, file, {.error = std::move(error), .is_optional = is_program});
        });
      } else {
        add(root, location.on_disk, {.inner = location.inner});
      }
    } catch (const Error& error) {
      summary_.missing.push_back(error);
      root.has_result = true;
    }
    root.end_file = files_.size();
    roots_.push_back(std::move(root));
  }

  WalkSummary run() {
    const auto open_source = [this](std::size_t index) { return std::make_unique<FileSource>(*this, index); };
    detail::run_in_order(files_.size(), open_source, threads());
    for (Root& root : roots_) {
      if (!root.has_result) summary_.without_maps.push_back(std::move(root.path));
    }
    return std::move(summary_);
  }

 private:
  /// One of the given paths.
  struct Root {
    std::string path;
    std::size_t end_file = 0;
    bool has_result = false;
  };

  /// The jobs of one file on the disk. Only their deliveries change the summary.
  class FileSource final : public detail::JobSource {
   public:
    FileSource(Walk& walk, std::size_t index) : walk_(walk), index_(index), scanner_(walk.files_.at(index)) {}

    std::optional<detail::Job> next() override {
      std::optional<InputFile> file = scanner_.next();
      const bool is_first = !std::exchange(gave_any_, true);
      if (file) return walk_.job_for(std::move(*file), index_, scanner_.progress());
      if (is_first && !scanner_.passed_over())
        return walk_.job_for_no_maps(index_, scanner_.listed(), scanner_.found());
      return std::nullopt;
    }

    [[nodiscard]] bool finished() const override { return scanner_.finished(); }

   private:
    Walk& walk_;
    std::size_t index_;
    detail::FileScanner scanner_;
    bool gave_any_ = false;
  };

  /// Starting threads for a single map would only delay it.
  [[nodiscard]] unsigned threads() const {
    if (files_.size() == 1 && detail::kind_of_name(files_.at(0).file.path) == detail::NameKind::document) return 1;
    return options_.jobs > 0 ? options_.jobs : platform::core_count();
  }

  void add(Root& root, const std::filesystem::path& file, detail::ListedFile details) {
    const bool is_whole_file = details.inner.empty() && !details.error && file != "-";
    if (is_whole_file && options_.skip && options_.skip(detail::describe_disk_file(file))) {
      ++summary_.skipped;
      root.has_result = true;
    } else {
      files_.add(file, std::move(details));
    }
  }

  Root& root_of(std::size_t file) {
    return *std::partition_point(roots_.begin(), roots_.end(), [&](const Root& root) { return root.end_file <= file; });
  }

  detail::Job job_for(InputFile file, std::size_t index, double share_of_file) {
    const std::uint64_t weight = file.content.size() + detail::estimated_size(file.content.bytes());
    const auto run = [this, index, share_of_file, file = std::move(file)] {
      return [this, index, share_of_file, unreadable = file.error.has_value(), rest = work_(file)] {
        ++summary_.files;
        if (unreadable) ++summary_.unreadable;
        root_of(index).has_result = true;
        rest();
        report_progress(static_cast<double>(index) + share_of_file);
      };
    };
    return {run, weight};
  }

  detail::Job job_for_no_maps(std::size_t index, const detail::ListedFile& listed, bool found) {
    const auto record = [this, index, listed, found] {
      if (!found) {
        summary_.missing.push_back(detail::no_such_member(root_of(index).path));
        root_of(index).has_result = true;
      } else if (listed.inner.empty()) {
        ++summary_.archives_without_maps;
        if (options_.on_archive_without_maps) options_.on_archive_without_maps(listed.file);
      }
      report_progress(static_cast<double>(index + 1));
    };
    return {[record] { return detail::Delivery(record); }};
  }

  void report_progress(double files_done) const {
    if (options_.on_progress) options_.on_progress(files_done / static_cast<double>(files_.size()), summary_.files);
  }

  const WalkOptions& options_;
  const FileWork& work_;
  std::vector<Root> roots_;
  detail::FileList files_;
  WalkSummary summary_;
};

}  // namespace

WalkSummary walk_files(std::span<const std::string> paths, const WalkOptions& options, const FileWork& work) {
  Walk walk(options, work);
  for (const std::string& path : paths) walk.add(path);
  return walk.run();
}

}  // namespace h3m
