#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "support/map_builder.hpp"
#include "support/process.hpp"

namespace h3m::test {

/// A keeper's scratch folder, with maps under "secret-shelf", their index, and its catalogue in "site".
class Archive : public Scratch {
 public:
  void add(const std::string& name, const Map& map) const;
  void add_file(const std::string& name, const std::string& content) const;
  [[nodiscard]] std::filesystem::path shelf() const { return path() / "secret-shelf"; }

  /// The index gets absolute paths.
  void update() const;
  Outcome site(std::vector<std::string> options = {}) const;

  /// Both, which must succeed. Returns the summary.
  std::string publish(std::vector<std::string> options = {}) const;

  /// Each file of the catalogue, by its path from "site".
  [[nodiscard]] std::map<std::string, std::string> files() const;

  /// The pages of the maps or campaigns with this title, as "map/NAME.html".
  [[nodiscard]] std::vector<std::string> pages_of(const std::string& title) const;
  [[nodiscard]] std::string page_of(const std::string& title) const;
};

/// A map without findings. It is related to the maps that have the same seed, and to no other.
MapBuilder titled_map(const std::string& title, unsigned seed);

}  // namespace h3m::test
