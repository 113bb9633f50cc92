#include "h3m/analysis/detail/keyed_objects.hpp"

#include <array>
#include <bit>
#include <numeric>

namespace h3m::detail {

/// A radix sort.
void sort_by_key(std::vector<KeyedObject>& objects) {
  constexpr int digit_bits = 9;
  std::uint32_t used_bits = 0;
  for (const KeyedObject& object : objects) used_bits |= object.key;
  std::vector<KeyedObject> sorted(objects.size());
  for (int shift = 0; shift < 32 - std::countl_zero(used_bits); shift += digit_bits) {
    const auto digit = [shift](const KeyedObject& object) { return (object.key >> shift) % (1U << digit_bits); };
    std::array<std::uint32_t, 1U << digit_bits> starts{};
    for (const KeyedObject& object : objects) ++starts[digit(object)];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
    for (const KeyedObject& object : objects) sorted[starts[digit(object)]++] = object;
    objects.swap(sorted);
  }
}

}  // namespace h3m::detail
