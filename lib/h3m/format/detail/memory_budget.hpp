#pragma once

#include <cstddef>
#include <string>

#include "h3m/error.hpp"
#include "h3m/limits.hpp"

namespace h3m::detail {

/// Counts memory against `limits::model_bytes`, before it is taken.
class MemoryBudget {
 public:
  /// False once the limit is passed. For a caller that can say where; `refusal` has the words.
  [[nodiscard]] bool affords(std::size_t size) { return (charged_ += size) <= limits::model_bytes; }

  void charge(std::size_t size) {
    if (!affords(size)) [[unlikely]]
      throw Error(Fault::limit, refusal());
  }

  static std::string refusal() {
    return "the map is over the limit of " + std::to_string(limits::model_bytes / limits::mebibyte) + " MiB in memory";
  }

 private:
  std::size_t charged_ = 0;
};

/// What std::bad_alloc means for one file of a batch.
inline Error out_of_memory() { return Error::of_system("there is not enough memory to read the file", Fault::limit); }

}  // namespace h3m::detail
