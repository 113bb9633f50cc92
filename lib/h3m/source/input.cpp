#include "h3m/source/input.hpp"

#include "h3m/source/detail/expansion.hpp"
#include "h3m/source/detail/file_access.hpp"
#include "h3m/source/detail/listing.hpp"
#include "h3m/source/paths.hpp"

namespace h3m {

InputFile open_input(std::string_view path) {
  const Location location = locate(path);
  detail::Expansion expansion({.file = detail::describe_disk_file(location.on_disk), .inner = location.inner},
                              detail::Expansion::Goal::the_named_file);
  std::optional<InputFile> file = expansion.next();
  if (!file) throw detail::no_such_member(shown_path(to_path(path)));
  if (file->error) throw detail::error_at(file->path, *file->error);
  return std::move(*file);
}

}  // namespace h3m
