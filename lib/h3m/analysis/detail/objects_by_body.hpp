#pragma once

#include <bit>
#include <cstdint>
#include <functional>
#include <span>
#include <type_traits>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

using ObjectList = std::vector<std::reference_wrapper<const Object>>;

namespace detail {

/// For each kind of body, a bit for each feature that has it.
class BodyBits {
 public:
  explicit BodyBits(const MapView& view);

  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] std::span<const std::uint64_t> of(BodyKind kind) const { return {&bits_[kind * words_], words_}; }

 private:
  std::size_t words_;
  std::vector<std::uint64_t> bits_;
};

/// A set of features that is filled one kind of body at a time.
class BodySelection {
 public:
  explicit BodySelection(const MapView& view)
      : features_(view.features()), bodies_(view.derived<BodyBits>()), chosen_(bodies_.words()) {}

  void add(BodyKind kind);

  template <class Test, class... Kinds>
  void add_passing(Test& test, BodyList<Kinds...>) {
    (add_passing<Kinds>(test), ...);
  }

  [[nodiscard]] ObjectList in_file_order() const;

 private:
  template <class Kind, class Test>
  void add_passing(Test& test) {
    if constexpr (std::is_invocable_v<Test&, const Kind&>) {
      for (std::size_t word = 0; std::uint64_t bits : bodies_.of(body_kind<Kind>)) {
        for (; bits != 0; bits &= bits - 1) {
          const int bit = std::countr_zero(bits);
          const Kind* body = features_[word * 64 + bit].get().body.get<Kind>();
          if (body != nullptr && test(*body)) chosen_[word] |= std::uint64_t{1} << bit;
        }
        ++word;
      }
    }
  }

  Objects features_;
  const BodyBits& bodies_;
  std::vector<std::uint64_t> chosen_;
};

}  // namespace detail

/// The features that have one of those bodies, or a body that one of the tests takes and passes. They are in file
/// order:
///
///     objects_with<Town, Hero>(view, [](const Monster& monster) { return monster.count > 100; })
///
/// Bodies follow each other in no order, so a loop that asks each feature for its body mispredicts a branch for most.
/// This is several times as fast.
template <class... Kinds, class... Tests>
ObjectList objects_with(const MapView& view, Tests... tests) {
  detail::BodySelection selection(view);
  (selection.add(body_kind<Kinds>), ...);
  (selection.add_passing(tests, detail::Bodies{}), ...);
  return selection.in_file_order();
}

}  // namespace h3m
