#pragma once

#include <cstddef>

/// Memory for the bodies of objects. They are made, visited and freed by the thousand and in order, so laying them end
/// to end saves about 7% of `h3m info` and of `h3mlint` on a collection. A slab is freed with the last body in it, on
/// any thread.
namespace h3m::detail {

inline constexpr std::size_t largest_in_slab = 1024;

/// Aligned for a pointer; `size` is a multiple of that.
void* slab_allocate(std::size_t size);
void slab_free(void* memory);

}  // namespace h3m::detail
