#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/source/load.hpp"

/// The keys that VCMI gives to the texts of a map or a campaign.
namespace h3m::detail {

/// What VCMI calls a file: "isles12" for "maps/Isles.1.2.h3m".
std::string vcmi_name(std::string_view path);

/// The same for a file that may be one map of a campaign: "saga:1" for "saga.h3c!/2". `path` stands for the file's own.
std::string vcmi_name(const InputFile& file, std::string_view path = {});

/// Every key of a document begins with one of these: "map.isles.", or "campaign.saga." and "map.saga:".
std::vector<std::string> vcmi_key_starts(const Document& document, std::string_view name);

/// A name without the number of a scenario: "saga" for "saga:1".
std::string_view vcmi_file_name(std::string_view name);

/// The name of the file that a key is for: "saga" for "map.saga:1.header.name".
std::string_view vcmi_name_in(std::string_view key);

/// The key for a file of another name.
std::string with_vcmi_name(std::string_view key, std::string_view name);

/// The number of the hero in a key, if VCMI's number for that hero depends on the installed mods or is not known.
std::optional<std::string_view> uncertain_hero_in(std::string_view key);

struct VcmiString {
  std::string key;
  const Text* bytes = nullptr;
  const TextDecoder* decoder = nullptr;
};

/// Every text that is not empty and has a key, in the order in which VCMI reads them. Of several with one key, VCMI
/// shows the last. ERM scripts are among them. The result points into the document.
std::vector<VcmiString> vcmi_strings(const Document& document, std::string_view name);

/// For each key, the text that VCMI shows.
std::map<std::string_view, const VcmiString*> last_of_each_key(const std::vector<VcmiString>& strings);

}  // namespace h3m::detail
