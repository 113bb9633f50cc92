#include "index/collection.hpp"

#include "h3m/format/map_file.hpp"
#include "h3m/index/detail/store/database.hpp"
#include "index/answers.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {

void Collection::add(const std::string& name, const Map& map) const { write("maps/" + name, write_map(map)); }

index::UpdateSummary Collection::update(const index::UpdateOptions& options, const lint::RuleSet& rules) const {
  return index::update(path() / "maps.db", std::vector{(path() / "maps").string()}, rules, options);
}

Outcome Collection::h3mindex(std::vector<std::string> arguments, std::string_view input) const {
  arguments.insert(arguments.begin(), "h3mindex");
  return run(arguments, input);
}

index::Connection Collection::open() const { return index::open_for_reading(path() / "maps.db"); }

std::vector<std::string> Collection::ask(std::string_view sql) const {
  index::Connection connection = open();
  std::vector<std::string> rows = rows_of(connection, sql);
  for (std::string& row : rows) row = relative(row);
  return rows;
}

std::string Collection::relative(std::string text) const {
  const std::string folder = path().string() + '/';
  for (std::size_t at = 0; (at = text.find(folder)) != std::string::npos;) text.erase(at, folder.size());
  return text;
}

Map map_named(const std::string& name) {
  return two_player_map().edit([&](Map& map) { map.header.name = name; });
}

}  // namespace h3m::test
