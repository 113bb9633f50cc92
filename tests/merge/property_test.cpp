// Two random edit scripts, and the merge has to be both of them applied or a conflict. H3M_MERGE_SEEDS is the number of
// seeds in each series, and H3M_MERGE_FIRST_SEED the first.

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "h3m/analysis/map_view.hpp"
#include "merge/edit_scripts.hpp"
#include "merge/oracle.hpp"
#include "support/locations.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

std::uint32_t number_in_environment(const char* name, std::uint32_t usual) {
  const char* value = std::getenv(name);
  return value != nullptr ? static_cast<std::uint32_t>(std::stoul(value)) : usual;
}

/// Room for the objects that a script adds, and for those that another reading of it takes for new.
constexpr std::size_t new_identities = 4 * longest_script;

TrackedMap tracked_side(const TrackedMap& base, diff::Party party) {
  TrackedMap side = base;
  side.first_new += party == diff::Party::ours ? 0 : new_identities;
  return side;
}

/// How the merges of one series have ended.
struct MergeScore {
  int compatible = 0;  ///< The scripts did not clash.
  int clean = 0;       ///< Of those.
  int by_shorter_scripts = 0;
  int wrong = 0;
  int all = 0;

  [[nodiscard]] double clean_share() const { return static_cast<double>(clean) / std::max(compatible, 1); }
  [[nodiscard]] std::string in_words() const {
    return fmt::format(
        "{} merges; in {} the scripts do not clash, and {} of those are clean ({:.1f}%); "
        "{} right only for a shorter script; {} wrong",
        all, compatible, clean, 100 * clean_share(), by_shorter_scripts, wrong);
  }
};

void try_scripts(const Map& start, bool on_lookalikes, std::mt19937& random, MergeScore& score) {
  const TrackedMap base(start, 2 * new_identities);
  const std::vector<Identity> focus = on_lookalikes ? pick_lookalikes(base, random) : std::vector<Identity>();
  TrackedMap ours = tracked_side(base, diff::Party::ours);
  TrackedMap theirs = tracked_side(base, diff::Party::theirs);
  const std::string our_story = apply_random_script(ours, focus, random);
  const std::string their_story = apply_random_script(theirs, focus, random);
  const diff::Party winner = random() % 2 == 0 ? diff::Party::ours : diff::Party::theirs;
  SCOPED_TRACE(fmt::format("{}\n  ours:   {}\n  theirs: {}", name_of(start.edition), our_story, their_story));

  diff::Merge<Map> merged = diff::merge(start, ours.to_map(), theirs.to_map(), {winner, false});
  merged.result = saved(merged.result);
  const std::optional<Map> expected = with_both_scripts(base, ours, theirs);
  ++score.all;
  if (expected) ++score.compatible;
  if (!merged.conflicts.empty()) return;
  if (expected) ++score.clean;
  if (expected && same_map(*expected, merged.result)) return;
  if (fits_shorter_scripts(merged.result, base, ours, theirs)) {
    ++score.by_shorter_scripts;
    return;
  }
  ++score.wrong;
  ADD_FAILURE() << (expected ? "the result differs from both scripts applied:\n" +
                                   testing::PrintToString(review_of(*expected, merged.result))
                             : "the scripts clash, and there is no conflict");
}

/// For half of the seeds, both sides edit the same few lookalikes.
void run_series(std::uint32_t usual_seeds, const std::function<Map(std::mt19937&)>& start_map) {
  const std::uint32_t first = number_in_environment("H3M_MERGE_FIRST_SEED", 0);
  const std::uint32_t count = number_in_environment("H3M_MERGE_SEEDS", usual_seeds);
  MergeScore anywhere;
  MergeScore on_lookalikes;
  for (std::uint32_t seed = first; seed < first + count; ++seed) {
    SCOPED_TRACE(fmt::format("seed {}", seed));
    std::mt19937 random(seed);
    try_scripts(start_map(random), seed % 2 != 0, random, seed % 2 != 0 ? on_lookalikes : anywhere);
  }
  std::cout << "Edits anywhere: " << anywhere.in_words() << "\nEdits to lookalikes: " << on_lookalikes.in_words()
            << '\n';
  if (count < usual_seeds) return;
  EXPECT_GT(anywhere.clean_share(), 0.9);
  EXPECT_GT(on_lookalikes.clean_share(), 0.7);
}

TEST(MergeProperty, TheSameScriptOnBothSidesIsNoConflict) {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    std::mt19937 random(seed);
    const Map start = saved(map_of_lookalikes(random));
    TrackedMap side(start, new_identities);
    SCOPED_TRACE(apply_random_script(side, pick_lookalikes(side, random), random));
    const Map both = side.to_map();
    const diff::Merge<Map> merged = diff::merge(start, both, both);
    EXPECT_THAT(merged.conflicts, testing::IsEmpty()) << seed;
    EXPECT_TRUE(same_map(both, saved(merged.result))) << seed;
  }
}

TEST(MergeProperty, BuiltMapsGetBothScriptsOrAConflict) {
  run_series(400, [](std::mt19937& random) { return saved(map_of_lookalikes(random)); });
}

/// The oracle follows a link by its number, so each object must have its own.
bool has_sound_identifiers(const Map& map) {
  const MapView view(map);
  return !map.edition.since_ab() || std::ranges::all_of(view.features(), [&](const Object& object) {
    const Identifier* identifier = identifier_field(object);
    return identifier == nullptr || (*identifier != 0 && view.with_identifier(*identifier).size() == 1);
  });
}

TEST(MergeProperty, RealMapsGetBothScriptsOrAConflict) {
  SKIP_WITHOUT_CORPUS();
  std::vector<std::string> files;
  for (const auto& row : corpus_table("maps.tsv")) {
    const int objects = std::stoi(row.at("objects"));
    if (objects >= 100 && objects <= 3000 && std::stoi(row.at("towns")) > 0) files.push_back(row.at("file"));
  }
  ASSERT_THAT(files, testing::Not(testing::IsEmpty()));
  run_series(100, [&](std::mt19937& random) {
    for (;;) {
      Map map = std::get<Map>(load_document((corpus_folder() / files[random() % files.size()]).string()).content);
      if (has_sound_identifiers(map)) return map;
    }
  });
}

/// The oracle itself has to notice the faults that it is there for.
TEST(MergeOracle, RefusesAnEditOnTheWrongObject) {
  const Map start = two_player_map().with(mine(Resource::wood), {5, 5}).with(mine(Resource::ore), {20, 9});
  const TrackedMap base(start, 2 * new_identities);
  constexpr Identity sawmill = 2;
  constexpr Identity ore_pit = 3;
  TrackedMap ours = tracked_side(base, diff::Party::ours);
  TrackedMap theirs = tracked_side(base, diff::Party::theirs);
  *owner_field(ours.objects[sawmill].object) = Player::red;
  std::swap(theirs.objects[sawmill].place, theirs.objects[ore_pit].place);
  const auto red_at = [&](Position at) {
    return edited(theirs.to_map(), [&](Map& map) { body_at<Flaggable>(map, at).owner = Player::red; });
  };
  const Map expected = with_both_scripts(base, ours, theirs).value();
  EXPECT_TRUE(same_map(expected, red_at({20, 9})));
  for (const Map& wrong : {red_at({5, 5}), theirs.to_map(), ours.to_map()}) {
    EXPECT_FALSE(same_map(expected, wrong));
    EXPECT_FALSE(fits_shorter_scripts(wrong, base, ours, theirs));
  }
  theirs.objects[sawmill].exists = false;
  EXPECT_FALSE(with_both_scripts(base, ours, theirs));
}

}  // namespace
}  // namespace h3m::test
