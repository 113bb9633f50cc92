#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "h3m/bytes.hpp"

namespace h3m::test {

/// A reader to fuzz.
struct FuzzTarget {
  std::string_view name;
  std::vector<Bytes> (*seeds)();

  /// Returns whether the input was accepted. Throws a std::logic_error if a property does not hold; the library's own
  /// Error for bad input is caught.
  bool (*run)(ByteView input);
};

std::span<const FuzzTarget> fuzz_targets();

}  // namespace h3m::test
