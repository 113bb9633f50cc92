#include "support/locations.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace h3m::test {

std::filesystem::path source_folder() { return H3MKIT_SOURCE_DIR; }

std::filesystem::path bin_folder() { return H3MKIT_BIN_DIR; }

std::filesystem::path corpus_folder() {
  const char* chosen = std::getenv("H3M_CORPUS");
  if (chosen == nullptr) {
    const std::filesystem::path beside = source_folder().parent_path() / "shared" / "corpus";
    return std::filesystem::is_directory(beside) ? beside : std::filesystem::path{};
  }
  if (*chosen == '\0') return {};
  std::filesystem::path folder = std::filesystem::absolute(chosen);
  if (!std::filesystem::is_regular_file(folder / "maps.tsv"))
    throw std::runtime_error("H3M_CORPUS is not a corpus: there is no file " + (folder / "maps.tsv").string());
  return folder;
}

std::vector<std::map<std::string, std::string>> corpus_table(const std::string& name) {
  std::ifstream file(corpus_folder() / name);
  std::string line;
  if (!std::getline(file, line)) throw std::runtime_error("cannot read " + (corpus_folder() / name).string());
  std::vector<std::string> columns;
  std::istringstream header(line);
  for (std::string column; std::getline(header, column, '\t');) columns.push_back(column);

  std::vector<std::map<std::string, std::string>> rows;
  while (std::getline(file, line)) {
    std::istringstream cells(line);
    auto& row = rows.emplace_back();
    for (const std::string& column : columns) std::getline(cells, row[column], '\t');
  }
  return rows;
}

}  // namespace h3m::test
