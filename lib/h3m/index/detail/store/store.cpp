#include "h3m/index/detail/store/store.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/index/detail/search/search_text.hpp"

namespace h3m::index::detail {
namespace {

// The interval doubles: first results show at once, and a long update does not rewrite the same pages too often.
constexpr std::chrono::milliseconds shortest_commit_interval{20};
constexpr std::chrono::milliseconds longest_commit_interval{2000};

std::string select_files(std::string_view condition) {
  return fmt::format("SELECT id, location, path, size, modified, recipe FROM stored_disk_files WHERE {}", condition);
}

std::vector<StoredFile> stored_files_of(Statement& rows) {
  std::vector<StoredFile> files;
  while (rows.step()) {
    files.push_back({rows.integer(0), std::string(rows.text(1)), std::string(rows.text(2)), rows.integer(3),
                     rows.integer(4), rows.is_null(5) ? std::nullopt : std::optional(rows.integer(5))});
  }
  return files;
}

std::optional<StoredFile> first_file_of(Statement& rows) {
  std::vector<StoredFile> files = stored_files_of(rows);
  return files.empty() ? std::nullopt : std::optional(std::move(files.front()));
}

std::vector<std::int64_t> ids_of(Statement& rows) {
  std::vector<std::int64_t> ids;
  while (rows.step()) ids.push_back(rows.integer(0));
  return ids;
}

}  // namespace

Store::Store(Connection& connection)
    : connection_(connection),
      transaction_(std::in_place, connection),
      writer_(connection),
      commit_interval_(shortest_commit_interval),
      next_commit_(Clock::now() + commit_interval_) {}

Statement& Store::sql(std::string_view text) {
  auto known = statements_.find(text);
  if (known == statements_.end()) known = statements_.emplace(text, connection_.prepare(text)).first;
  return known->second;
}

std::optional<StoredFile> Store::file_at(const std::string& location) {
  return first_file_of(sql(select_files("location = ?")).with(location));
}

std::optional<StoredFile> Store::file_shown_as(const std::string& path) {
  return first_file_of(sql(select_files("path = ?")).with(path));
}

std::vector<StoredFile> Store::files_under(const std::string& location) { return files_within("location", location); }

std::vector<StoredFile> Store::files_shown_under(const std::string& path) { return files_within("path", path); }

std::vector<StoredFile> Store::files_within(std::string_view column, const std::string& root) {
  // All that begins with "folder/" sorts between that and "folder0".
  const std::string folder = root.substr(0, root.find_last_not_of('/') + 1);
  Statement& rows = sql(select_files(fmt::format("{0} = ? OR ({0} > ? AND {0} < ?)", column)));
  return stored_files_of(rows.with(folder, folder + '/', folder + '0'));
}

std::int64_t Store::save_file(const StoredFile& file) {
  if (file.id == 0) {
    sql("INSERT OR FAIL INTO stored_disk_files (location, path, size, modified, recipe) VALUES (?, ?, ?, ?, ?)")
        .with(file.location, file.path, file.size, file.modified, file.settings_hash)
        .run();
    return connection_.last_row_id();
  }
  sql("UPDATE OR FAIL stored_disk_files SET path = ?, size = ?, modified = ?, recipe = ? WHERE id = ?")
      .with(file.path, file.size, file.modified, file.settings_hash, file.id)
      .run();
  return file.id;
}

void Store::remove_file(std::int64_t file) {
  remove_entries(file);
  sql("DELETE FROM stored_disk_files WHERE id = ?").with(file).run();
}

std::map<std::string, std::int64_t> Store::readable_entries(std::int64_t file) {
  std::map<std::string, std::int64_t> entries;
  Statement& rows =
      sql("SELECT inner_path, content FROM stored_entries WHERE disk_file = ? AND content IS NOT NULL").with(file);
  while (rows.step()) entries.emplace(rows.text(0), rows.integer(1));
  return entries;
}

void Store::remove_entries(std::int64_t file) {
  sql("DELETE FROM stored_entries WHERE disk_file = ?").with(file).run();
}

void Store::add_entry(std::int64_t file, std::int64_t number, std::string_view inner_path,
                      std::optional<std::int64_t> content, std::optional<std::string_view> error) {
  sql("INSERT OR FAIL INTO stored_entries (disk_file, number, inner_path, content, error) VALUES (?, ?, ?, ?, ?)")
      .with(file, number, inner_path, content, error)
      .run();
}

std::map<ContentKey, std::int64_t> Store::contents_of(std::int64_t settings_hash) {
  std::map<ContentKey, std::int64_t> contents;
  Statement& rows = sql("SELECT hash, size, id FROM stored_contents WHERE recipe = ?").with(settings_hash);
  while (rows.step()) contents[{rows.integer(0), rows.integer(1)}] = rows.integer(2);
  return contents;
}

std::int64_t Store::add_content(ContentKey key, std::int64_t settings_hash, std::span<const Part> parts) {
  sql("INSERT OR FAIL INTO stored_contents (hash, size, recipe) VALUES (?, ?, ?)")
      .with(key.hash, key.size, settings_hash)
      .run();
  const std::int64_t content = connection_.last_row_id();
  Statement& add_words = sql("INSERT OR FAIL INTO stored_words (rowid, text) VALUES (?, ?)");
  for (const Part& part : parts) {
    const auto error = part.error ? std::optional<std::string_view>(part.error->what()) : std::nullopt;
    sql("INSERT OR FAIL INTO stored_parts (content, number, error) VALUES (?, ?, ?)")
        .with(content, static_cast<std::int64_t>(part.number), error)
        .run();
    const std::vector<std::int64_t>& strings = writer_.write(connection_.last_row_id(), part.rows);
    for (std::size_t index = 0; index < strings.size(); ++index) {
      add_words.with(strings[index], searchable(part.rows.strings()[index])).run();
    }
  }
  return content;
}

void Store::remove_unused_contents() {
  Statement& unused =
      sql("SELECT id FROM stored_contents c WHERE NOT EXISTS (SELECT 1 FROM stored_entries WHERE content = c.id)");
  for (const std::int64_t content : ids_of(unused.with())) {
    for (const std::int64_t part : ids_of(sql("SELECT id FROM stored_parts WHERE content = ?").with(content))) {
      remove_part(part);
    }
    sql("DELETE FROM stored_contents WHERE id = ?").with(content).run();
    commit_if_due();
  }
}

void Store::remove_part(std::int64_t part) {
  Statement& forget_words = sql("INSERT OR FAIL INTO stored_words (stored_words, rowid, text) VALUES ('delete', ?, ?)");
  Statement& strings = sql("SELECT id, text FROM stored_strings WHERE part = ? ORDER BY id").with(part);
  while (strings.step()) forget_words.with(strings.integer(0), searchable(strings.text(1))).run();
  sql("DELETE FROM stored_strings WHERE part = ?").with(part).run();
  for (std::size_t table = 0; table < static_cast<std::size_t>(Table::scenery); ++table) {
    sql(fmt::format("DELETE FROM {} WHERE part = ?", table_name(static_cast<Table>(table)))).with(part).run();
  }
  sql("DELETE FROM stored_parts WHERE id = ?").with(part).run();
}

void Store::commit_if_due() {
  if (Clock::now() < next_commit_) return;
  commit();
  transaction_.emplace(connection_);
  commit_interval_ = std::min<Clock::duration>(2 * commit_interval_, longest_commit_interval);
  next_commit_ = Clock::now() + commit_interval_;
}

void Store::commit() { transaction_->commit(); }

}  // namespace h3m::index::detail
