#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "h3m/index/detail/rows/parts.hpp"
#include "h3m/index/detail/store/row_writer.hpp"

namespace h3m::index::detail {

/// A row of stored_disk_files.
struct StoredFile {
  std::int64_t id = 0;
  std::string location;
  std::string path;
  std::int64_t size = 0;
  std::int64_t modified = 0;
  std::optional<std::int64_t> settings_hash;  ///< The column `recipe`: see `ReadSettings::hash`.
};

/// Identifies the bytes of a file.
struct ContentKey {
  std::int64_t hash = 0;
  std::int64_t size = 0;
  auto operator<=>(const ContentKey&) const = default;
};

/// Every change to an index, in a series of transactions. What is not committed is lost with the Store.
class Store {
 public:
  explicit Store(Connection& connection);

  std::optional<StoredFile> file_at(const std::string& location);
  std::optional<StoredFile> file_shown_as(const std::string& path);

  /// The file at this location, or those in the folder there.
  std::vector<StoredFile> files_under(const std::string& location);

  /// The same, by the paths that they are shown with.
  std::vector<StoredFile> files_shown_under(const std::string& path);

  /// Adds the file, if its id is 0, or else writes it over its row. Returns the id.
  std::int64_t save_file(const StoredFile& file);
  void remove_file(std::int64_t file);

  /// The content of each entry that has one, by its inner path.
  std::map<std::string, std::int64_t> readable_entries(std::int64_t file);
  void remove_entries(std::int64_t file);
  void add_entry(std::int64_t file, std::int64_t number, std::string_view inner_path,
                 std::optional<std::int64_t> content, std::optional<std::string_view> error);

  /// The ids of the contents that were read with these settings.
  std::map<ContentKey, std::int64_t> contents_of(std::int64_t settings_hash);
  std::int64_t add_content(ContentKey key, std::int64_t settings_hash, std::span<const Part> parts);
  void remove_unused_contents();

  /// To be called wherever the index is consistent.
  void commit_if_due();
  void commit();

 private:
  using Clock = std::chrono::steady_clock;

  /// Compiled on first use.
  Statement& sql(std::string_view text);
  std::vector<StoredFile> files_within(std::string_view column, const std::string& root);
  void remove_part(std::int64_t part);

  Connection& connection_;
  std::optional<Transaction> transaction_;
  RowWriter writer_;
  std::map<std::string, Statement, std::less<>> statements_;
  Clock::duration commit_interval_;
  Clock::time_point next_commit_;
};

}  // namespace h3m::index::detail
