#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <vector>

#include "h3m/bytes.hpp"

namespace h3m {

/// A set of small numbers, kept as the file keeps it: number k is bit k % 8 of byte k / 8.
class BitSet {
 public:
  [[nodiscard]] bool test(std::size_t bit) const {
    return bit / 8 < bytes_.size() && (bytes()[bit / 8] >> bit % 8 & 1) != 0;
  }
  void set(std::size_t bit, bool value = true);

  [[nodiscard]] bool empty() const { return bytes_.empty(); }
  [[nodiscard]] std::size_t size() const;

  /// One more than the greatest member.
  [[nodiscard]] std::size_t extent() const;

  /// Without zero bytes at the end, so that equal sets have equal bytes.
  [[nodiscard]] ByteView bytes() const { return as_bytes(bytes_); }
  void assign(ByteView bytes);

  bool operator==(const BitSet&) const = default;

 protected:
  /// Sets the first `count` bits of an empty set.
  void fill(std::size_t count);

 private:
  std::string bytes_;  // A string holds the usual short set without allocating.
};

/// A set of ids of one type.
template <class Id>
class IdSet : public BitSet {
 public:
  IdSet() = default;
  IdSet(std::initializer_list<Id> ids) {
    for (const Id id : ids) insert(id);
  }

  /// The ids 0 to count - 1.
  static IdSet first(std::size_t count) {
    IdSet ids;
    ids.fill(count);
    return ids;
  }

  [[nodiscard]] bool contains(Id id) const { return test(static_cast<std::size_t>(id)); }
  void insert(Id id) { set(static_cast<std::size_t>(id)); }
  void erase(Id id) { set(static_cast<std::size_t>(id), false); }

  /// In ascending order.
  [[nodiscard]] std::vector<Id> members() const {
    std::vector<Id> ids;
    for (std::size_t bit = 0, end = extent(); bit < end; ++bit) {
      if (test(bit)) ids.push_back(static_cast<Id>(bit));
    }
    return ids;
  }
};

}  // namespace h3m
