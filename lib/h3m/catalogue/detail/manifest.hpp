#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace h3m::catalogue {

/// A file that the catalogue has written, or was about to write.
struct FileRecord {
  std::uint64_t hash = 0;  ///< Of its content; 0 if that is not known.
  std::uint64_t size = 0;
  std::uint64_t stamp = 0;  ///< A hash of what it was made from; 0 if every run makes it anew.
};

/// What an address stood for.
struct AddressRecord {
  std::string key;
  std::vector<std::uint64_t> places;  ///< Hashes of the locations of its copies.
};

/// What one run leaves for the next. It gets published with the catalogue, so it holds no local path.
struct Manifest {
  std::map<std::string, FileRecord, std::less<>> files;
  std::map<std::string, AddressRecord> addresses;
};

std::string manifest_text(const Manifest& manifest);

/// Nothing if the text is damaged, or names a file that no catalogue can have.
std::optional<Manifest> parse_manifest(std::string_view text);

}  // namespace h3m::catalogue
