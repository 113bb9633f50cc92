#include "h3m/merge/detail/layout_merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "h3m/diff/detail/match/alignment.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

/// A side's canvas, and where the content of the base lies on it.
struct Layout {
  Canvas canvas;
  Transform transform;

  [[nodiscard]] auto plane() const { return std::pair(canvas.size, transform.offsets); }
  [[nodiscard]] auto depth() const { return std::pair(canvas.levels, transform.swaps_levels); }

  [[nodiscard]] std::string in_words() const {
    return fmt::format("size {}, {}, {}", canvas.size, counted(canvas.levels, "level"), transform_in_words(transform));
  }
};

Layout layout_of(const Revision& revision, const Transform& transform) {
  return {{revision.map().size(), revision.map().levels()}, transform};
}

void align_positions(Node& node, const Transform& transform) {
  if (node.shape == Shape::position && !node.is_storage()) node.position = transform(node.position);
  for (Node& child : node.children) align_positions(child, transform);
}

/// The lines of ERM that name a tile, as in "!!OB12/40/0:S;".
std::vector<std::string_view> erm_lines_with_positions(const Map& map) {
  const auto is_digit = [](char letter) { return letter >= '0' && letter <= '9'; };
  const auto has_position = [&](std::string_view line) {
    for (std::size_t slash = line.find('/', 1); slash != std::string_view::npos; slash = line.find('/', slash + 1)) {
      const std::size_t next = line.find_first_not_of("0123456789", slash + 1);
      if (!is_digit(line[slash - 1]) || next == slash + 1 || next == std::string_view::npos) continue;
      const std::string_view rest = line.substr(next);
      if ((rest.starts_with("/0") || rest.starts_with("/1")) && (rest.size() == 2 || !is_digit(rest[2]))) return true;
    }
    return false;
  };
  std::vector<std::string_view> lines;
  for (std::string_view text : texts_of(map)) {
    if (!is_erm_script(text)) continue;
    while (!text.empty()) {
      const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
      if (has_position(line)) lines.push_back(line);
      text.remove_prefix(std::min(text.size(), line.size() + 1));
    }
  }
  return lines;
}

/// ERM is text, so the positions in it cannot follow the map.
void check_erm_positions(const Revision& base, const Revision& side, const Revision& other, MergeContext& context) {
  if (side.transform() == Transform{}) return;
  std::unordered_set<std::string_view> known;
  for (const Revision* revision : {&base, &other}) {
    for (const std::string_view line : erm_lines_with_positions(revision->map())) known.insert(line);
  }
  for (const std::string_view line : erm_lines_with_positions(side.map())) {
    if (known.contains(line)) continue;
    context.conflict({.subject = "ERM script"},
                     fmt::format("the new line {} has a position, and the other side has moved the map",
                                 quotation(side.view().text(line), 60)));
  }
}

/// The edits of the other side have no sure place if it is not clear where the content of the base has gone.
void check_alignment(const MapAlignment& alignment, Party party, const Map& base, const Map& side, const Map& other,
                     MergeContext& context) {
  if (!alignment.rival && !alignment.is_lost) return;
  const auto same_ground = [&](const Map& map) { return map.tiles == other.tiles && map.objects == other.objects; };
  if (same_ground(side)) return;
  if (same_ground(base) && (!alignment.is_lost || (base.header == other.header && base.events == other.events))) return;
  std::string readings = alignment.is_lost
                             ? "another map; or this one mirrored, rotated or built anew"
                             : transform_in_words(alignment.transform) + "; or " + transform_in_words(*alignment.rival);
  context.ambiguous({.subject = "Map"}, "edited", opposite(party), "edited", std::move(readings));
}

}  // namespace

Canvas merge_layouts(Revision& base, Revision& ours, Revision& theirs, MergeContext& context) {
  const MapAlignment our_alignment = align_maps(base, ours);
  const MapAlignment their_alignment = align_maps(base, theirs);
  check_alignment(our_alignment, Party::ours, base.map(), ours.map(), theirs.map(), context);
  check_alignment(their_alignment, Party::theirs, base.map(), theirs.map(), ours.map(), context);

  const Layout was = layout_of(base, {});
  const Layout our = layout_of(ours, our_alignment.transform);
  const Layout their = layout_of(theirs, their_alignment.transform);
  bool clashes = false;
  const auto source_of = [&](auto part) -> const Layout& {
    if ((our.*part)() == (was.*part)()) return their;
    if ((their.*part)() == (was.*part)() || (their.*part)() == (our.*part)()) return our;
    clashes = true;
    return context.winner_of(our, their);
  };
  const Layout& plane = source_of(&Layout::plane);
  const Layout& depth = source_of(&Layout::depth);
  // Two new sizes are a conflict of the settings.
  const bool sizes_clash = our.canvas.size != their.canvas.size && our.canvas.size != was.canvas.size &&
                           their.canvas.size != was.canvas.size;
  if (clashes && !sizes_clash)
    context.conflict({.subject = "Map"}, "resized or moved both ways", our.in_words(), their.in_words());

  const Transform merged{plane.transform.offsets, depth.transform.swaps_levels};
  base.set_transform(merged);
  ours.set_transform(our.transform.reversed().then(merged));
  theirs.set_transform(their.transform.reversed().then(merged));
  check_erm_positions(base, ours, theirs, context);
  check_erm_positions(base, theirs, ours, context);
  return {plane.canvas.size, depth.canvas.levels};
}

Node aligned_settings(const Revision& revision) {
  Node settings = revision.settings();
  if (revision.transform() != Transform{}) align_positions(settings, revision.transform());
  return settings;
}

}  // namespace h3m::diff::detail
