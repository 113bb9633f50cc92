#pragma once

#include <memory>

#include "h3m/bytes.hpp"

namespace h3m {

/// The bytes of a file, in memory or mapped from the disk. Copies share them.
class Content {
 public:
  Content() = default;
  explicit Content(Bytes bytes) {
    const auto owner = std::make_shared<const Bytes>(std::move(bytes));
    start_ = {owner, owner->data()};
    size_ = owner->size();
  }

  /// For a file that the system has mapped into memory; the deleter of `start` unmaps it.
  static Content mapped(std::shared_ptr<const std::uint8_t> start, std::size_t size) {
    Content content;
    content.start_ = std::move(start);
    content.size_ = size;
    content.mapped_ = true;
    return content;
  }

  [[nodiscard]] ByteView bytes() const { return {start_.get(), size_}; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool is_mapped() const { return mapped_; }

 private:
  std::shared_ptr<const std::uint8_t> start_;
  std::size_t size_ = 0;
  bool mapped_ = false;
};

}  // namespace h3m
