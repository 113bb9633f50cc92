#pragma once

#include <string>
#include <vector>

#include "h3m/model/campaign.hpp"

/// Archives as downloads have them, and the maps to put in them.
namespace h3m::test {

struct PackFile {
  std::string name;  ///< Stored as these very bytes, except in a 7z.
  std::string content;
};

std::string zip_of(const std::vector<PackFile>& files, const std::string& password = {});

/// A member of a zip, exactly as it is to be stored.
struct RawZipMember {
  PackFile file;
  std::string packed = file.content;
  std::size_t method = 0;
  std::size_t flags = 0;  ///< With 8, the checksum and the sizes stand behind the data.
};

/// For what libarchive does not write. The offsets count `program`, which comes first.
std::string raw_zip_of(const std::vector<RawZipMember>& members, const std::string& program = {});

std::string seven_zip_of(const std::vector<PackFile>& files);
std::string tar_of(const std::vector<PackFile>& files);
std::string tar_gz_of(const std::vector<PackFile>& files);

/// RAR 4 without compression, which is all that can be made without its author's program.
/// It can be marked as one of several volumes, or as packed by another method of RAR 2.
std::string rar_of(const std::vector<PackFile>& files, bool marked_volume = false, int method = 0x30);

/// The same for RAR 5. The content can be marked as encrypted, but stays as it is.
std::string rar5_of(const std::vector<PackFile>& files, bool marked_encrypted = false, bool marked_volume = false);

/// The file of a small sound map with that name.
std::string map_file_named(const std::string& name);

/// The file of a campaign of such maps.
std::string campaign_file_of(const std::vector<std::string>& map_names);

}  // namespace h3m::test
