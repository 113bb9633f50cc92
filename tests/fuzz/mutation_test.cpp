#include <gtest/gtest.h>

#include <random>

#include "fuzz/targets.hpp"

namespace h3m::test {
namespace {

Bytes mutated(Bytes bytes, std::mt19937& random) {
  for (std::size_t edits = 1 + random() % 3; edits > 0 && !bytes.empty(); --edits) {
    const auto at = bytes.begin() + static_cast<std::ptrdiff_t>(random() % bytes.size());
    switch (random() % 6) {
      case 0: bytes.erase(at); break;
      case 1: bytes.insert(at, static_cast<std::uint8_t>(random())); break;
      case 2: bytes.erase(at, bytes.end()); break;
      case 3: *at = 0xFF; break;
      default: *at ^= static_cast<std::uint8_t>(1U << random() % 8);
    }
  }
  return bytes;
}

class Mutation : public testing::TestWithParam<std::size_t> {};

TEST_P(Mutation, IsRefusedWithAnErrorOrKeepsEveryProperty) {
  const FuzzTarget& target = fuzz_targets()[GetParam()];
  const std::vector<Bytes> seeds = target.seeds();
  for (const Bytes& seed : seeds) ASSERT_TRUE(target.run(seed));

  std::mt19937 random(7);
  std::size_t refused = 0;
  for (std::size_t round = 0; round < 600; ++round) {
    ASSERT_NO_THROW(refused += target.run(mutated(seeds[round % seeds.size()], random)) ? 0 : 1) << "round " << round;
  }
  EXPECT_GT(refused, 0U);
}

INSTANTIATE_TEST_SUITE_P(Readers, Mutation, testing::Range<std::size_t>(0, fuzz_targets().size()),
                         [](const auto& test) { return std::string(fuzz_targets()[test.param].name); });

}  // namespace
}  // namespace h3m::test
