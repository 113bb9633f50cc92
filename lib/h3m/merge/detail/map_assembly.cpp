#include "h3m/merge/detail/map_assembly.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

namespace h3m::diff::detail {
namespace {

std::optional<Identifier> identifier_in(Version version) {
  const Identifier* identifier = version ? identifier_field(*version.object) : nullptr;
  return identifier != nullptr ? std::optional(*identifier) : std::nullopt;
}

/// The templates of the result: one side's whole table, since the editors expect certain ones first, and then what
/// the other side's objects need.
class TemplateTable {
 public:
  TemplateTable(const Revision& first, std::vector<ObjectTemplate>& table) : first_(first), table_(table) {
    table_ = first.map().templates;
    for (std::uint32_t index = 0; index < table_.size(); ++index) by_content_.emplace(key_for(table_[index]), index);
  }

  std::uint32_t index_for(Version version) {
    if (version.revision == &first_) return version.object->template_index;
    const ObjectTemplate& kind = version.revision->view().template_of(*version.object);
    const auto [entry, is_new] = by_content_.emplace(key_for(kind), static_cast<std::uint32_t>(table_.size()));
    if (is_new) table_.push_back(kind);
    return entry->second;
  }

 private:
  static auto key_for(const ObjectTemplate& kind) -> std::tuple<Text, Mask, Mask, ObjectClass, std::int32_t, bool> {
    return {kind.sprite, kind.passable, kind.entrances, kind.object_class, kind.subclass, static_cast<bool>(kind.flat)};
  }

  const Revision& first_;
  std::vector<ObjectTemplate>& table_;
  std::map<std::invoke_result_t<decltype(key_for), ObjectTemplate>, std::uint32_t> by_content_;
};

class MapAssembler {
 public:
  MapAssembler(const Revision& base, Node& settings, MergedObjects& objects)
      : base_(base), settings_(settings), objects_(objects), identifiers_(objects.entities.size()) {}

  Map assemble(const Revision& ours, const Revision& theirs, MergeContext& context) && {
    Map map;
    map.edition = ours.map().edition;
    map.header = ours.map().header;
    map.container = ours.map().container;
    if (map.edition.since_ab()) assign_identifiers();
    for_each_link([&](Node& link) { point_at_target(link); });
    const Revision& native = context.is_foreign(ours.origin()) ? theirs : ours;
    context.encode_texts(settings_, TreePath("Map"), [&] { return native.settings(); });
    fill(map, settings_);
    TemplateTable templates(ours.map().templates == base_.map().templates ? theirs : ours, map.templates);
    for (const std::size_t index : objects_.order) {
      if (objects_.entities[index].source) map.objects.push_back(object_for(index, map.edition, templates, context));
    }
    return map;
  }

 private:
  template <class Function>
  void for_each_link(const Function& function) {
    for_each_reference(settings_, function);
    for (Entity& entity : objects_.entities) {
      if (entity.body && may_link(*entity.source.object)) for_each_reference(*entity.body, function);
    }
  }

  /// The entity that a link refers to. One whose side deleted the target finds it again if the merge has kept it.
  [[nodiscard]] std::size_t target_of(const Node& link) const {
    if (link.target != nullptr) return link.entity();
    if (link.use != Use::link || link.number == 0) return no_index;
    const Objects holders = base_.view().with_identifier(static_cast<Identifier>(link.number));
    if (holders.size() != 1) return no_index;
    const std::size_t index = base_.view().index_of(holders.front());
    const Entity& entity = objects_.entities[index];
    return entity.source && !(entity.ours && entity.theirs) && &entity.source.revision->origin() != link.origin
               ? index
               : no_index;
  }

  /// Each object keeps its number unless that is taken, by an object with which it did not share it before, or by a
  /// link that leads nowhere and must not start to.
  void assign_identifiers() {
    std::set<Identifier> reserved;
    std::set<std::size_t> linked_towns;
    for_each_link([&](const Node& link) {
      if (link.use != Use::link || (link.is(FieldRole::town_link) && link.number == 0)) return;
      if (target_of(link) == no_index) reserved.insert(static_cast<Identifier>(link.number));
      if (link.is(FieldRole::town_link)) linked_towns.insert(target_of(link));
    });
    std::unordered_map<Identifier, const Entity*> holders;
    std::vector<std::size_t> to_renumber;
    for (std::size_t index = 0; index < objects_.entities.size(); ++index) {
      const Entity& entity = objects_.entities[index];
      if (!identifier_in(entity.source)) continue;
      const bool theirs_counts =
          !entity.ours || (entity.theirs && identifier_in(entity.ours) == identifier_in(entity.base));
      const Identifier wanted = identifiers_[index] = *identifier_in(theirs_counts ? entity.theirs : entity.ours);
      const Entity& holder = *holders.try_emplace(wanted, &entity).first->second;
      const bool is_free = (identifier_in(holder.ours) == wanted && identifier_in(entity.ours) == wanted) ||
                           (identifier_in(holder.theirs) == wanted && identifier_in(entity.theirs) == wanted);
      if (!is_free || reserved.contains(wanted) || (wanted == 0 && linked_towns.contains(index)))
        to_renumber.push_back(index);
    }
    Identifier next = 0;
    for (const auto& entry : holders) next = std::max(next, entry.first);
    for (const std::size_t index : to_renumber) {
      while (next == 0 || holders.contains(next) || reserved.contains(next)) ++next;
      identifiers_[index] = next++;
    }
  }

  void point_at_target(Node& link) const {
    const std::size_t target = target_of(link);
    if (link.shape != Shape::position) {
      if (target != no_index) link.number = identifiers_[target];
      return;
    }
    if (target != no_index) {
      const Entity& entity = objects_.entities[target];
      const Version holder = entity.ours.object == link.target ? entity.ours : entity.theirs;
      const Position was = holder.revision->transform()(holder.revision->view().position(*link.target));
      link.position = shifted(link.position, offset_between(was, objects_.position_of(entity)));
    }
    for (int* coordinate : {&link.position.x, &link.position.y})
      *coordinate = std::clamp(*coordinate, 0, highest_coordinate);
  }

  Object object_for(std::size_t index, Edition edition, TemplateTable& templates, MergeContext& context) {
    Entity& entity = objects_.entities[index];
    Object object = *entity.source.object;
    object.anchor = objects_.anchor_of(entity);
    object.template_index = templates.index_for(entity.source);
    if (entity.body) {
      context.encode_texts(*entity.body, entity.source.path(), [&] {
        const Version native =
            entity.ours && !context.is_foreign(entity.ours.revision->origin()) ? entity.ours : entity.theirs;
        return native && !context.is_foreign(native.revision->origin()) ? native.tree() : Node{};
      });
      fill(object.body, edition, *entity.body);
    }
    if (Identifier* identifier = identifier_field(object)) *identifier = identifiers_[index];
    return object;
  }

  const Revision& base_;
  Node& settings_;
  MergedObjects& objects_;
  std::vector<Identifier> identifiers_;  ///< For each entity.
};

}  // namespace

Map assemble_map(const Revision& base, const Revision& ours, const Revision& theirs, Node& settings,
                 MergedObjects& objects, MergeContext& context) {
  return MapAssembler(base, settings, objects).assemble(ours, theirs, context);
}

}  // namespace h3m::diff::detail
