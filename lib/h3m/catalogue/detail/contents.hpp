#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "h3m/index/detail/families/families.hpp"
#include "h3m/index/detail/store/sqlite.hpp"
#include "h3m/lint/finding.hpp"

/// All that a catalogue takes from an index. A `std::size_t` in these types is a place in `files` or in `pages`.
namespace h3m::catalogue {

/// One place where the index has seen a file.
struct Copy {
  std::string path;      ///< As it was given to `update`.
  std::string location;  ///< Absolute.
};

/// The bytes of a map or a campaign.
struct SourceFile {
  std::string hash;
  std::int64_t size = 0;
  std::vector<Copy> copies;  ///< Those outside archives are first.
  std::vector<std::size_t> pages;
  bool is_campaign = false;
  bool has_download = false;

  /// The name of the first copy, without its folder or its archive.
  [[nodiscard]] std::string name() const;
};

struct PlayerFacts {
  std::string colour;
  bool can_be_human = false;
  bool can_be_computer = false;
  int team = 0;
  std::string factions;
};

/// Columns of the view `maps`.
struct MapFacts {
  std::string needs;
  int size = 0;
  int levels = 0;
  double water = 0;
  std::string difficulty;
  int difficulty_rank = 0;
  int level_limit = 0;
  int humans = 0;
  int teams = 0;
  std::string victory;
  std::string loss;
  int towns = 0;
  std::string encoding;
  std::vector<PlayerFacts> players;
};

struct Relative {
  std::size_t page = 0;
  index::Relationship relationship;
};

/// A map or a campaign. Its copies share the page.
struct Page {
  std::string key;      ///< The hash of the file, and for a map of a campaign its number.
  std::string address;  ///< The name of the page without ".html". See addresses.hpp.
  std::int64_t part = 0;
  std::size_t file = 0;
  std::string title;  ///< Never empty.
  std::string description;
  std::string format;
  std::string language;
  std::string author;
  std::vector<lint::Finding> findings;

  std::optional<MapFacts> map;  ///< Not for a campaign.
  bool has_picture = false;
  std::uint64_t data_stamp = 0;  ///< See `viewer_data_stamp`. It is 0 if the data lacks the map.

  int scenario = 0;  ///< From 1 for a map of a campaign.
  std::optional<std::size_t> campaign;
  std::vector<std::optional<std::size_t>> scenarios;  ///< Of a campaign. One that cannot be read has no page.

  std::size_t family = 0;  ///< Its first page.
  std::size_t family_size = 1;
  std::vector<Relative> relatives;  ///< The nearest first. Of a large family, only some.

  [[nodiscard]] std::int64_t count_of(lint::Severity severity) const;
};

struct Contents {
  std::vector<SourceFile> files;
  std::vector<Page> pages;  ///< By their keys.
  std::size_t unreadable_files = 0;
};

/// The copies that the catalogue in `site` offers for download are left out, in case they have been indexed too.
Contents read_contents(index::Connection& index, const std::filesystem::path& site);

}  // namespace h3m::catalogue
