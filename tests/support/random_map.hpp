#pragma once

#include <cstdint>

#include "h3m/model/campaign.hpp"

namespace h3m::test {

/// A small map with a random value in every field that the edition has, junk and invalid text included, and with every
/// kind of object body. It can be written, but makes no sense as a game.
Map random_map(Edition edition, std::uint32_t seed);

/// Likewise, with random maps of mixed editions.
Campaign random_campaign(CampaignFormat format, std::uint32_t sub_version, std::uint32_t seed);

}  // namespace h3m::test
