#include "h3m/diff/detail/compare/collections.hpp"

#include <algorithm>
#include <array>

#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/detail/walk/ordered_run.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::diff::detail {
namespace {

struct CollectionFile {
  std::string name;  ///< From the root.
  InputFile file;
  Key content = no_key;  ///< Of the inflated bytes. Like the next, known only if the name found no partner.
  Key terrain = no_key;
};

std::string name_below(std::string_view root, std::string_view path) {
  while (root.ends_with('/')) root.remove_suffix(1);
  if (path.starts_with(root)) path.remove_prefix(root.size());
  if (path.starts_with(inside)) path.remove_prefix(inside.size());
  while (path.starts_with('/')) path.remove_prefix(1);
  return std::string(path);
}

std::vector<CollectionFile> files_in(const std::string& root, unsigned jobs) {
  const std::string shown_root = shown_path(to_path(root));
  std::vector<CollectionFile> members;
  const WalkSummary summary = for_each_file(
      {&root, 1}, {.jobs = jobs}, [](const InputFile& file) { return file; },
      [&](InputFile&& file) {
        std::string name = name_below(shown_root, file.path);
        if (name.empty() && file.error) throw Error(file.error->fault(), file.path + ": " + file.error->what());
        members.push_back({std::move(name), std::move(file)});
      });
  if (!summary.missing.empty()) throw Error(summary.missing.front());
  return members;
}

/// Runs `work(index)` for each index, on several threads.
void for_each_index(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work) {
  struct OneJob final : h3m::detail::JobSource {
    std::optional<h3m::detail::Job> job;
    std::optional<h3m::detail::Job> next() override { return std::exchange(job, std::nullopt); }
    [[nodiscard]] bool finished() const override { return !job; }
  };
  const auto open = [&](std::size_t index) {
    auto source = std::make_unique<OneJob>();
    source->job = {[&work, index] {
      work(index);
      return h3m::detail::Delivery([] {});
    }};
    return source;
  };
  h3m::detail::run_in_order(count, open, jobs != 0 ? jobs : platform::core_count());
}

/// The editor picks tile frames at random, so two maps with the same tiles have one ancestor, unless they are blank.
void take_fingerprints(CollectionFile& member, const Map& map) {
  member.content = key_of(member.content, as_chars(write_map_data(map)));
  const auto varies = [](const Tile& one, const Tile& next) { return one.terrain_frame != next.terrain_frame; };
  if (std::adjacent_find(map.tiles.begin(), map.tiles.end(), varies) == map.tiles.end()) return;
  member.terrain = key_of(member.terrain, std::string_view(reinterpret_cast<const char*>(map.tiles.data()),
                                                           map.tiles.size() * sizeof(Tile)));
}

void take_fingerprints(CollectionFile& member) {
  const LoadedFile loaded = load_file(member.file, Encoding::windows_1252);
  for (const LoadedMap& map : loaded.maps) take_fingerprints(member, map.map);
  if (loaded.campaign) {
    member.content = key_of(member.content, loaded.campaign->header.name);
    if (member.terrain != no_key) member.terrain = key_of(member.terrain);
  }
  if (!loaded.failures.empty()) member.content = key_of(as_chars(member.file.content.bytes()));
}

Key last_name_key(const CollectionFile& member) {
  const std::string_view path = member.file.path;
  return key_of(path.substr(path.rfind('/') + 1));
}

Pairing pair_files(std::array<std::vector<CollectionFile>, 2>& sides, unsigned jobs) {
  const auto member = [&](Side side, std::size_t index) -> CollectionFile& {
    return sides[static_cast<std::size_t>(side)][index];
  };
  Pairing pairing(sides[0].size(), sides[1].size());
  pairing.join_equal([&](Side side, std::size_t index) { return key_of(member(side, index).name); });
  if (pairing.unmatched(Side::before).empty() || pairing.unmatched(Side::after).empty()) return pairing;
  for (const Side side : {Side::before, Side::after}) {
    const std::vector<std::size_t> unmatched = pairing.unmatched(side);
    for_each_index(unmatched.size(), jobs, [&](std::size_t rank) { take_fingerprints(member(side, unmatched[rank])); });
  }
  const auto last_name = [&](Side side, std::size_t index) { return last_name_key(member(side, index)); };
  pairing.join_equal(
      [&](Side side, std::size_t index) { return key_of(last_name(side, index), member(side, index).content); });
  pairing.join_equal([&](Side side, std::size_t index) { return member(side, index).content; });
  pairing.join_equal(last_name);
  pairing.join_equal([&](Side side, std::size_t index) { return member(side, index).terrain; });
  return pairing;
}

FileReview compare_files(const CollectionFile* before, const CollectionFile* after, const ReviewOptions& options) {
  if (before != nullptr && after != nullptr && !before->file.error && !after->file.error &&
      as_chars(before->file.content.bytes()) == as_chars(after->file.content.bytes())) {
    return {};
  }
  try {
    std::optional<Document> old_document;
    std::optional<Document> new_document;
    if (before != nullptr) old_document = load_document(before->file, options.old_encoding);
    if (after != nullptr) new_document = load_document(after->file, options.new_encoding);
    return review_documents(old_document ? &*old_document : nullptr, new_document ? &*new_document : nullptr, options);
  } catch (const Error& error) {
    return {.status = Status::unreadable, .error = error.what()};
  }
}

FileReview review_files(const CollectionFile* before, const CollectionFile* after, const ReviewOptions& options) {
  FileReview file = compare_files(before, after, options);
  file.old_path = before != nullptr ? before->name : "";
  file.new_path = after != nullptr ? after->name : "";
  if (file.status != Status::changed || file.old_path == file.new_path) return file;
  file.status = Status::renamed;
  if (options.comparison.kinds.contains(Kind::cosmetic)) {
    file.changes.insert(file.changes.begin(), Change{.op = Op::move,
                                                     .kind = Kind::cosmetic,
                                                     .topic = Topic::file,
                                                     .subject = "File",
                                                     .before = value_of(file.old_path),
                                                     .after = value_of(file.new_path)});
  }
  return file;
}

}  // namespace

Review review_collections(const std::string& old_root, const std::string& new_root, const ReviewOptions& options) {
  std::array sides{files_in(old_root, options.jobs), files_in(new_root, options.jobs)};
  const Pairing pairing = pair_files(sides, options.jobs);
  std::vector<std::pair<const CollectionFile*, const CollectionFile*>> pairs;
  for (const std::size_t index : pairing.unmatched(Side::before)) pairs.emplace_back(&sides[0][index], nullptr);
  for (std::size_t index = 0; index < sides[1].size(); ++index) {
    pairs.emplace_back(pairing.old_of(index) != no_index ? &sides[0][pairing.old_of(index)] : nullptr,
                       &sides[1][index]);
  }

  Review review{shown_path(to_path(old_root)), shown_path(to_path(new_root)), true};
  review.files.resize(pairs.size());
  for_each_index(pairs.size(), options.jobs, [&](std::size_t index) {
    review.files[index] = review_files(pairs[index].first, pairs[index].second, options);
  });
  for (const FileReview& file : review.files) review.filtered_out += file.filtered_out;
  review.unchanged = std::erase_if(
      review.files, [](const FileReview& file) { return file.changes.empty() && file.status != Status::unreadable; });
  std::stable_sort(review.files.begin(), review.files.end(),
                   [](const FileReview& one, const FileReview& other) { return one.path() < other.path(); });
  return review;
}

std::unordered_map<std::string, Counterpart> find_counterparts(std::span<const std::string> roots,
                                                               const std::string& other_root, unsigned jobs) {
  std::array<std::vector<CollectionFile>, 2> sides{{{}, files_in(other_root, jobs)}};
  for (const std::string& root : roots) {
    for (CollectionFile& member : files_in(root, jobs)) {
      if (member.name.empty()) member.name = member.file.path;
      sides[0].push_back(std::move(member));
    }
  }
  const Pairing pairing = pair_files(sides, jobs);
  std::unordered_map<Key, std::size_t> terrain_uses;
  for (const std::vector<CollectionFile>& side : sides) {
    for (const CollectionFile& member : side) ++terrain_uses[member.terrain];
  }
  std::unordered_map<std::string, Counterpart> counterparts;
  for (std::size_t index = 0; index < sides[0].size(); ++index) {
    if (pairing.new_of(index) == no_index) continue;
    const CollectionFile& own = sides[0][index];
    const CollectionFile& other = sides[1][pairing.new_of(index)];
    counterparts[own.file.path] = {other.file,
                                   last_name_key(own) == last_name_key(other) || terrain_uses[own.terrain] == 2};
  }
  return counterparts;
}

}  // namespace h3m::diff::detail
