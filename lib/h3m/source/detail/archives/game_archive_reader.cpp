#include <algorithm>
#include <map>
#include <utility>

#include "h3m/source/detail/archives/archive_readers.hpp"
#include "h3m/source/detail/archives/member_names.hpp"

namespace h3m::detail {
namespace {

std::vector<std::string> stored_names(const std::vector<GameArchiveEntry>& entries) {
  std::vector<std::string> names;
  names.reserve(entries.size());
  for (const GameArchiveEntry& entry : entries) names.push_back(entry.name);
  return names;
}

class GameArchiveReader final : public ArchiveReader {
 public:
  GameArchiveReader(Content content, GameArchiveKind kind, SharedBudget budget)
      : content_(std::move(content)),
        kind_(kind),
        budget_(std::move(budget)),
        entries_(read_game_directory(content_.bytes(), kind)),
        names_(stored_names(entries_)) {}

  [[nodiscard]] std::string_view kind() const override { return label(kind_); }

  [[nodiscard]] std::string_view remark() const override {
    if (entries_.empty() || !entries_.front().name_hash) return {};
    return "this is a scrambled LOD of HotA 1.8, which stores hashes in place of names; "
           "reading it is unconfirmed, as no real file has tested it";
  }

  void suggest_name(std::string_view name) override { suggested_.emplace(game_name_hash(name), name); }

  std::optional<ArchiveMember> next() override {
    if (given_ == entries_.size()) return std::nullopt;
    budget_->spend(UnpackBudget::per_member);
    const GameArchiveEntry& entry = entries_[given_++];
    const auto suggested = entry.name_hash ? suggested_.find(*entry.name_hash) : suggested_.end();
    if (suggested != suggested_.end()) return ArchiveMember{names_.next(suggested->second), entry.size};
    return ArchiveMember{names_.next(entry.name), entry.size, !entry.name_hash};
  }

  Bytes read() override {
    const GameArchiveEntry& entry = entries_.at(given_ - 1);
    if (entry.size <= limits::file_bytes) budget_->spend(entry.size);
    return read_game_entry(content_.bytes(), entry);
  }

  [[nodiscard]] double progress() const override {
    return static_cast<double>(given_) / static_cast<double>(std::max<std::size_t>(entries_.size(), 1));
  }

 private:
  Content content_;
  GameArchiveKind kind_;
  SharedBudget budget_;
  std::vector<GameArchiveEntry> entries_;
  MemberNames names_;
  std::map<std::uint32_t, std::string> suggested_;  ///< By hash.
  std::size_t given_ = 0;
};

}  // namespace

std::unique_ptr<ArchiveReader> open_game_archive(Content content, GameArchiveKind kind, SharedBudget budget) {
  return std::make_unique<GameArchiveReader>(std::move(content), kind, std::move(budget));
}

}  // namespace h3m::detail
