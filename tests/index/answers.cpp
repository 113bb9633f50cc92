#include "index/answers.hpp"

#include "h3m/index/detail/store/map_database.hpp"
#include "h3m/source/load.hpp"

namespace h3m::test {

std::vector<std::string> rows_of(index::Statement& statement) {
  std::vector<std::string> rows;
  while (statement.step()) {
    std::string& row = rows.emplace_back();
    for (int column = 0; column < statement.column_count(); ++column) {
      row.append(column > 0 ? "|" : "").append(statement.is_null(column) ? "NULL" : statement.text(column));
    }
  }
  return rows;
}

std::vector<std::string> rows_of(index::Connection& connection, std::string_view sql) {
  index::Statement statement = connection.prepare(sql);
  return rows_of(statement);
}

std::vector<std::string> ask(const Map& map, std::string_view sql) {
  index::MapDatabase database;
  index::Statement statement = database.sql().prepare(sql);
  database.load(MapView(map, decoder_for(map)), "a.h3m");
  return rows_of(statement);
}

}  // namespace h3m::test
