#include "h3m/source/detail/extract/campaign_maps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "h3m/detail/scanning.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/game/game_archive.hpp"
#include "h3m/source/detail/files/file_names.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/files/system_error.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m {
namespace {

constexpr std::string_view map_extension = ".h3m";

std::string_view after_last_slash(std::string_view path) { return path.substr(path.find_last_of("/\\") + 1); }

/// The number with which a text starts, if `separator` follows it.
std::optional<std::size_t> leading_number(std::string_view text, char separator) {
  const std::size_t end = text.find(separator);
  return end != std::string_view::npos ? parse_number<std::size_t>(text.substr(0, end)) : std::nullopt;
}

std::size_t number_by_file_name(std::string_view path, std::span<const std::string> map_names) {
  const std::string name = ascii_lower(after_last_slash(path));
  std::vector<std::size_t> stored_as;
  for (std::size_t i = 0; i < map_names.size(); ++i) {
    const std::string extracted = ascii_lower(map_names[i]);
    if (name == extracted) return i + 1;
    if (name == extracted.substr(extracted.find('-') + 1)) stored_as.push_back(i + 1);
  }
  if (stored_as.size() == 1) return stored_as.front();
  if (const std::optional<std::size_t> number = leading_number(name, '-')) return *number;
  throw Error(fmt::format("{0}: its name does not tell which map it replaces; give the number, as in 1={0}", path));
}

std::vector<std::string> maps_in_folder(const std::filesystem::path& folder) {
  std::vector<std::string> paths;
  std::error_code error;
  for (const platform::FolderEntry& file : platform::folder_entries(folder, error)) {
    const std::string name = ascii_lower(to_utf8(file.name));
    if (name.ends_with(map_extension) && !name.starts_with('.')) paths.push_back(shown_path(folder / file.name));
  }
  if (error) throw Error::of_system(detail::describe(error)).at(shown_path(folder));
  if (paths.empty()) throw Error(fmt::format("no maps found in {}", shown_path(folder)));
  std::sort(paths.begin(), paths.end());
  return paths;
}

/// Only download sites wrap a map in gzip twice, and the game does not expect it.
Map map_for_campaign(const InputFile& file) {
  try {
    Map map = read_map(file.content.bytes());
    if (map.container.size() > 1) map.container.erase(map.container.begin(), map.container.end() - 1);
    return map;
  } catch (const Error& error) {
    throw error.at(file.path);
  }
}

Map map_as_stored(const CampaignSection& section, std::size_t number) {
  try {
    if (section.error) throw Error(*section.error);
    return read_map(section.unpacked);
  } catch (const Error& error) {
    throw error.at(fmt::format("map {} of the campaign is unreadable, so it has to be replaced too", number));
  }
}

}  // namespace

bool is_whole_campaign(const InputFile& file) {
  return identify(file.content.bytes()).kind == FileKind::campaign &&
         !game_archive_kind(file.content.bytes(), file.path);
}

SplitCampaign split_campaign_file(const InputFile& file) {
  try {
    const Identity identity = identify(file.content.bytes());
    if (identity.kind != FileKind::campaign)
      throw Error(Fault::not_a_map, "not a campaign: it is " + identity.description);
    return split_campaign(file.content.bytes());
  } catch (const Error& error) {
    throw error.at(file.path);
  }
}

std::vector<std::string> campaign_map_names(const CampaignHeader& header, const TextDecoder& text) {
  std::vector<std::string> names;
  for (const Scenario& scenario : header.scenarios) {
    if (!scenario.has_map()) continue;
    std::string name = fmt::format("{}-{}", names.size() + 1, after_last_slash(text(scenario.file_name)));
    if (!ascii_lower(name).ends_with(map_extension)) name += map_extension;
    names.push_back(safe_relative_path(name));
  }
  return names;
}

std::vector<MapReplacement> find_replacements(std::span<const std::string> arguments,
                                              std::span<const std::string> map_names) {
  std::map<std::size_t, InputFile> files;
  const auto add = [&](const std::string& path, std::optional<std::size_t> given) {
    InputFile file = open_document(path);
    const std::size_t number = given ? *given : number_by_file_name(file.path, map_names);
    if (number < 1 || number > map_names.size()) {
      throw Error(fmt::format("{}: there is no map {}; the campaign has {}", path, number,
                              counted(std::ssize(map_names), "map")));
    }
    if (files.contains(number))
      throw Error(fmt::format("{} and {} would both replace map {}", files[number].path, path, number));
    files[number] = std::move(file);
  };
  for (const std::string& argument : arguments) {
    std::error_code unknown;
    if (const std::optional<std::size_t> number = leading_number(argument, '=')) {
      add(argument.substr(argument.find('=') + 1), number);
    } else if (std::filesystem::is_directory(to_path(argument), unknown)) {
      for (const std::string& path : maps_in_folder(to_path(argument))) add(path, std::nullopt);
    } else {
      add(argument, std::nullopt);
    }
  }
  std::vector<MapReplacement> replacements;
  replacements.reserve(files.size());
  for (auto& [number, file] : files) replacements.push_back({number, std::move(file)});
  return replacements;
}

Bytes replace_campaign_maps(const SplitCampaign& campaign, std::span<const MapReplacement> replacements) {
  Campaign result = campaign.campaign;
  for (const CampaignSection& section : campaign.sections) {
    const std::size_t number = result.maps.size() + 1;
    const auto replacement = std::find_if(replacements.begin(), replacements.end(),
                                          [&](const MapReplacement& candidate) { return candidate.number == number; });
    const bool stays =
        replacement == replacements.end() || as_chars(replacement->file.content.bytes()) == as_chars(section.file);
    result.maps.push_back(stays ? map_as_stored(section, number) : map_for_campaign(replacement->file));
  }
  return write_campaign(result);
}

}  // namespace h3m
