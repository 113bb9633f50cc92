#include "h3m/catalogue/detail/contents.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/catalogue/detail/relatives.hpp"
#include "h3m/catalogue/detail/words.hpp"
#include "h3m/index/detail/store/roots.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::catalogue {
namespace {

using index::Statement;

/// The current row of a query, by the names of its columns.
class NamedRow {
 public:
  explicit NamedRow(const Statement& rows) : rows_(rows) {
    for (int column = 0; column < rows.column_count(); ++column) columns_.emplace(rows.column_name(column), column);
  }

  [[nodiscard]] std::string text(const std::string& name) const { return std::string(rows_.text(columns_.at(name))); }
  [[nodiscard]] int number(const std::string& name) const { return static_cast<int>(id(name)); }
  [[nodiscard]] std::int64_t id(const std::string& name) const { return rows_.integer(columns_.at(name)); }
  [[nodiscard]] double real(const std::string& name) const { return rows_.real(columns_.at(name)); }

 private:
  const Statement& rows_;
  std::unordered_map<std::string, int> columns_;
};

MapFacts facts_in(const NamedRow& row) {
  return {.needs = row.text("needs"),
          .size = row.number("size"),
          .levels = row.number("levels"),
          .water = row.real("water"),
          .difficulty = row.text("difficulty"),
          .difficulty_rank = row.number("difficulty_rank"),
          .level_limit = row.number("level_limit"),
          .humans = row.number("humans"),
          .teams = row.number("teams"),
          .victory = row.text("victory"),
          .loss = row.text("loss"),
          .towns = row.number("towns"),
          .encoding = row.text("encoding")};
}

class ContentsReader {
 public:
  explicit ContentsReader(index::Connection& index) : index_(index) {}

  Contents read(const std::filesystem::path& site) {
    const index::Transaction snapshot(index_, index::Transaction::Kind::read);
    read_files(index::detail::location_of(site) + '/');
    read_pages();
    read_players();
    read_findings("SELECT map_id, rule, severity, message, x, y, z FROM findings");
    read_findings("SELECT campaign_id, rule, severity, message, NULL, NULL, NULL FROM campaign_findings");
    link_campaigns();
    add_relatives(index_, contents_.pages);
    return std::move(contents_);
  }

 private:
  void read_files(const std::string& site) {
    contents_.unreadable_files = index_.number("SELECT count(*) FROM files WHERE error IS NOT NULL");
    Statement rows = index_.prepare(
        "SELECT hash, size, path, location FROM files WHERE hash IS NOT NULL ORDER BY instr(path, '!/') > 0, path");
    while (rows.step()) {
      const std::string hash(rows.text(0));
      if (rows.text(3).starts_with(site + download_folder(hash))) continue;
      const auto [known, is_new] = files_by_hash_.try_emplace(hash, contents_.files.size());
      if (is_new) contents_.files.push_back({.hash = hash, .size = rows.integer(1)});
      contents_.files[known->second].copies.push_back({std::string(rows.text(2)), std::string(rows.text(3))});
    }
  }

  /// Null if the page is there already, from a copy.
  Page* add_page(std::map<std::string, Page>& pages, const NamedRow& row) const {
    const auto file = files_by_hash_.find(row.text("file_hash"));
    if (file == files_by_hash_.end()) return nullptr;
    const int scenario = row.number("scenario");
    const std::string key = scenario > 0 ? fmt::format("{}-{}", file->first, scenario) : file->first;
    const auto [page, is_new] = pages.try_emplace(key);
    if (!is_new) return nullptr;
    page->second = {.key = key,
                    .part = row.id("part"),
                    .file = file->second,
                    .title = line_for_readers(row.text("name")),
                    .description = text_for_readers(row.text("description")),
                    .format = row.text("format"),
                    .language = row.text("language"),
                    .author = line_for_readers(row.text("author")),
                    .scenario = scenario};
    if (page->second.title.empty()) page->second.title = printable(contents_.files[file->second].name());
    return &page->second;
  }

  void read_pages() {
    std::map<std::string, Page> pages;
    // Copies that were indexed with different settings have different ids. The one that was read last counts.
    Statement maps = index_.prepare("SELECT map_id AS part, * FROM maps ORDER BY map_id DESC");
    for (const NamedRow row(maps); maps.step();) {
      if (Page* page = add_page(pages, row)) page->map = facts_in(row);
    }
    Statement campaigns = index_.prepare(R"(
        SELECT c.campaign_id AS part, printf('%016x', f.hash) AS file_hash, 0 AS scenario, c.*
        FROM campaigns c
        JOIN stored_parts p ON p.id = c.campaign_id
        JOIN stored_contents f ON f.id = p.content
        ORDER BY c.campaign_id DESC)");
    for (const NamedRow row(campaigns); campaigns.step();) {
      if (Page* page = add_page(pages, row)) page->scenarios.resize(row.number("maps"));
    }
    for (auto& [key, page] : pages) {
      pages_by_part_[page.part] = contents_.pages.size();
      contents_.files[page.file].pages.push_back(contents_.pages.size());
      contents_.pages.push_back(std::move(page));
    }
  }

  Page* page_of(std::int64_t part) {
    const auto found = pages_by_part_.find(part);
    return found != pages_by_part_.end() ? &contents_.pages[found->second] : nullptr;
  }

  void read_players() {
    Statement rows = index_.prepare("SELECT map_id, player, human, computer, team, factions FROM players");
    while (rows.step()) {
      Page* page = page_of(rows.integer(0));
      if (page == nullptr || !page->map) continue;
      page->map->players.push_back({std::string(rows.text(1)), rows.integer(2) != 0, rows.integer(3) != 0,
                                    static_cast<int>(rows.integer(4)), std::string(rows.text(5))});
    }
  }

  void read_findings(std::string_view sql) {
    for (Statement rows = index_.prepare(sql); rows.step();) {
      Page* page = page_of(rows.integer(0));
      if (page == nullptr) continue;
      lint::Finding finding{.rule = std::string(rows.text(1)),
                            .severity = lint::parse_severity(rows.text(2)).value_or(lint::Severity::note),
                            .message = std::string(rows.text(3))};
      const auto coordinate = [&](int column) { return static_cast<int>(rows.integer(column)); };
      if (!rows.is_null(4)) finding.position = Position{coordinate(4), coordinate(5), coordinate(6)};
      page->findings.push_back(std::move(finding));
    }
    for (Page& page : contents_.pages) {
      std::ranges::stable_sort(page.findings, [](const lint::Finding& one, const lint::Finding& other) {
        return one.severity != other.severity ? one.severity > other.severity : one.rule < other.rule;
      });
    }
  }

  /// The key of a campaign sorts before those of its maps.
  void link_campaigns() {
    for (SourceFile& file : contents_.files) {
      file.is_campaign = !file.pages.empty() && !contents_.pages[file.pages.front()].map;
      if (!file.is_campaign) continue;
      Page& campaign = contents_.pages[file.pages.front()];
      for (const std::size_t index : file.pages) {
        Page& page = contents_.pages[index];
        if (page.scenario < 1 || page.scenario > std::ssize(campaign.scenarios)) continue;
        page.campaign = file.pages.front();
        campaign.scenarios[page.scenario - 1] = index;
      }
    }
  }

  index::Connection& index_;
  Contents contents_;
  std::unordered_map<std::string, std::size_t> files_by_hash_;
  std::unordered_map<std::int64_t, std::size_t> pages_by_part_;
};

}  // namespace

std::string SourceFile::name() const {
  const std::string& path = copies.front().path;
  return path.substr(path.find_last_of("/\\") + 1);
}

std::int64_t Page::count_of(lint::Severity severity) const {
  return std::ranges::count(findings, severity, &lint::Finding::severity);
}

Contents read_contents(index::Connection& index, const std::filesystem::path& site) {
  return ContentsReader(index).read(site);
}

}  // namespace h3m::catalogue
