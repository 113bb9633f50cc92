#include <algorithm>
#include <random>

#include "diff/field_edits.hpp"
#include "h3m/analysis/map_view.hpp"
#include "h3m/diff/listing.hpp"
#include "h3m/format/map_file.hpp"
#include "support/random_map.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using testing::IsEmpty;

/// Random bytes have no encoding to detect.
const TextDecoder latin(Encoding::windows_1252);

std::vector<diff::Change> changes_between(const Map& before, const Map& after,
                                          diff::Kinds kinds = diff::meaningful_kinds) {
  return diff::compare(before, latin, after, latin, {kinds});
}

diff::Merge<Map> merge_as_files(const Map& base, const Map& ours, const Map& theirs,
                                diff::Party prefer = diff::Party::ours) {
  const auto document = [](Map map) {
    map.container.clear();
    return Document{"", std::move(map), latin};
  };
  diff::Merge<Bytes> merged = diff::merge(document(base), document(ours), document(theirs), {prefer, false});
  return {read_map(merged.result), std::move(merged.conflicts)};
}

/// In which no two objects share an identifier, and every link leads somewhere.
Map linked_random_map(Edition edition, std::uint32_t seed) {
  struct Linker final : FieldEditor {
    Identifier next = 2;
    void number(const Field& at, std::int64_t& value, Range) override {
      if (at.use == Use::identifier) value = std::exchange(next, next + 2);
      if (at.use == Use::link && value != 0) value = 2 + 2 * (value % 3);
    }
  } linker;
  Map map = random_map(edition, seed);
  edit_fields(map, linker);
  return saved(map);
}

/// The edits that mean nothing for a reason that the description of the format cannot know.
bool may_mean_nothing(const FieldSite& site, Edition edition) {
  const std::string& path = site.path;
  const bool leads_nowhere = site.use == Use::link && !edition.since_ab();
  const bool is_empty_record = path.ends_with(".guard?") || path.ends_with(".treasure?") || path.ends_with("]?");
  const bool is_unused_by_class = path.ends_with("].first_resource") || path.find("].second_") != std::string::npos ||
                                  (path.ends_with("].artifact") && std::count(path.begin(), path.end(), '[') == 1);
  return leads_nowhere || is_empty_record || (is_unused_by_class && edition.since_hota(5));
}

class DiffProperty : public testing::TestWithParam<Edition> {};

TEST_P(DiffProperty, AnySingleEditToAnyFieldIsOneChange) {
  const Map before = linked_random_map(GetParam(), 1);
  int checked = 0;
  for (const FieldSite& site : field_sites(before)) {
    const std::optional<Map> after = with_field_edited(before, site.path);
    if (!after) continue;
    SCOPED_TRACE(site.path);
    ++checked;
    std::vector<diff::Change> changes = changes_between(before, *after, diff::every_kind);
    ASSERT_THAT(changes, testing::Not(IsEmpty()));
    std::erase_if(changes, [](const diff::Change& change) { return change.kind == diff::Kind::storage; });
    if (site.use == Use::identifier) continue;  // It is a change to each link that it breaks.
    if (changes.empty() && may_mean_nothing(site, GetParam())) continue;
    EXPECT_THAT(changes, testing::SizeIs(site.use == Use::storage ? 0 : 1));
    if (changes.size() == 1 && (site.use == Use::prose || site.use == Use::label) && !site.path.ends_with('-')) {
      EXPECT_EQ(changes[0].kind, diff::Kind::text);
    }
  }
  EXPECT_GT(checked, 300);
}

TEST_P(DiffProperty, RenumberingIsNoChangeAndLeavesTheListingAlone) {
  for (std::uint32_t seed = 0; seed < 10; ++seed) {
    const Map before = linked_random_map(GetParam(), seed);
    Map after = before;
    shuffle_templates(after, seed);
    renumber_identifiers(after, 6 + seed);
    EXPECT_THAT(changes_between(before, after), IsEmpty()) << seed;
    EXPECT_THAT(changes_between(before, after, diff::every_kind), testing::Not(IsEmpty())) << seed;
    EXPECT_EQ(diff::to_listing({"", before, latin}), diff::to_listing({"", after, latin})) << seed;
  }
}

/// The object, the event or the field of the header that a site is in.
std::string owner_of_site(const std::string& path) {
  const std::size_t end = path.starts_with(".header.") ? path.find_first_of(".[?-", 8) : path.find(']');
  const std::string owner = path.substr(0, end);
  return owner.starts_with(".header.team") ? "teams" : owner;
}

TEST_P(DiffProperty, DisjointEditsMergeToTheMapWithBoth) {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    std::mt19937 random(seed);
    const Map base = linked_random_map(GetParam(), seed);
    std::vector<FieldSite> sites = field_sites(base);
    std::erase_if(sites, [](const FieldSite& site) {
      return site.use == Use::storage || site.use == Use::identifier || site.path == ".objects-" ||
             site.path == ".events-";
    });
    std::array sides{base, base};
    Map both = base;
    std::vector<std::string> owners;
    std::string story = "seed " + std::to_string(seed);
    for (int step = 0; step < 8; ++step) {
      const std::string& path = sites[random() % sites.size()].path;
      const std::optional<Map> side = with_field_edited(sides[step % 2], path);
      if (!side || std::find(owners.begin(), owners.end(), owner_of_site(path)) != owners.end()) continue;
      owners.push_back(owner_of_site(path));
      sides[step % 2] = *side;
      both = with_field_edited(both, path).value();
      story += " " + path;
    }
    shuffle_templates(sides[0], seed);
    renumber_identifiers(sides[1], 64);
    const diff::Merge<Map> merged = merge_as_files(base, sides[0], sides[1]);
    EXPECT_THAT(merged.conflicts, IsEmpty()) << story;
    EXPECT_THAT(changes_between(both, merged.result), IsEmpty()) << story;
  }
}

TEST_P(DiffProperty, EvenUnrelatedMapsMerge) {
  for (std::uint32_t seed = 0; seed < 10; ++seed) {
    const Map base = random_map(GetParam(), seed);
    const Map ours = random_map(GetParam(), seed + 100);
    const Map theirs = random_map(GetParam(), seed + 200);
    const diff::Merge<Map> taken = merge_as_files(base, base, theirs);
    EXPECT_THAT(taken.conflicts, IsEmpty()) << seed;
    EXPECT_THAT(changes_between(theirs, taken.result), IsEmpty()) << seed;
    for (const diff::Party party : {diff::Party::ours, diff::Party::theirs}) {
      EXPECT_THAT(merge_as_files(base, ours, theirs, party).conflicts, testing::Not(IsEmpty())) << seed;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Editions, DiffProperty,
                         testing::Values(editions::roe, editions::ab, editions::sod, editions::hota(3),
                                         editions::hota(6), editions::hota(10)),
                         [](const auto& run) {
                           std::string name = name_of(run.param);
                           std::erase(name, ' ');
                           return name;
                         });

}  // namespace
}  // namespace h3m::test
