#pragma once

#include "h3m/lint/detail/rule_loop.hpp"
#include "h3m/source/load.hpp"

/// `default_context` for what has been loaded from a file.
namespace h3m::lint::detail {

inline Context default_context(const LoadedMap& loaded) {
  return default_context(loaded.map, loaded.text, loaded.campaign ? &loaded.campaign->header : nullptr,
                         loaded.scenario);
}

inline Context default_context(const LoadedCampaign& loaded) { return default_context(loaded.header, loaded.text); }

}  // namespace h3m::lint::detail
