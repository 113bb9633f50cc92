#pragma once

#include <cstddef>
#include <string>

#include "h3m/error.hpp"
#include "h3m/limits.hpp"

namespace h3m::detail {

/// Counts memory against `limits::model_bytes`, before it is taken.
class MemoryBudget {
 public:
  void charge(std::size_t size) {
    charged_ += size;
    if (charged_ > limits::model_bytes) [[unlikely]]
      refuse();
  }

 private:
  [[noreturn]] static void refuse() {
    throw Error(Fault::limit, "the map is over the limit of " + std::to_string(limits::model_bytes / limits::mebibyte) +
                                  " MiB in memory");
  }

  std::size_t charged_ = 0;
};

}  // namespace h3m::detail
