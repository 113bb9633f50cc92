#include "h3m/index/update.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <set>
#include <unordered_set>

#include "h3m/index/detail/families/stored_families.hpp"
#include "h3m/index/detail/store/database.hpp"
#include "h3m/index/detail/store/journal.hpp"
#include "h3m/index/detail/store/roots.hpp"
#include "h3m/index/detail/store/store.hpp"
#include "h3m/index/detail/store/update_lock.hpp"
#include "h3m/index/detail/store/upgrade.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::index {
namespace {

using detail::ContentKey;
using detail::StoredFile;

/// Whether a file is surely not at this location. One that cannot be looked at may still be there.
bool is_gone(const std::string& location) {
  std::error_code unknown;
  return std::filesystem::symlink_status(to_path(location), unknown).type() == std::filesystem::file_type::not_found;
}

/// A map or campaign file, on its way from a parsing thread to the writer.
struct Entry {
  DiskFile disk;
  std::string inner_path;
  std::optional<Error> error;
  ContentKey key;
  std::vector<detail::Part> parts;  ///< Empty if the index has this content.
};

class Updater {
 public:
  Updater(Connection& connection, const detail::Roots& roots, const lint::RuleSet& rules, const UpdateOptions& options)
      : connection_(connection),
        store_(connection),
        roots_(roots),
        options_(options),
        settings_{rules, options.min_severity, options.walk.encoding, has_starts(connection)},
        settings_hash_(settings_.hash()) {
    if (!options.force) contents_ = store_.contents_of(settings_hash_);
  }

  UpdateSummary run() {
    WalkOptions walk = options_.walk;
    walk.skip = [this](const DiskFile& file) { return can_skip(file); };
    walk.on_archive_without_maps = [this](const DiskFile& file) {
      begin_file(file);
      if (options_.walk.on_archive_without_maps) options_.walk.on_archive_without_maps(file);
    };
    summary_.walk = for_each_file(
        roots_.arguments(), walk, [this](const InputFile& file) { return read(file); },
        [this](const Entry& entry) { write(entry); });
    finish_file();
    for (const detail::Roots::Root& root : roots_.found()) remove_deleted_files(root);
    for (const std::string& root : former_roots_) remove_files_of_moved_root(root);
    detail::update_families(connection_);
    // Only now, so that a file which has moved finds its content.
    store_.remove_unused_contents();
    list_unreadable();
    summary_.maps = connection_.number("SELECT count(*) FROM maps");
    store_.commit();
    return std::move(summary_);
  }

 private:
  bool can_skip(const DiskFile& file) {
    const auto [location, is_new] = seen_.insert(roots_.locate(file));
    if (!is_new) return true;
    std::optional<StoredFile> stored = store_.file_at(*location);
    if (options_.force || !stored || stored->settings_hash != settings_hash_ || stored->modified != file.modified ||
        stored->size != static_cast<std::int64_t>(file.size)) {
      return false;
    }
    if (stored->path != file.path) {
      stored->path = unique_path(file, *location);
      store_.save_file(*stored);
    }
    ++summary_.unchanged;
    return true;
  }

  /// A relative path may already stand for a file in another folder. If that one is gone, it has moved here with its
  /// whole tree; else this one is shown by its location.
  std::string unique_path(const DiskFile& file, const std::string& location) {
    const std::optional<StoredFile> same_path = store_.file_shown_as(file.path);
    if (!same_path || same_path->location == location) return file.path;
    if (!is_gone(same_path->location)) return location;
    if (const auto former = roots_.former_location(location, same_path->location)) former_roots_.insert(*former);
    remove(*same_path);
    return file.path;
  }

  /// The only member that runs on other threads.
  Entry read(const InputFile& file) const {
    Entry entry{.disk = file.disk, .inner_path = file.path.substr(file.disk.path.size()), .error = file.error};
    if (file.error) return entry;
    entry.key = {static_cast<std::int64_t>(hash_of(file.content.bytes())),
                 static_cast<std::int64_t>(file.content.size())};
    if (content_id(entry.key)) return entry;
    try {
      entry.parts = detail::parts_of_file(file, settings_);
    } catch (const Error& system_fault) {
      entry.error = system_fault;
    }
    return entry;
  }

  std::optional<std::int64_t> content_id(ContentKey key) const {
    const std::lock_guard lock(contents_mutex_);
    const auto known = contents_.find(key);
    return known != contents_.end() ? std::optional(known->second) : std::nullopt;
  }

  void write(const Entry& entry) {
    if (entry.error && entry.error->is_system_fault()) {
      note_system_fault(entry);
      return;
    }
    if (!is_current(entry.disk)) begin_file(entry.disk);
    former_entries_.erase(entry.inner_path);
    if (entry.error) {
      store_.add_entry(current_->id, ++entries_, entry.inner_path, std::nullopt, entry.error->what());
      // The cause may lie outside the file, as with a link to nowhere or a missing part of an archive.
      if (entry.error->fault() == Fault::other) {
        current_->settings_hash.reset();
        if (entry.inner_path.empty()) unopened_.push_back(current_->location + '/');
      }
    } else {
      store_.add_entry(current_->id, ++entries_, entry.inner_path, store_content(entry), std::nullopt);
    }
    if (entry.inner_path.empty()) finish_file();
    store_.commit_if_due();
  }

  [[nodiscard]] bool is_current(const DiskFile& file) const { return current_ && current_native_ == file.native; }

  /// Such a fault says nothing about the file. The index keeps what it has, and the next update tries again.
  void note_system_fault(const Entry& entry) {
    summary_.unreadable.push_back({entry.disk.path + entry.inner_path, entry.error->what()});
    if (!is_current(entry.disk) && entry.inner_path.empty()) {
      unopened_.push_back(*seen_.insert(roots_.locate(entry.disk)).first + '/');
      return;
    }
    if (!is_current(entry.disk)) begin_file(entry.disk);
    current_->settings_hash.reset();
    keeps_former_entries_ = true;
  }

  std::int64_t store_content(const Entry& entry) {
    if (const std::optional<std::int64_t> known = content_id(entry.key)) return *known;
    const std::int64_t id = store_.add_content(entry.key, settings_hash_, entry.parts);
    const std::lock_guard lock(contents_mutex_);
    contents_[entry.key] = id;
    return id;
  }

  /// The file is stored without a settings hash until `finish_file`, so that an archive which is cut short is read
  /// again.
  void begin_file(const DiskFile& file) {
    finish_file();
    const std::string location = *seen_.insert(roots_.locate(file)).first;
    const std::optional<StoredFile> stored = store_.file_at(location);
    ++(stored ? summary_.changed : summary_.added);
    current_ = {stored ? stored->id : 0, location, unique_path(file, location), static_cast<std::int64_t>(file.size),
                file.modified};
    current_->id = store_.save_file(*current_);
    current_->settings_hash = settings_hash_;
    current_native_ = file.native;
    entries_ = 0;
    keeps_former_entries_ = false;
    former_entries_.clear();
    if (!stored) return;
    former_entries_ = store_.readable_entries(stored->id);
    store_.remove_entries(stored->id);
  }

  void finish_file() {
    if (!current_) return;
    if (keeps_former_entries_) {
      for (const auto& [inner_path, content] : former_entries_) {
        store_.add_entry(current_->id, ++entries_, inner_path, content, std::nullopt);
      }
    }
    store_.save_file(*current_);
    current_.reset();
  }

  void remove_deleted_files(const detail::Roots::Root& root) {
    const auto is_about_root = [&](const Error& error) {
      return std::string_view(error.what()).starts_with(root.path + ": ");
    };
    if (std::any_of(summary_.walk.missing.begin(), summary_.walk.missing.end(), is_about_root)) return;
    const std::vector<StoredFile> files = store_.files_under(root.location);
    if (root.is_empty_folder) {
      if (!files.empty()) summary_.emptied.push_back(root.path);
      return;
    }
    for (const StoredFile& file : files) {
      if (seen_.contains(file.location)) continue;
      const auto holds_file = [&](const std::string& folder) { return file.location.starts_with(folder); };
      if (std::none_of(unopened_.begin(), unopened_.end(), holds_file)) remove(file);
    }
  }

  /// What was deleted from a tree that has also moved is still listed in the old place.
  void remove_files_of_moved_root(const std::string& former_root) {
    if (!is_gone(former_root)) return;
    for (const StoredFile& file : store_.files_under(former_root)) remove(file);
  }

  void remove(const StoredFile& file) {
    store_.remove_file(file.id);
    ++summary_.removed;
  }

  void list_unreadable() {
    Statement rows = connection_.prepare(R"(
        SELECT d.location, d.path || e.inner_path || iif(p.number > 0, '!/' || p.number, ''), coalesce(e.error, p.error)
        FROM stored_entries e
        LEFT JOIN stored_parts p ON p.content = e.content
        JOIN stored_disk_files d ON d.id = e.disk_file
        WHERE coalesce(e.error, p.error) IS NOT NULL
        ORDER BY d.path, e.number, p.number)");
    std::set<std::string, std::less<>> with_system_fault;
    for (const UnreadableFile& file : summary_.unreadable) with_system_fault.insert(file.path);
    while (rows.step()) {
      if (!seen_.contains(std::string(rows.text(0))) || with_system_fault.contains(rows.text(1))) continue;
      summary_.unreadable.push_back({std::string(rows.text(1)), std::string(rows.text(2))});
    }
  }

  Connection& connection_;
  detail::Store store_;
  const detail::Roots& roots_;

  const UpdateOptions& options_;
  const detail::ReadSettings settings_;
  const std::int64_t settings_hash_;

  mutable std::mutex contents_mutex_;
  std::map<ContentKey, std::int64_t> contents_;

  std::unordered_set<std::string> seen_;  ///< Locations.
  std::vector<std::string> unopened_;     ///< Locations that could not be opened, and may be folders with maps.
  std::set<std::string> former_roots_;
  std::optional<StoredFile> current_;  ///< The file whose entries are being written.
  std::string current_native_;
  std::int64_t entries_ = 0;
  std::map<std::string, std::int64_t> former_entries_;  ///< Those of `current_` that this update has not read again.
  bool keeps_former_entries_ = false;                   ///< A system fault hid some of `current_`.
  UpdateSummary summary_;
};

/// Runs `change(Connection&)` as the only updater of an index.
template <class Change>
auto change_index(const std::filesystem::path& index, const std::function<bool()>& should_wait, const Change& change) {
  check_can_write(index);
  try {
    const detail::UpdateLock lock(index, should_wait);
    Connection connection = open_for_writing(index, should_wait);
    return change(connection);
  } catch (const SqlError& error) {
    throw error_in(index, error);
  }
}

}  // namespace

UpdateSummary update(const std::filesystem::path& index, std::span<const std::string> paths, const lint::RuleSet& rules,
                     const UpdateOptions& options) {
  const detail::Roots roots(paths);
  if (!paths.empty() && roots.found().empty()) locate(paths.front());  // Throws, before an empty index is made.
  return change_index(index, options.should_wait, [&](Connection& connection) {
    std::vector<std::string> clashes = detail::upgrade(connection);
    if (options.starts) set_has_starts(connection, *options.starts);
    UpdateSummary summary = Updater(connection, roots, rules, options).run();
    summary.clashes = std::move(clashes);
    summary.left_in_wal_mode = !detail::end_log(connection);
    return summary;
  });
}

std::vector<std::size_t> forget(const std::filesystem::path& index, std::span<const std::string> paths,
                                const std::function<bool()>& should_wait) {
  open_for_reading(index);  // Throws if there is none.
  return change_index(index, should_wait, [&](Connection& connection) {
    detail::upgrade(connection);
    detail::Store store(connection);
    std::vector<std::size_t> counts;
    for (const std::string& path : paths) {
      std::vector<StoredFile> files;
      if (!path.empty()) files = store.files_under(detail::location_of(to_path(path)));
      if (!path.empty() && files.empty()) files = store.files_shown_under(shown_path(to_path(path)));
      for (const StoredFile& file : files) store.remove_file(file.id);
      counts.push_back(files.size());
    }
    detail::update_families(connection);
    store.remove_unused_contents();
    store.commit();
    return counts;
  });
}

}  // namespace h3m::index
