#pragma once

#include <utility>

#include "h3m/analysis/balance/detail/balance.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {

/// A map with its balance.
struct Measured {
  explicit Measured(Map built) : map(std::move(built)), view(map), balance(view.derived<Reachability>()) {}

  [[nodiscard]] const detail::Start& red() const { return balance.starts().at(0); }
  [[nodiscard]] const detail::Start& blue() const { return balance.starts().at(1); }

  Map map;
  MapView view;
  detail::Balance balance;
};

inline detail::Start red_start(const Map& map) { return Measured(map).red(); }

}  // namespace h3m::test
