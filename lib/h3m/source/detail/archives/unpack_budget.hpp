#pragma once

#include <fmt/format.h>

#include <cstdint>

#include "h3m/error.hpp"
#include "h3m/limits.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {

/// How many more bytes may be unpacked from one file on the disk, with all the archives in it.
class UnpackBudget {
 public:
  explicit UnpackBudget(std::uint64_t file_size) : limit_(limits::archive_bytes + limits::archive_growth * file_size) {}

  void spend(std::uint64_t bytes) {
    require(bytes);
    spent_ += bytes;
  }

  /// Throws if that much is not left. After that, every call throws.
  void require(std::uint64_t bytes) {
    exhausted_ = exhausted_ || bytes > limit_ - spent_;
    if (exhausted_) {
      throw Error(Fault::limit, fmt::format("the archive expands to more than the limit for its size, {} MiB; the rest "
                                            "of it was not read",
                                            with_separators(limit_ / limits::mebibyte)));
    }
  }

  [[nodiscard]] bool exhausted() const { return exhausted_; }

  /// Empty members and archives cost time too, so each counts as this many bytes.
  static constexpr std::uint64_t per_member = 2048;
  static constexpr std::uint64_t per_archive = 65536;

 private:
  std::uint64_t limit_;
  std::uint64_t spent_ = 0;
  bool exhausted_ = false;
};

}  // namespace h3m::detail
