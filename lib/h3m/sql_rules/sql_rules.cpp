#include "h3m/sql_rules/sql_rules.hpp"

#include <algorithm>

#include "h3m/detail/replaced.hpp"
#include "h3m/index/detail/query/text_place.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/sql_rules/detail/rule_header.hpp"
#include "h3m/sql_rules/detail/session_pool.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::lint {
namespace {

/// Enough for a finding on every tile of the largest map.
constexpr std::size_t max_rows = 200'000;
constexpr std::size_t max_text_bytes = std::size_t{64} << 20;

index::Statement compile_rule(index::MapDatabase& database, const SqlRuleFile& file, std::size_t query_line) {
  try {
    index::Statement query = database.sql().prepare(file.text);
    if (query.parameter_count() > 0) detail::fail_at(file, query_line, "a rule cannot have parameters");
    if (query.find_column("x").has_value() != query.find_column("y").has_value())
      detail::fail_at(file, query_line, "a position needs both of the columns x and y");
    return query;
  } catch (const index::SqlError& error) {
    // A query that is copied from a web page has no-break spaces.
    const SqlRuleFile plain{file.name, replaced(file.text, "\u00A0", " ")};
    if (plain.text != file.text) return compile_rule(database, plain, query_line);
    if (!error.offset()) detail::fail_at(file, query_line, error.what());
    detail::fail_at(file, index::place_of(file.text, *error.offset()).line,
                    fmt::format("{}\n{}", error.what(), index::point_at(file.text, *error.offset())));
  }
}

/// The columns without a meaning of their own, as "name: value".
std::string other_columns(const index::Statement& row) {
  constexpr std::string_view known[] = {"message", "x",    "y",      "z",          "object_id",
                                        "map_id",  "path", "detail", "finding_key"};
  std::string line;
  for (int column = 0; column < row.column_count(); ++column) {
    const std::string name = ascii_lower(row.column_name(column));
    if (row.is_null(column) || std::find(std::begin(known), std::end(known), name) != std::end(known)) continue;
    line += fmt::format("{}{}: {}", line.empty() ? "" : ", ", row.column_name(column), row.text(column));
  }
  return line;
}

/// What a row says. Rows are reported in the order of these members, since SQLite's own depends on earlier maps.
struct RowFinding {
  std::optional<Position> position;
  std::string message;
  std::string detail;
  std::string other_columns;
  std::optional<std::size_t> object;
  std::string key;

  auto operator<=>(const RowFinding&) const = default;
};

RowFinding read_row(const index::Statement& row, const MapView& map, std::string_view summary) {
  const auto column = [&](std::string_view name) {
    const std::optional<int> found = row.find_column(name);
    return found && !row.is_null(*found) ? found : std::nullopt;
  };
  const auto number = [&](std::string_view name) {
    return column(name) ? static_cast<int>(row.integer(*column(name))) : 0;
  };
  RowFinding finding{.message = std::string(column("message") ? row.text(*column("message")) : summary),
                     .other_columns = other_columns(row)};
  if (column("detail")) finding.detail = row.text(*column("detail"));
  if (column("finding_key")) finding.key = row.text(*column("finding_key"));
  if (const auto index = static_cast<std::size_t>(number("object_id"));
      column("object_id") && index < map.map().objects.size()) {
    finding.object = index;
    finding.position = map.position(map.map().objects[index]);
  }
  if (column("x") && column("y")) finding.position = {number("x"), number("y"), number("z")};
  return finding;
}

void report_rows(std::vector<RowFinding> rows, const MapView& map, Report& report) {
  std::sort(rows.begin(), rows.end());
  for (const RowFinding& row : rows) {
    report.add("{}", row.message).key(row.key);
    if (row.object) report.about(map.map().objects[*row.object]);
    if (row.position) report.about(*row.position);
    if (!row.detail.empty()) report.detail("{}", row.detail);
    if (!row.other_columns.empty()) report.detail("{}", row.other_columns);
  }
}

class SqlCheck {
 public:
  SqlCheck(SqlRuleFile file, const detail::RuleHeader& header, std::shared_ptr<detail::SessionPool> pool,
           std::chrono::milliseconds time_limit)
      : file_(std::move(file)),
        summary_(header.rule.summary),
        query_line_(header.query_line),
        pool_(std::move(pool)),
        time_limit_(time_limit) {
    if (summary_.ends_with('.')) summary_.pop_back();
  }

  void run(const MapView& map, Report& report) const {
    detail::SqlSession& session = pool_->session_for(map);
    index::Statement& query = prepared_in(session);
    if (!session.is_filled) session.database.load(map, report.context().path, report.in_campaign());
    session.is_filled = true;
    std::vector<RowFinding> rows;
    std::size_t bytes = 0;
    const auto on_row = [&](const index::Statement& row) {
      const RowFinding& finding = rows.emplace_back(read_row(row, map, summary_));
      bytes += finding.message.size() + finding.detail.size() + finding.other_columns.size() + finding.key.size();
      if (rows.size() > max_rows || bytes > max_text_bytes)
        throw Error("the query gives more rows or text than a report can hold");
    };
    try {
      session.database.sql().for_each_row(query, on_row, time_limit_);
    } catch (const Error& error) {
      detail::fail_at(file_, query_line_, error.what());
    }
    report_rows(std::move(rows), map, report);
  }

 private:
  /// The database fills only the tables that its queries read, so a rule that is off costs nothing.
  index::Statement& prepared_in(detail::SqlSession& session) const {
    if (const auto found = session.queries.find(this); found != session.queries.end()) return found->second;
    session.is_filled = false;
    return session.queries.emplace(this, compile_rule(session.database, file_, query_line_)).first->second;
  }

  SqlRuleFile file_;
  std::string summary_;
  std::size_t query_line_;
  std::shared_ptr<detail::SessionPool> pool_;
  std::chrono::milliseconds time_limit_;
};

std::vector<std::filesystem::path> sql_files_in(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  std::error_code error;
  for (const platform::FolderEntry& entry : platform::folder_entries(folder, error)) {
    const std::string name = ascii_lower(to_utf8(entry.name));
    if (entry.is_folder && !entry.is_link)
      std::ranges::move(sql_files_in(folder / entry.name), std::back_inserter(files));
    if (!entry.is_folder && name.ends_with(".sql") && !name.starts_with('.')) files.push_back(folder / entry.name);
  }
  if (error) throw Error(fmt::format("{}: {}", shown_path(folder), error.message()));
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace

std::vector<SqlRuleFile> read_sql_rules(std::span<const std::filesystem::path> paths) {
  std::vector<SqlRuleFile> files;
  std::vector<std::filesystem::path> seen;
  for (const std::filesystem::path& path : paths) {
    std::error_code ignored;
    for (const std::filesystem::path& file :
         std::filesystem::is_directory(path, ignored) ? sql_files_in(path) : std::vector{path}) {
      const auto is_same = [&](const std::filesystem::path& other) {
        return std::filesystem::equivalent(file, other, ignored);
      };
      if (std::any_of(seen.begin(), seen.end(), is_same)) continue;
      seen.push_back(file);
      files.push_back({shown_path(file), read_text_file(file)});
    }
  }
  return files;
}

void add_sql_rules(RuleSet& rules, std::span<const SqlRuleFile> files, std::chrono::milliseconds time_limit) {
  if (files.empty()) return;
  index::MapDatabase empty_database;
  const auto pool = std::make_shared<detail::SessionPool>();
  for (const SqlRuleFile& file : files) {
    detail::RuleHeader header = detail::read_rule_header(file);
    compile_rule(empty_database, file, header.query_line);
    const auto check = std::make_shared<SqlCheck>(file, header, pool, time_limit);
    header.rule.check = [check](const MapView& map, Report& report) { check->run(map, report); };
    try {
      rules.add(std::move(header.rule));
    } catch (const Error& error) {
      detail::fail_at(file, header.id_line, error.what());
    }
  }
}

}  // namespace h3m::lint
