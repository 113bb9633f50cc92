#include "h3m/catalogue/detail/manifest.hpp"

#include <fmt/format.h>

#include <iterator>

#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/detail/scanning.hpp"

namespace h3m::catalogue {
namespace {

constexpr std::string_view manifest_title = "h3mindex site 1";

/// Git on Windows may have changed the line ends.
std::string_view take_line(std::string_view& text) {
  std::string_view line = take_until(text, '\n');
  if (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

bool take_number(std::string_view& line, std::uint64_t& number) {
  const auto parsed = parse_number<std::uint64_t>(take_until(line, ' '), 16);
  number = parsed.value_or(0);
  return parsed.has_value();
}

bool parse_file_line(std::string_view line, Manifest& manifest) {
  FileRecord record;
  if (!take_number(line, record.hash) || !take_number(line, record.size) || !take_number(line, record.stamp))
    return false;
  manifest.files.emplace(line, record);
  return is_site_file(line);
}

bool parse_page_line(std::string_view line, Manifest& manifest) {
  const std::string address(take_until(line, ' '));
  AddressRecord& record = manifest.addresses[address];
  record.key = take_until(line, ' ');
  while (!line.empty()) {
    if (!take_number(line, record.places.emplace_back())) return false;
  }
  return !address.empty() && address.find_first_not_of("0123456789abcdef-_") == std::string::npos;
}

}  // namespace

std::string manifest_text(const Manifest& manifest) {
  std::string text = fmt::format("{}\n", manifest_title);
  const auto end = std::back_inserter(text);
  for (const auto& [name, record] : manifest.files)
    fmt::format_to(end, "file {:x} {:x} {:x} {}\n", record.hash, record.size, record.stamp, name);
  for (const auto& [address, record] : manifest.addresses) {
    fmt::format_to(end, "page {} {}", address, record.key);
    for (const std::uint64_t place : record.places) fmt::format_to(end, " {:x}", place);
    text += '\n';
  }
  return text;
}

std::optional<Manifest> parse_manifest(std::string_view text) {
  if (take_line(text) != manifest_title) return std::nullopt;
  Manifest manifest;
  while (!text.empty()) {
    std::string_view line = take_line(text);
    const std::string_view kind = take_until(line, ' ');
    const bool is_sound =
        kind == "file" ? parse_file_line(line, manifest) : kind == "page" && parse_page_line(line, manifest);
    if (!is_sound && !kind.empty()) return std::nullopt;
  }
  return manifest;
}

}  // namespace h3m::catalogue
