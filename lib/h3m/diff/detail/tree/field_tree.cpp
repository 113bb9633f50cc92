#include "h3m/diff/detail/tree/field_tree.hpp"

#include <algorithm>

namespace h3m::diff::detail {
namespace {

const Object* link_target(const MapView& view, const Node& link) {
  const auto identifier = static_cast<Identifier>(link.number);
  if (link.is(FieldRole::town_link) && identifier == 0) return nullptr;
  return object_with_identifier(view, identifier);
}

/// A position in the header is that of a town, unless its condition is about a hero or a monster.
const Object* position_target(const MapView& view, const Node& record, Position at) {
  const bool is_victory = record.is(FieldRole::victory);
  const VictoryType victory = view.header().victory.type;
  if (is_victory && victory == VictoryType::defeat_monster) return view.monster_at(at);
  if (is_victory && victory == VictoryType::defeat_hero) return view.hero_at(at);
  if (record.is(FieldRole::loss) && view.header().loss.type == LossType::lose_hero) return view.hero_at(at);
  return view.town_at(at);
}

class TreeBuilder final : public FieldVisitor {
 public:
  TreeBuilder(Node& root, const Origin& origin) : open_{&root}, origin_(origin) {
    root.origin = &origin;
    root.children.reserve(usual_field_count);
  }

  void number(const Field& at, const std::int64_t& value, Range) override {
    Node& node = add(at, Shape::number);
    node.number = value;
    if (at.use == Use::link && origin_.view != nullptr) node.target = link_target(*origin_.view, node);
  }
  void flag(const Field& at, const Flag& value) override { add(at, Shape::flag).number = value.byte; }
  void id(const Field& at, Vocabulary vocabulary, const std::int32_t& value, Range) override {
    Node& node = add(at, Shape::id);
    node.vocabulary = vocabulary;
    node.number = value;
  }
  void set(const Field& at, std::optional<Vocabulary> vocabulary, const BitSet& value, std::size_t) override {
    Node& node = add(at, Shape::set);
    node.vocabulary = vocabulary;
    node.bytes = as_chars(value.bytes());
  }
  void text(const Field& at, const Text& value) override { add(at, Shape::text).bytes = value; }
  void position(const Field& at, const Position& value) override {
    Node& node = add(at, Shape::position);
    node.position = value;
    if (origin_.view != nullptr && !node.is_storage()) {
      node.target = position_target(*origin_.view, *open_.back(), value);
    }
  }
  void bytes(const Field& at, ByteView run) override { add(at, Shape::bytes).bytes = as_chars(run); }
  void blob(const Field& at, const Bytes& run) override { bytes(at, run); }

  void presence(const Field& at, const Flag& present) override {
    presence_ = present.byte;
    if (!present) add(at, Shape::absent);
  }
  bool enter_record(const Field& at, bool brief) override {
    open_.push_back(&add(at, Shape::record));
    open_.back()->is_brief = brief;
    return true;
  }
  bool enter_list(const Field& at, const std::size_t& length, const ListShape& shape) override {
    Node& list = add(at, Shape::list);
    list.is_fixed = shape.length.lowest == shape.length.highest;
    list.vocabulary = shape.keys;
    list.children.reserve(length);
    open_.push_back(&list);
    return true;
  }
  void leave_record() override { open_.pop_back(); }
  void leave_list() override { open_.pop_back(); }

 private:
  static constexpr std::size_t usual_field_count = 16;

  Node& add(const Field& at, Shape shape) {
    Node& parent = *open_.back();
    Node& node = parent.children.emplace_back();
    node.is_element = parent.shape == Shape::list;
    node.name = node.is_element ? parent.name : at.name;
    node.meaning = node.is_element ? parent.meaning : &h3m::detail::meaning_of(at);
    node.shape = shape;
    node.use = at.use == Use::play && parent.use == Use::cosmetic ? Use::cosmetic : at.use;
    node.presence = std::exchange(presence_, 0);
    node.origin = &origin_;
    return node;
  }

  std::vector<Node*> open_;
  const Origin& origin_;
  std::uint8_t presence_ = 0;
};

class TreeFiller final : public FieldEditor {
 public:
  explicit TreeFiller(const Node& root) : open_{&root} {}

  void number(const Field& at, std::int64_t& value, Range) override {
    if (const Node* node = source(at, Shape::number)) value = node->number;
  }
  void flag(const Field& at, Flag& value) override {
    if (const Node* node = source(at, Shape::flag)) value.byte = static_cast<std::uint8_t>(node->number);
  }
  void id(const Field& at, Vocabulary, std::int32_t& value, Range) override {
    if (const Node* node = source(at, Shape::id)) value = static_cast<std::int32_t>(node->number);
  }
  void set(const Field& at, std::optional<Vocabulary>, BitSet& value, std::size_t) override {
    if (const Node* node = source(at, Shape::set)) value = node->members();
  }
  void text(const Field& at, Text& value) override {
    if (const Node* node = source(at, Shape::text)) value = node->bytes;
  }
  void position(const Field& at, Position& value) override {
    if (const Node* node = source(at, Shape::position)) value = node->position;
  }
  void bytes(const Field& at, std::span<std::uint8_t> run) override {
    const Node* node = source(at, Shape::bytes);
    if (node != nullptr) std::copy_n(node->bytes.begin(), std::min(run.size(), node->bytes.size()), run.begin());
  }
  void blob(const Field& at, Bytes& run) override {
    if (const Node* node = source(at, Shape::bytes)) run.assign(node->bytes.begin(), node->bytes.end());
  }

  void presence(const Field& at, Flag& present) override {
    if (const Node* node = source(at)) present.byte = node->presence;
  }
  bool enter_record(const Field& at, bool) override {
    open_.push_back(source(at, Shape::record));
    return true;
  }
  bool enter_list(const Field& at, std::size_t& length, const ListShape& shape) override {
    open_.push_back(source(at, Shape::list));
    if (open_.back() != nullptr && shape.length.lowest != shape.length.highest) length = open_.back()->children.size();
    return true;
  }
  void leave_record() override { open_.pop_back(); }
  void leave_list() override { open_.pop_back(); }

 private:
  [[nodiscard]] const Node* source(const Field& at) const {
    const Node* parent = open_.back();
    if (parent == nullptr) return nullptr;
    if (parent->shape == Shape::record) return parent->find(at.name);
    return at.index < parent->children.size() ? &parent->children[at.index] : nullptr;
  }
  [[nodiscard]] const Node* source(const Field& at, Shape shape) const {
    const Node* node = source(at);
    return node != nullptr && node->shape == shape ? node : nullptr;
  }

  std::vector<const Node*> open_;
};

template <class Test>
const Node* first_field(const Node& record, Test test) {
  if (record.shape != Shape::record) return nullptr;
  const auto child = std::find_if(record.children.begin(), record.children.end(), test);
  return child == record.children.end() ? nullptr : &*child;
}

template <class Record>
void fill_record(Record& record, Edition edition, const Node& tree) {
  TreeFiller filler(tree);
  edit_fields(record, edition, filler);
}

}  // namespace

const Node* Node::find(std::string_view field, std::size_t hint) const {
  if (shape == Shape::record && hint < children.size() && children[hint].name == field) return &children[hint];
  return first_field(*this, [&](const Node& child) { return child.name == field; });
}

const Node* Node::find(FieldRole role) const {
  return first_field(*this, [&](const Node& child) { return child.is(role); });
}

const Node* Node::find(Vocabulary kind) const {
  return first_field(*this, [&](const Node& child) { return child.shape == Shape::id && child.vocabulary == kind; });
}

BitSet Node::members() const {
  BitSet set;
  set.assign(as_bytes(bytes));
  return set;
}

const Object* object_with_identifier(const MapView& view, Identifier identifier) {
  const Objects bearers = view.with_identifier(identifier);
  if (bearers.empty()) return nullptr;
  const auto rank = [&](const Object& object) { return std::pair(object.anchor, view.type(object)); };
  constexpr std::size_t enough = 64;  // Generated maps give one identifier to everything.
  const Objects first = bearers.first(std::min(bearers.size(), enough));
  return &std::min_element(first.begin(), first.end(), [&](const Object& one, const Object& other) {
            return rank(one) < rank(other);
          })->get();
}

Node settings_tree(const Map& map, const Origin& origin) {
  Node root;
  TreeBuilder builder(root, origin);
  visit_fields(map.header, map.edition, builder);
  for (Node& field : root.children) {
    // No scripts are as good as an empty set of them, and so the first ones are added one by one like any other.
    if (!field.is(FieldRole::scripts) || field.shape != Shape::absent) continue;
    field.shape = Shape::record;
    TreeBuilder scripts(field, origin);
    visit_fields(Scripts{}, map.edition, scripts);
  }
  builder.enter_list({"events", h3m::detail::means::events}, map.events.size(), {{0, 1}});
  for (const TimedEvent& event : map.events) {
    builder.enter_record("", false);
    visit_fields(event, map.edition, builder);
    builder.leave_record();
  }
  builder.leave_list();
  builder.blob({"tail", Use::storage}, map.tail);
  return root;
}

Node settings_tree(const CampaignHeader& header, const Origin& origin) {
  Node root;
  TreeBuilder builder(root, origin);
  visit_fields(header, builder);
  return root;
}

Node body_tree(const Body& body, Edition edition, const Origin& origin) {
  Node root;
  TreeBuilder builder(root, origin);
  visit_fields(body, edition, builder);
  return root;
}

void fill(Map& map, const Node& tree) {
  fill_record(map.header, map.edition, tree);
  const std::vector<Node>& events = tree.find(FieldRole::events)->children;
  map.events.assign(events.size(), {});
  for (std::size_t index = 0; index < events.size(); ++index)
    fill_record(map.events[index], map.edition, events[index]);
  TreeFiller(tree).blob("tail", map.tail);
}

void fill(CampaignHeader& header, const Node& tree) {
  TreeFiller filler(tree);
  edit_fields(header, filler);
}

void fill(Body& body, Edition edition, const Node& tree) { fill_record(body, edition, tree); }

}  // namespace h3m::diff::detail
