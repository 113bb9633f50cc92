#include "h3m/source/detail/walk/file_scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "h3m/detail/little_endian.hpp"
#include "h3m/detail/scanning.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/gzip.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/source/detail/files/file_access.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/detail/walk/name_kind.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::detail {
namespace {

/// The part of the wanted path that lies inside this member. Nothing if the path does not lead to the member.
std::optional<std::string> rest_after(std::string_view wanted, std::string_view member) {
  if (!wanted.starts_with(member)) return std::nullopt;
  wanted.remove_prefix(member.size());
  if (wanted.empty()) return "";
  if (!wanted.starts_with(inside)) return std::nullopt;
  return std::string(wanted.substr(inside.size()));
}

/// An empty folder name stands for the whole archive.
bool lies_in_folder(std::string_view member, std::string_view folder) {
  if (!member.starts_with(folder)) return false;
  return folder.empty() || folder.ends_with('/') || member.substr(folder.size()).starts_with('/');
}

/// For a file whose name does not tell. Any data can start like an uncompressed map, so that does not count.
bool may_hold_maps(ByteView content) {
  const FileKind kind = identify(content).kind;
  if (kind == FileKind::map || kind == FileKind::campaign) return is_gzip(content);
  return kind == FileKind::archive || kind == FileKind::game_archive;
}

std::optional<std::size_t> scenario_number(std::string_view text) {
  const std::optional<std::size_t> number = parse_number<std::size_t>(text);
  return number != 0U ? number : std::nullopt;
}

std::string path_inside(std::string_view container, std::string_view part) {
  return fmt::format("{}{}{}", container, inside, part);
}

}  // namespace

std::optional<InputFile> FileScanner::next() {
  try {
    std::optional<InputFile> file = std::exchange(started_, true) ? std::nullopt : start();
    while (!file && !levels_.empty()) file = advance();
    return file;
  } catch (const std::bad_alloc&) {
    levels_.clear();
    return failed(listed_.file.path, out_of_memory());
  }
}

std::optional<InputFile> FileScanner::start() {
  if (listed_.error) return failed(listed_.file.path, *listed_.error);
  try {
    Content content = open_disk_file(to_path(listed_.file.native));
    passed_over_ = listed_.is_optional && !read_unchanged(content, [&] { return may_hold_maps(content.bytes()); });
    if (passed_over_) return std::nullopt;
    budget_ = std::make_shared<UnpackBudget>(content.size());
    return enter(listed_.file.path, std::move(content), listed_.inner);
  } catch (const Error& error) {
    return failed(listed_.file.path, error);
  }
}

std::optional<InputFile> FileScanner::advance() {
  Level& level = levels_.back();
  std::optional<ArchiveMember> member;
  try {
    if (!level.done) member = level.reader->next();
  } catch (const Error& error) {
    std::string path = std::move(level.path);
    levels_.pop_back();
    return failed(std::move(path), error);
  }
  if (!member) {
    levels_.pop_back();
    return std::nullopt;
  }
  if (const std::optional<std::string> rest = rest_after(level.wanted, member->name)) {
    level.done = true;
    return read_member(path_inside(level.path, member->name), *rest);
  }
  if (goal_ == Goal::the_named_file || !lies_in_folder(member->name, level.wanted)) return std::nullopt;
  found_ = true;
  if (!member->has_true_name) return read_member(path_inside(level.path, member->name), "", true);
  const NameKind kind = kind_of_name(member->name);
  const bool is_program = kind == NameKind::program;
  if (kind == NameKind::skipped || kind == NameKind::media_archive || lies_in_skipped_folder(member->name) ||
      (is_program && member->size > limits::file_bytes)) {
    return std::nullopt;
  }
  return read_member(path_inside(level.path, member->name), "", is_program);
}

std::optional<InputFile> FileScanner::read_member(const std::string& path, const std::string& wanted,
                                                  bool is_optional) {
  try {
    Content content(levels_.back().reader->read());
    if (is_optional && !may_hold_maps(content.bytes())) return std::nullopt;
    const std::uint64_t inflated = estimated_size(content.bytes());
    if (inflated > std::max<std::uint64_t>(largest_real_map, content.size())) {
      budget_->spend(std::min<std::uint64_t>(inflated, limits::file_bytes));
    }
    return enter(path, std::move(content), wanted);
  } catch (const Error& error) {
    return failed(path, error);
  }
}

std::optional<InputFile> FileScanner::enter(const std::string& path, Content content, const std::string& wanted) {
  found_ = found_ || wanted.empty();
  if (wanted.empty() && goal_ == Goal::the_named_file) return InputFile{path, listed_.file, std::move(content)};

  if (auto reader = open_archive(content, path, budget_)) {
    if (levels_.size() == limits::archive_depth) {
      throw Error(Fault::limit, fmt::format("archives are nested deeper than the limit of {}", limits::archive_depth));
    }
    budget_->spend(UnpackBudget::per_archive);
    reader->suggest_name(wanted.substr(0, wanted.find(inside)));
    levels_.push_back({std::move(reader), path, wanted});
    return std::nullopt;
  }
  if (content.size() > limits::file_bytes) throw file_too_large();
  if (content.is_mapped()) content = Content(copy_of(content));
  if (wanted.empty()) return InputFile{path, listed_.file, std::move(content)};

  return scenario_of(path, std::move(content), wanted);
}

std::optional<InputFile> FileScanner::scenario_of(const std::string& path, Content campaign,
                                                  const std::string& wanted) {
  const std::optional<std::size_t> number = scenario_number(wanted);
  if (!number || identify(campaign.bytes()).kind == FileKind::map) return std::nullopt;
  SplitCampaign split = split_campaign(campaign.bytes());
  if (*number > split.sections.size()) return std::nullopt;
  found_ = true;
  CampaignSection& section = split.sections[*number - 1];
  return InputFile{.path = path_inside(path, std::to_string(*number)),
                   .disk = listed_.file,
                   .content = Content(std::move(section.file)),
                   .error = section.error,
                   .scenario = ScenarioOrigin{std::move(campaign), *number}};
}

InputFile FileScanner::failed(std::string path, const Error& error) {
  found_ = true;
  // The budget is for the whole file, so the error names the file and not the member.
  if (budget_ && budget_->exhausted()) {
    levels_.clear();
    path = listed_.file.path;
  }
  return {.path = std::move(path), .disk = listed_.file, .error = error};
}

Error no_such_member(std::string_view path) {
  return Error(fmt::format("{}: no such file in the archive or campaign", path));
}

std::uint64_t estimated_size(ByteView stored) {
  constexpr std::uint64_t best_deflate_ratio = 1032;
  if (stored.size() < 18 || !as_chars(stored).starts_with("\x1F\x8B")) return stored.size();
  const std::uint64_t claim = load_little_endian(stored.last(4).data());
  return claim <= stored.size() * best_deflate_ratio ? claim : stored.size();
}

}  // namespace h3m::detail
