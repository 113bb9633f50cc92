#include "h3m/catalogue/detail/file_layout.hpp"

#include "h3m/source/detail/files/file_names.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::catalogue {

std::string download_file(const SourceFile& file) {
  // Windows allows 260 characters in a whole path.
  constexpr std::size_t longest_stem = 120;
  const std::string extension = file.is_campaign ? ".h3c" : ".h3m";
  std::string name = file.name();
  for (const std::string& end : {std::string(".gz"), extension}) {
    if (ascii_lower(name).ends_with(end)) name.resize(name.size() - end.size());
  }
  std::string stem;
  // Some hosts do not publish a file whose name begins with one of these.
  for (std::size_t at = name.find_first_not_of("._#~ "); at < name.size() && stem.size() < longest_stem;) {
    const std::size_t size = first_character(std::string_view(name).substr(at)).size;
    // A web server may run "a.php.h3m" as a program. The dot in "v1.2" does no harm.
    const bool begins_extension = name[at] == '.' && name.find_first_of("0123456789 ", at) != at + 1;
    stem += begins_extension ? "_" : name.substr(at, size);
    at += size;
  }
  name = safe_relative_path((stem.empty() ? "map" : stem) + extension);
  if (name.starts_with('_')) name.replace(0, 1, "map ");
  return download_folder(file.hash) + name;
}

bool is_site_file(std::string_view name) {
  const bool is_in_own_folder = name.starts_with("map/") || name.starts_with("data/") || name.starts_with("download/");
  return name == index_file || (is_in_own_folder && safe_relative_path(name) == name);
}

}  // namespace h3m::catalogue
