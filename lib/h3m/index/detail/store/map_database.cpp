#include "h3m/index/detail/store/map_database.hpp"

#include <algorithm>

#include "h3m/index/detail/families/fingerprint.hpp"
#include "h3m/index/detail/query/text_functions.hpp"
#include "h3m/index/detail/rows/extraction.hpp"
#include "h3m/index/detail/store/migrations.hpp"
#include "h3m/index/detail/store/row_writer.hpp"

namespace h3m::index {
namespace {

using detail::Table;

constexpr std::int64_t the_only_part = 1;

detail::Rows rows_for_queries(const MapView& view, bool in_campaign, const ReadOnlyConnection& sql) {
  const auto reads = [&](std::initializer_list<Table> tables) {
    return std::any_of(tables.begin(), tables.end(), [&](Table table) { return sql.reads(table_name(table)); });
  };
  detail::Rows rows;
  detail::MapRowBuilder map(view, rows);
  using enum Table;
  add_header_rows(map, {});
  if (reads({object_counts, objects, towns, heroes, monsters, armies})) add_object_rows(map, in_campaign);
  if (reads({artifacts, spells})) add_source_rows(map);
  if (reads({quests, demands, rewards, events})) add_quest_rows(map);
  if (reads({texts})) add_text_rows(map);
  if (reads({starts})) add_start_rows(map, in_campaign, nullptr);
  if (reads({scenery})) add_scenery_rows(map);
  if (reads({tiles})) add_tile_rows(map);
  if (reads({fingerprints})) add_fingerprint_row(rows, detail::fingerprint_of(view.map(), view.decoder().encoding()));
  return rows;
}

}  // namespace

MapDatabase::MapDatabase() : sql_(detail::one_map_connection()) {
  detail::add_text_functions(sql_.unguarded());
  // Without a row in stored_contents, the hash of the file is NULL.
  sql_.unguarded().execute(
      "INSERT INTO stored_disk_files (id, location, path, size, modified) VALUES (1, '', '', 0, 0);"
      "INSERT INTO stored_entries (disk_file, number, inner_path, content) VALUES (1, 1, '', 1);"
      "INSERT INTO stored_parts (id, content, number) VALUES (1, 1, 0)");
  writer_ = std::make_unique<detail::RowWriter>(sql_.unguarded());
}

MapDatabase::~MapDatabase() = default;

void MapDatabase::load(const MapView& view, std::string_view path, bool in_campaign) {
  const detail::Rows rows = rows_for_queries(view, in_campaign, sql_);
  Connection& connection = sql_.unguarded();
  Transaction transaction(connection);
  connection.execute("DELETE FROM stored_strings");
  for (std::size_t table = 0; table < detail::table_count; ++table) {
    connection.execute("DELETE FROM " + table_name(static_cast<Table>(table)));
  }
  // The order of rows can follow these ids, and must not depend on the maps before.
  writer_->remove_names();
  connection.prepare("UPDATE stored_disk_files SET path = ?1, location = ?1").with(path).run();
  writer_->write(the_only_part, rows);
  transaction.commit();
}

}  // namespace h3m::index
