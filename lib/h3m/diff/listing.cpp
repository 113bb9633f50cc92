#include "h3m/diff/listing.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/diff/detail/compare/text_difference.hpp"
#include "h3m/diff/detail/compare/tile_layers.hpp"
#include "h3m/diff/detail/match/revision.hpp"
#include "h3m/diff/detail/match/scenarios.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/diff/detail/tree/script_code.hpp"
#include "h3m/diff/detail/tree/tree_path.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::diff {
namespace {

/// Short enough for a diff to show where in a row the edit is.
constexpr int tiles_to_a_line = 72;

bool fits_one_line(const detail::Node& node) {
  if (node.shape == detail::Shape::text) return false;
  if (node.shape == detail::Shape::list && node.is_fixed && !node.children.empty() && node.children.front().is_branch())
    return false;
  if (node.shape == detail::Shape::record && !node.is_brief) return false;
  return std::all_of(node.children.begin(), node.children.end(), fits_one_line);
}

char letter_for(const detail::TileLayer& layer, std::uint8_t type) {
  constexpr std::string_view terrains = "dsg*mruL~#hw";
  constexpr std::string_view others = ".123456789";
  const std::string_view letters = layer.vocabulary == Vocabulary::terrain ? terrains : others;
  return type < letters.size() ? letters[type] : '?';
}

class Listing {
 public:
  std::string take() && { return std::move(text_); }

  void add_campaign(const Document& document) {
    const CampaignHeader& header = std::get<Campaign>(document.content).header;
    const detail::Origin origin{document.text, header.edition()};
    detail::TreePath path("Campaign");
    add_fields(detail::campaign_tree(header, origin), path, text_);
    for (std::size_t region = 0; region < header.scenarios.size(); ++region) {
      prefix_ = fmt::format("Scenario {}, ", region + 1);
      if (const auto scenario = detail::scenario_map(document, region)) add_map(scenario->map, scenario->text);
    }
  }

  void add_map(const Map& map, const TextDecoder& decoder) {
    const detail::Revision revision(map, decoder, map.edition);
    text_ += fmt::format("{}Map: format {}\n", prefix_, name_of(map.edition));
    detail::TreePath path("Map");
    add_fields(revision.settings(), path, text_);
    add_objects(revision);
    for (int level = 0; level < map.levels(); ++level) {
      for (const detail::TileLayer& layer : detail::tile_layers) {
        add_rows(map, level, layer.subject, [&](const Tile& tile) { return letter_for(layer, layer.type(tile)); });
      }
      add_rows(map, level, "Coast and winds", [](const Tile& tile) {
        return ".cwb"[((tile.flags & Tile::coast) != 0 ? 1 : 0) + ((tile.flags & Tile::favourable_winds) != 0 ? 2 : 0)];
      });
      add_looks(map, level);
    }
  }

 private:
  [[nodiscard]] std::string start_of_line(const detail::TreePath& path) const {
    const detail::FieldLocation where = path.location(false);
    return prefix_ + printable(where.subject + (where.position ? " " + to_string(*where.position) : "") + ":" +
                               (where.label.empty() ? "" : " " + where.label + " ="));
  }

  void add_fields(const detail::Node& parent, detail::TreePath& path, std::string& text) const {
    for (std::size_t index = 0; index < parent.children.size(); ++index) {
      const detail::Node& node = parent.children[index];
      const bool is_member = parent.shape == detail::Shape::list && !parent.is_fixed;
      if (detail::kind_of(node) == Kind::storage || (detail::is_usual(node) && !is_member)) continue;
      const detail::TreePath::Step step(path, node, index);
      const std::size_t size_before = text.size();
      if (node.script != nullptr) {
        add_code(node, start_of_line(path), text);
      } else if (node.shape == detail::Shape::text) {
        add_text(node, start_of_line(path), text);
      } else if (fits_one_line(node)) {
        text += start_of_line(path) + " " + printable(detail::phrase_of(node)) + "\n";
      } else {
        add_fields(node, path, text);
      }
      if (text.size() == size_before && (is_member || node.presence != 0)) text += start_of_line(path) + " (empty)\n";
    }
  }

  /// A line for each of its own, so that an edit to a long text or a script shows as one line.
  static void add_text(const detail::Node& node, const std::string& start, std::string& text) {
    const std::string words = node.decoded();
    for (std::string_view line : detail::lines_in(words)) {
      while (line.ends_with('\n') || line.ends_with('\r')) line.remove_suffix(1);
      text += start + " \"" + printable(line) + "\"\n";
    }
  }

  static void add_code(const detail::Node& node, const std::string& start, std::string& text) {
    const std::string code = detail::code_of(*node.script, *node.origin);
    for (const std::string_view line : detail::lines_in(code)) text.append(start).append(" ").append(line);
  }

  /// By position, whatever their order in the file.
  void add_objects(const detail::Revision& revision) {
    std::vector<std::tuple<bool, int, int, int, std::string>> entries;
    for (const Object& object : revision.map().objects) {
      const ObjectTemplate& kind = revision.view().template_of(object);
      detail::TreePath path(revision.view(), object);
      std::string lines = fmt::format("{} sprite {} {}", start_of_line(path), printable(ascii_lower(kind.sprite)),
                                      detail::footprint_in_words(kind));
      const bool is_unnamed = kind.subclass != 0 && !subclass_vocabulary(kind.object_class);
      lines += is_unnamed ? fmt::format(" subtype {}\n", kind.subclass) : "\n";
      if (object.body) add_fields(revision.tree(object), path, lines);
      const Position at = revision.view().position(object);
      entries.emplace_back(revision.traits(object).is_scenery, at.z, at.y, at.x, std::move(lines));
    }
    std::sort(entries.begin(), entries.end());
    for (const auto& entry : entries) text_ += std::get<std::string>(entry);
  }

  void add_rows(const Map& map, int level, std::string_view subject, const std::function<char(const Tile&)>& letter) {
    for (int left = 0; left < map.size(); left += tiles_to_a_line) {
      for (int y = 0; y < map.size(); ++y) {
        std::string row;
        for (int x = left; x < std::min(left + tiles_to_a_line, map.size()); ++x)
          row += letter(map.tile({x, y, level}));
        if (row.find_first_not_of('.') == std::string::npos) continue;
        text_ += fmt::format("{}{} ({:3}, {:3}, {}): {}\n", prefix_, subject, left, y, level, row);
      }
    }
  }

  void add_looks(const Map& map, int level) {
    detail::Key key = detail::no_key;
    for (int y = 0; y < map.size(); ++y) {
      for (int x = 0; x < map.size(); ++x) {
        const Tile& tile = map.tile({x, y, level});
        for (const detail::TileLayer& layer : detail::tile_layers) {
          if (layer.shows(tile)) key = detail::key_of(key, static_cast<detail::Key>(layer.look(tile)));
        }
      }
    }
    text_ += fmt::format("{}Tile frames {}: checksum {:08x}\n", prefix_, level == 0 ? "on the surface" : "underground",
                         key >> 32);
  }

  std::string text_;
  std::string prefix_;
};

}  // namespace

std::string to_listing(const Document& document) {
  Listing listing;
  if (const auto* map = std::get_if<Map>(&document.content)) {
    listing.add_map(*map, document.text);
  } else {
    listing.add_campaign(document);
  }
  return std::move(listing).take();
}

}  // namespace h3m::diff
