#include "h3m/index/detail/store/row_writer.hpp"

#include <array>

#include "h3m/index/detail/store/cell_table.hpp"
#include "h3m/names/names.hpp"

namespace h3m::index::detail {
namespace {

std::string_view category_of(ObjectClass type) {
  if (is_town(type)) return "town";
  if (is_hero(type)) return "hero";
  if (is_monster(type)) return "monster";
  if (is_artifact(type)) return "artifact";
  if (type == ObjectClass::resource || type == ObjectClass::random_resource) return "resource";
  if (is_mine(type)) return "mine";
  if (is_dwelling(type)) return "dwelling";
  return is_scenery(type) ? "scenery" : "other";
}

std::string key_of_kind(std::string_view name, std::int64_t class_id, std::int64_t subclass_id) {
  const std::array<std::int32_t, 2> numbers{static_cast<std::int32_t>(class_id),
                                            static_cast<std::int32_t>(subclass_id)};
  return std::string(name).append(reinterpret_cast<const char*>(numbers.data()), sizeof numbers);
}

}  // namespace

std::size_t RowWriter::KindHash::operator()(const ObjectKind& kind) const noexcept {
  const std::size_t edition = static_cast<std::size_t>(kind.format) + kind.sub_version;
  return (static_cast<std::size_t>(kind.subclass) * 256 + static_cast<std::size_t>(kind.object_class)) * 64 + edition;
}

RowWriter::RowWriter(Connection& connection)
    : connection_(connection),
      add_name_(connection.prepare("INSERT OR FAIL INTO stored_names (name) VALUES (?)")),
      add_kind_(connection.prepare("INSERT OR FAIL INTO stored_kinds (name, class, subclass, category, class_id, "
                                   "subclass_id) VALUES (?, ?, nullif(?, ''), ?, ?, ?)")),
      add_string_(connection.prepare("INSERT OR FAIL INTO stored_strings (part, text) VALUES (?, ?)")) {
  add_cell_table(connection);
  for (Statement names = connection.prepare("SELECT id, name FROM stored_names"); names.step();) {
    known_names_.emplace(names.text(1), names.integer(0));
  }
  for (Statement kinds = connection.prepare("SELECT id, name, class_id, subclass_id FROM stored_kinds");
       kinds.step();) {
    known_kinds_.emplace(key_of_kind(kinds.text(1), kinds.integer(2), kinds.integer(3)), kinds.integer(0));
  }
}

const std::vector<std::int64_t>& RowWriter::write(std::int64_t part, const Rows& rows) {
  name_ids_.clear();
  kind_ids_.clear();
  string_ids_.clear();
  for (const std::string& name : rows.names()) name_ids_.push_back(id_of(name));
  for (const ObjectKind& kind : rows.kinds()) kind_ids_.push_back(id_of(kind));
  for (const std::string& text : rows.strings()) {
    add_string_.with(part, text).run();
    string_ids_.push_back(connection_.last_row_id());
  }
  for (std::size_t table = 0; table < table_count; ++table) {
    for (const Rows::Block& block : rows.blocks(static_cast<Table>(table)))
      write_block(static_cast<Table>(table), part, block, rows);
  }
  return string_ids_;
}

void RowWriter::remove_names() {
  connection_.execute("DELETE FROM stored_names; DELETE FROM stored_kinds");
  known_names_.clear();
  known_kinds_.clear();
  seen_kinds_.clear();
}

std::int64_t RowWriter::id_of(const std::string& name) {
  std::int64_t& id = known_names_[name];
  if (id == 0) {
    add_name_.with(name).run();
    id = connection_.last_row_id();
  }
  return id;
}

std::int64_t RowWriter::id_of(const ObjectKind& kind) {
  std::int64_t& id = seen_kinds_[kind];
  if (id == 0) id = id_by_name(kind);
  return id;
}

/// Editions share a row where they agree on the name.
std::int64_t RowWriter::id_by_name(const ObjectKind& kind) {
  const Edition edition{kind.format, kind.sub_version};
  const std::string name =
      name_of(ObjectTemplate{.object_class = kind.object_class, .subclass = kind.subclass}, edition);
  const auto class_id = static_cast<std::int64_t>(kind.object_class);
  const std::int64_t subclass_id = kind.subclass;
  std::int64_t& id = known_kinds_[key_of_kind(name, class_id, subclass_id)];
  if (id == 0) {
    add_kind_
        .with(name, name_of(kind.object_class, edition), subclass_name(kind.object_class, kind.subclass, edition),
              category_of(kind.object_class), class_id, subclass_id)
        .run();
    id = connection_.last_row_id();
  }
  return id;
}

void RowWriter::write_block(Table table, std::int64_t part, const Rows::Block& block, const Rows& rows) {
  auto& known = inserts_[static_cast<std::size_t>(table)];
  auto insert = known.find(block.columns);
  if (insert == known.end()) {
    insert = known.emplace(block.columns, prepare_cell_insert(connection_, table, block.columns)).first;
  }
  insert_cells(insert->second, part, {rows, block, name_ids_, kind_ids_, string_ids_});
}

}  // namespace h3m::index::detail
