#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "h3m/diff/detail/match/revision.hpp"

/// The diff gives the likeliest partner of each thing. Between two languages the words are no evidence, so this says
/// which pairs the rest of the map does not prove. A doubt is empty if there is none.
namespace h3m::detail {

struct IndexPair {
  std::size_t own = 0;
  std::size_t other = 0;
  std::string_view doubt;
};

/// The elements of two lists: events, rumors, quests, scripts or their actions.
std::vector<IndexPair> pair_elements(const diff::detail::Node& list, const diff::detail::Node& other_list);

/// The objects of two aligned maps. `has_text` tells for each side which objects count.
std::vector<IndexPair> pair_objects(const diff::detail::Revision& own, const diff::detail::Revision& other,
                                    const std::array<std::vector<bool>, 2>& has_text);

/// For two records in the same place.
std::string_view doubt_about_records(const diff::detail::Node& record, const diff::detail::Node& other);

}  // namespace h3m::detail
