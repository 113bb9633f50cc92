#pragma once

#include "h3m/model/campaign.hpp"

/// The maps in samples/.
namespace h3m::test {

/// Red and Blue race for Highford, a town behind a border gate.
Map two_rivers();

/// After some play testing.
Map two_rivers_revised();

/// With the tent behind its own gate, a monolith without a partner, and one hero twice.
Map two_rivers_broken();

Campaign river_saga();

}  // namespace h3m::test
