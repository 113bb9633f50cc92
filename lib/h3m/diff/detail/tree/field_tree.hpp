#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/format/detail/meanings.hpp"

/// A record as a tree of its fields. Comparing, merging and listing work on such trees, and so cover every field that
/// the format's description has.
namespace h3m::diff::detail {

using h3m::detail::FieldRole;
using h3m::detail::Meaning;

/// The file that a tree comes from: all that is needed to put its values into words.
struct Origin {
  TextDecoder text;
  Edition edition;                ///< The one that the file was saved in, by which its ids are named.
  const MapView* view = nullptr;  ///< Null for the header of a campaign.
  /// For each object, a number that it shares with its counterparts in the other files.
  std::vector<std::size_t> entities;
};

enum class Shape : std::uint8_t { absent, number, flag, id, set, text, position, bytes, record, list };

struct Node {
  std::string_view name;  ///< An element has the name and the meaning of its list.
  const Meaning* meaning = &h3m::detail::means::nothing_more;
  Shape shape = Shape::record;
  Use use = Use::play;
  bool is_element = false;
  bool is_brief = false;                 ///< A record of a few single values.
  bool is_fixed = false;                 ///< A list whose length the format decides.
  std::uint8_t presence = 0;             ///< Of an optional value: the byte of its flag.
  std::optional<Vocabulary> vocabulary;  ///< Of an id, of a set's members or of a list's indices.
  std::int64_t number = 0;               ///< A number, an id, or the byte of a flag.
  Position position;
  Faction faction = Faction::none;  ///< Of the town that it is in, which names the special buildings.
  std::string bytes;                ///< Of a text, a set or a run.
  std::vector<Node> children;
  std::string_view alias;  ///< What to call a number that stands for something, in the encoding of the map.
  const Origin* origin = nullptr;
  const Object* target = nullptr;          ///< What a link or a position in the header refers to.
  const script::Script* script = nullptr;  ///< If the node is one whole script.

  [[nodiscard]] bool is_branch() const { return shape == Shape::record || shape == Shape::list; }
  [[nodiscard]] bool is_storage() const { return use == Use::storage; }

  [[nodiscard]] bool is(FieldRole role) const { return meaning->role == role; }
  [[nodiscard]] bool is_erm() const { return use == Use::code && is(FieldRole::event_message); }

  /// The field of a record, or null. Use a name only to find the same field in another version of the record; `hint` is
  /// where it probably is. A vocabulary finds the first id of that kind.
  [[nodiscard]] const Node* find(std::string_view field, std::size_t hint = 0) const;
  [[nodiscard]] const Node* find(FieldRole role) const;
  [[nodiscard]] const Node* find(Vocabulary kind) const;

  /// The entity of the target, which must exist.
  [[nodiscard]] std::size_t entity() const { return origin->entities[origin->view->index_of(*target)]; }

  /// A text as UTF-8.
  [[nodiscard]] std::string decoded() const { return origin->text(bytes); }

  [[nodiscard]] BitSet members() const;
};

/// What a link refers to, or null. Of several objects with one identifier, the same one whatever their order in the
/// file.
const Object* object_with_identifier(const MapView& view, Identifier identifier);

/// The trees borrow the origin. That of a map has the fields of its header, and its events.
Node settings_tree(const Map& map, const Origin& origin);
Node settings_tree(const CampaignHeader& header, const Origin& origin);
Node body_tree(const Body& body, Edition edition, const Origin& origin);

/// The reverse. A field that the tree lacks keeps its value.
void fill(Map& map, const Node& tree);
void fill(CampaignHeader& header, const Node& tree);
void fill(Body& body, Edition edition, const Node& tree);

}  // namespace h3m::diff::detail
