// Takes a map from bytes to findings, changes, a merge and a picture, with only the core linked in.

#include <cstdio>

#include "h3m/diff/compare.hpp"
#include "h3m/edit/blank_map.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/merge/merge.hpp"
#include "h3m/picture/minimap.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/rules/builtin.hpp"

namespace h3m {
namespace {

Document reloaded(const Map& map) {
  return load_document(InputFile{.path = "a.h3m", .content = Content(write_map(map))});
}

const char* first_failure() {
  const Map base = blank_map(editions::sod, 36, 1);
  Map ours = base;
  ours.header.name = "Ours";
  Map theirs = base;
  theirs.header.description = "Theirs";

  if (lint::check_map(lint::builtin_rules(), MapView(base), {}).empty()) return "a map without players has no finding";
  if (diff::compare(reloaded(base), reloaded(ours)).size() != 1) return "a new name is not one change";
  const Map merged = read_map(diff::merge(reloaded(base), reloaded(ours), reloaded(theirs)).result);
  const Header& header = merged.header;
  if (header.name != "Ours" || header.description != "Theirs") return "the merge has lost an edit";
  return as_chars(to_png(Minimap(base, 1).side_by_side())).substr(1, 3) == "PNG" ? nullptr : "the picture is no PNG";
}

}  // namespace
}  // namespace h3m

int main() try {
  const char* const failure = h3m::first_failure();
  std::puts(failure != nullptr ? failure : "ok");
  return failure != nullptr ? 1 : 0;
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
