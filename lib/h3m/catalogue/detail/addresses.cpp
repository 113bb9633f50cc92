#include "h3m/catalogue/detail/addresses.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "h3m/index/hashes.hpp"

namespace h3m::catalogue {
namespace {

std::vector<std::uint64_t> places_of(const Contents& contents, const Page& page) {
  std::vector<std::uint64_t> places;
  for (const Copy& copy : contents.files[page.file].copies)
    places.push_back(index::hash_of(index::hash_of(as_bytes(copy.location)), page.scenario));
  return places;
}

}  // namespace

void assign_addresses(Contents& contents, std::map<std::string, AddressRecord>& records) {
  std::unordered_map<std::string, std::string> by_key;
  std::unordered_map<std::uint64_t, std::string> by_place;
  for (const auto& [address, record] : records) {
    by_key.emplace(record.key, address);
    for (const std::uint64_t place : record.places) by_place.emplace(place, address);
  }
  records.clear();
  const auto offer = [&](Page& page, const std::string& address) {
    if (!page.address.empty() || records.contains(address)) return;
    records[address] = {page.key, places_of(contents, page)};
    page.address = address;
  };

  for (Page& page : contents.pages) {
    if (const auto former = by_key.find(page.key); former != by_key.end()) offer(page, former->second);
  }
  for (Page& page : contents.pages) {
    for (const std::uint64_t place : places_of(contents, page)) {
      if (const auto former = by_place.find(place); former != by_place.end()) offer(page, former->second);
    }
  }
  for (Page& page : contents.pages) {
    offer(page, page.key);
    for (int number = 2; page.address.empty(); ++number) offer(page, fmt::format("{}_{}", page.key, number));
  }
}

}  // namespace h3m::catalogue
