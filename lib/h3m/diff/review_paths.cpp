// The part of review.hpp that starts from paths on the disk.

#include "h3m/diff/detail/compare/collections.hpp"
#include "h3m/diff/review.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::diff {
namespace {

/// One PATH argument, opened once, since it may be a pipe.
class Argument {
 public:
  explicit Argument(const std::string& path) : path_(path) {
    if (is_no_file(path)) return;
    const Location location = locate(path);
    std::error_code ignored;
    is_collection_ = std::filesystem::is_directory(location.on_disk, ignored);
    if (is_collection_) return;
    try {
      file_ = open_input(path);
      const FileKind kind = identify(file_->content.bytes()).kind;
      is_collection_ = kind == FileKind::archive || kind == FileKind::game_archive;
    } catch (const Error&) {
      if (location.inner.empty()) throw;
      is_collection_ = true;  // Perhaps a folder in an archive. If not, the next attempt names the cause.
    }
  }

  [[nodiscard]] bool is_collection() const { return is_collection_; }

  [[nodiscard]] std::optional<Document> load(std::optional<Encoding> encoding) const {
    if (is_no_file(path_)) return std::nullopt;
    return is_collection_ ? load_document(path_, encoding) : load_document(*file_, encoding);
  }

 private:
  const std::string& path_;
  std::optional<InputFile> file_;
  bool is_collection_ = false;
};

}  // namespace

bool is_no_file(std::string_view path) { return path == no_file || (platform::is_windows && path == "nul"); }

Review review_paths(const std::string& old_path, const std::string& new_path, const ReviewOptions& options) {
  if (old_path == "-" && new_path == "-") throw Error("only one side can be standard input");
  const Argument old_side(old_path);
  const Argument new_side(new_path);
  if (old_side.is_collection() && new_side.is_collection())
    return detail::review_collections(old_path, new_path, options);
  const std::optional<Document> before = old_side.load(options.old_encoding);
  const std::optional<Document> after = new_side.load(options.new_encoding);
  return review_of_file(shown_path(to_path(old_path)), shown_path(to_path(new_path)),
                        review_documents(before ? &*before : nullptr, after ? &*after : nullptr, options));
}

}  // namespace h3m::diff
