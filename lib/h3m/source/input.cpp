#include "h3m/source/input.hpp"

#include <fmt/format.h>

#include "h3m/source/detail/location.hpp"
#include "h3m/source/detail/walk/file_scanner.hpp"
#include "h3m/source/detail/walk/listing.hpp"
#include "h3m/source/paths.hpp"

namespace h3m {
namespace {

InputFile open_only_file(std::string_view path, detail::FileScanner::Goal goal) {
  const Location location = locate(path);
  detail::FileScanner scanner({.file = detail::describe_disk_file(location.on_disk), .inner = location.inner}, goal);
  const std::string shown = shown_path(to_path(path));
  std::optional<InputFile> file = scanner.next();
  if (!file && !scanner.found()) throw detail::no_such_member(shown);
  if (!file) throw Error(Fault::not_a_map, fmt::format("{}: the archive holds no maps", shown));
  if (file->error) throw file->error->at(file->path);
  if (scanner.next()) {
    throw Error(fmt::format("{}: the archive holds several maps; name one of them, such as {}", shown, file->path));
  }
  return std::move(*file);
}

}  // namespace

InputFile open_input(std::string_view path) { return open_only_file(path, detail::FileScanner::Goal::the_named_file); }

InputFile open_document(std::string_view path) {
  return open_only_file(path, detail::FileScanner::Goal::all_documents);
}

}  // namespace h3m
