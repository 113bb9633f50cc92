#include "h3m/catalogue/detail/site_folder.hpp"

#include <fmt/format.h>

#include <utility>

#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/error.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/source/detail/files/output_folder.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/files/system_error.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/source/write_file.hpp"

namespace h3m::catalogue {
namespace {

namespace fs = std::filesystem;

/// A run that is stopped loses about this much work.
constexpr std::chrono::seconds manifest_interval(5);

fs::file_type type_of_entry(const fs::path& path) {
  std::error_code unknown;
  return fs::symlink_status(path, unknown).type();
}

bool has_size(const fs::path& path, std::uint64_t size) {
  std::error_code missing;
  return fs::file_size(path, missing) == size && !missing;
}

}  // namespace

SiteFolder::SiteFolder(fs::path root, const std::function<void()>& on_wait) : root_(std::move(root)) {
  std::error_code unknown;
  if (fs::exists(root_, unknown) && !fs::is_directory(root_, unknown))
    throw Error(fmt::format("{}: this is a file, not a folder", shown_path(root_)));
  create_output_folder(root_);
  if (!platform::is_writable(root_)) throw Error(fmt::format("{}: the folder is read-only", shown_path(root_)));
  const fs::path manifest = path_of(manifest_file);
  try {
    lock_.emplace(manifest, [&] {
      if (on_wait) on_wait();
      return true;
    });
  } catch (const index::SqlError& error) {
    throw Error(fmt::format("{}: cannot lock the folder: {}", shown_path(root_), error.what()));
  }
  if (type_of_entry(manifest) == fs::file_type::not_found) return;
  saved_text_ = as_chars(read_file(manifest));
  std::optional<Manifest> parsed = parse_manifest(saved_text_);
  if (!parsed) {
    throw Error(
        fmt::format("{}: the list of the catalogue's files is damaged, or is from a newer release; delete it, "
                    "and run again with --force",
                    shown_path(manifest)));
  }
  manifest_ = std::move(*parsed);
}

fs::path SiteFolder::path_of(std::string_view name) const { return root_ / to_path(name); }

/// Through a link, a file outside the catalogue could be replaced or removed.
bool SiteFolder::lies_in_plain_folders(std::string_view name) {
  for (std::size_t end = name.find('/'); end != std::string_view::npos; end = name.find('/', end + 1)) {
    const std::string_view folder = name.substr(0, end);
    if (plain_folders_.contains(folder)) continue;
    const fs::file_type type = type_of_entry(path_of(folder));
    if (type != fs::file_type::directory && type != fs::file_type::not_found) return false;
    plain_folders_.emplace(folder);
  }
  return true;
}

void SiteFolder::claim(const std::vector<std::string>& names, bool force) {
  pending_.insert(names.begin(), names.end());
  for (const std::string& name : names) {
    const fs::path path = path_of(name);
    const auto refusal = [&](std::string_view cause) {
      return Error(fmt::format("cannot write {}: {}", shown_path(path), cause));
    };
    if (!lies_in_plain_folders(name)) throw refusal("a link or a file is in the place of its folder");
    const fs::file_type type = type_of_entry(path);
    if (type == fs::file_type::not_found) continue;
    if (type == fs::file_type::none) throw refusal("its folder cannot be read");
    if (type != fs::file_type::regular) throw refusal("a link or a folder is in its place");
    if (!force && !manifest_.files.contains(name) && !remove_other_spelling(name))
      throw refusal("the file exists, and h3mindex did not make it; choose another folder, or add --force");
  }
}

/// Where letter case does not count, the download of a renamed map finds its own former self.
bool SiteFolder::remove_other_spelling(const std::string& name) {
  const std::string folder = name.substr(0, name.rfind('/') + 1);
  for (auto file = manifest_.files.lower_bound(folder);
       file != manifest_.files.end() && file->first.starts_with(folder); ++file) {
    std::error_code unknown;
    if (pending_.contains(file->first) || !fs::equivalent(path_of(file->first), path_of(name), unknown)) continue;
    remove_if_unchanged(file->first, file->second);
    manifest_.files.erase(file);
    break;
  }
  return type_of_entry(path_of(name)) == fs::file_type::not_found;
}

bool SiteFolder::keep(std::string_view name, std::uint64_t stamp) {
  const auto file = manifest_.files.find(name);
  if (file == manifest_.files.end() || file->second.stamp != stamp || !has_size(path_of(name), file->second.size))
    return false;
  pending_.erase(file->first);
  done_.emplace(name);
  return true;
}

void SiteFolder::write(std::string_view name, std::string_view content, std::uint64_t stamp) {
  const fs::path path = path_of(name);
  const bool is_same = has_size(path, content.size()) && as_chars(read_file(path)) == content;
  // A stamp saves the next run work, even if the file has not changed.
  if ((!is_same || stamp != 0) && std::chrono::steady_clock::now() >= next_save_) save_manifest();
  if (!is_same) {
    create_output_folder(path.parent_path());
    write_file(path, content);
    ++counts_.written;
  }
  manifest_.files[std::string(name)] = {index::hash_of(as_bytes(content)), content.size(), stamp};
  pending_.erase(std::string(name));
  done_.emplace(name);
}

void SiteFolder::save_manifest() {
  for (const std::string& name : pending_) manifest_.files[name] = {};
  std::string text = manifest_text(manifest_);
  if (text != saved_text_) write_file(path_of(manifest_file), text);
  saved_text_ = std::move(text);
  next_save_ = std::chrono::steady_clock::now() + manifest_interval;
}

void SiteFolder::remove_if_unchanged(const std::string& name, const FileRecord& record) {
  const fs::path path = path_of(name);
  if (!lies_in_plain_folders(name) || type_of_entry(path) != fs::file_type::regular) return;
  if (record.hash != 0 && (!has_size(path, record.size) || index::hash_of(read_file(path)) != record.hash)) return;
  std::error_code error;
  fs::remove(path, error);
  if (error) throw Error::of_system(fmt::format("cannot remove {}: {}", shown_path(path), detail::describe(error)));
  ++counts_.removed;
  // Only an empty folder can be removed.
  for (std::size_t end = name.rfind('/'); end != std::string::npos && !error; end = name.rfind('/', end - 1))
    fs::remove(path_of(name.substr(0, end)), error);
}

FileCounts SiteFolder::finish() {
  pending_.clear();
  std::erase_if(manifest_.files, [&](const auto& file) {
    if (done_.contains(file.first)) return false;
    remove_if_unchanged(file.first, file.second);
    return true;
  });
  save_manifest();
  counts_.unchanged = done_.size() - counts_.written;
  return counts_;
}

}  // namespace h3m::catalogue
