#include "h3m/catalogue/detail/relatives.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <unordered_map>
#include <utility>

#include "h3m/index/detail/families/relation.hpp"

namespace h3m::catalogue {
namespace {

using index::detail::IndexedMap;

constexpr std::size_t most_relatives = 20;

/// In a larger family a map is compared with only so many others, which keeps the time linear.
constexpr std::size_t most_comparisons = 200;

using PagesByPart = std::unordered_map<std::int64_t, std::size_t>;

/// Each has two or more pages, in order.
std::vector<std::vector<std::size_t>> families_of(index::Connection& index, const PagesByPart& pages) {
  std::map<std::int64_t, std::vector<std::size_t>> by_id;
  std::unordered_map<std::string, std::int64_t> ids_by_path;
  for (index::Statement rows = index.prepare("SELECT path, family_id FROM families WHERE members > 1"); rows.step();)
    ids_by_path.emplace(rows.text(0), rows.integer(1));
  for (index::Statement rows = index.prepare("SELECT part, min(path) FROM stored_paths GROUP BY part"); rows.step();) {
    const auto page = pages.find(rows.integer(0));
    const auto id = ids_by_path.find(std::string(rows.text(1)));
    if (page != pages.end() && id != ids_by_path.end()) by_id[id->second].push_back(page->second);
  }
  std::vector<std::vector<std::size_t>> families;
  for (auto& [id, members] : by_id) {
    std::ranges::sort(members);
    if (members.size() > 1) families.push_back(std::move(members));
  }
  return families;
}

}  // namespace

void add_relatives(index::Connection& index, std::vector<Page>& pages) {
  PagesByPart by_part;
  for (std::size_t page = 0; page < pages.size(); ++page) {
    by_part[pages[page].part] = page;
    pages[page].family = page;
  }
  const std::vector<std::vector<std::size_t>> families = families_of(index, by_part);
  std::unordered_map<std::int64_t, IndexedMap> compared;
  for (const std::vector<std::size_t>& family : families) {
    for (const std::size_t page : family) compared[pages[page].part];
  }
  index::detail::for_each_indexed_map(index, [&](const IndexedMap& map) {
    if (const auto wanted = compared.find(map.part); wanted != compared.end()) wanted->second = map;
  });

  for (const std::vector<std::size_t>& family : families) {
    for (std::size_t member = 0; member < family.size(); ++member) {
      Page& page = pages[family[member]];
      page.family = family.front();
      page.family_size = family.size();
      std::vector<Relative> relatives;
      for (std::size_t step = 1; step < std::min(family.size(), most_comparisons + 1); ++step) {
        const std::size_t other = family[(member + step) % family.size()];
        relatives.push_back({other, relationship_of(compared.at(page.part), compared.at(pages[other].part))});
      }
      std::ranges::sort(relatives, {}, [](const Relative& relative) {
        return std::pair(index::detail::distance_of(relative.relationship), relative.page);
      });
      page.relatives.assign(relatives.begin(), relatives.begin() + std::min(relatives.size(), most_relatives));
    }
  }
}

}  // namespace h3m::catalogue
