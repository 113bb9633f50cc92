#include <algorithm>
#include <random>

#include "h3m/analysis/map_view.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "support/locations.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Document corpus_document(const std::string& file) { return load_document((corpus_folder() / file).string()); }

/// Every eighth map, but for the giants.
void for_some_real_maps(const std::function<void(const Map&)>& check) {
  const auto rows = corpus_table("maps.tsv");
  for (std::size_t index = 0; index < rows.size(); index += 8) {
    if (std::stoi(rows[index].at("objects")) > 20'000) continue;
    SCOPED_TRACE(rows[index].at("file"));
    check(std::get<Map>(corpus_document(rows[index].at("file")).content));
  }
}

std::vector<diff::Change> changes_in_latin(const Map& before, const Map& after) {
  return diff::compare(before, {}, after, {});
}

auto is_change(diff::Op op, Position at) {
  return testing::AllOf(testing::Field(&diff::Change::op, op),
                        testing::Field(&diff::Change::kind, diff::Kind::gameplay),
                        testing::Field(&diff::Change::position, at));
}

TEST(RealRevisions, EveryPairDiffersAndATranslationOnlyInText) {
  SKIP_WITHOUT_CORPUS();
  for (const auto& pair : corpus_table("pairs.tsv")) {
    SCOPED_TRACE(pair.at("new"));
    const auto changes = diff::compare(corpus_document(pair.at("old")), corpus_document(pair.at("new")));
    EXPECT_THAT(std::ranges::count(diff::to_text(changes), '\n'), testing::AllOf(testing::Gt(0), testing::Lt(200)));
    if (pair.at("kind") != "translation") continue;
    EXPECT_THAT(changes, testing::Each(testing::Field(&diff::Change::kind, diff::Kind::text)));
  }
}

/// Ours has an edit of its own and other numbering, so that no side can be taken whole.
TEST(RealRevisions, MergingTheNewVersionIntoTheOldGivesTheNew) {
  SKIP_WITHOUT_CORPUS();
  for (const auto& pair : corpus_table("pairs.tsv")) {
    SCOPED_TRACE(pair.at("new"));
    const Document old_version = corpus_document(pair.at("old"));
    Document expected = corpus_document(pair.at("new"));
    Document ours = old_version;
    if (auto* map = std::get_if<Map>(&ours.content)) {
      shuffle_templates(*map, 1);
      renumber_identifiers(*map, 1 << 20);
      map->container.clear();
      map->header.rumors.push_back({"Ours", "Only we have this"});
    }
    const diff::Merge<Bytes> merged = diff::merge(old_version, ours, expected);
    EXPECT_THAT(merged.conflicts, IsEmpty());
    Document result = expected;
    if (std::holds_alternative<Campaign>(ours.content)) {
      result.content = read_campaign(merged.result);
    } else {
      Map& map = result.content.emplace<Map>(read_map(merged.result));
      EXPECT_EQ(std::erase(map.header.rumors, Rumor{"Ours", "Only we have this"}), 1);
    }
    EXPECT_THAT(diff::compare(expected, result), IsEmpty());
  }
}

TEST(RealMaps, SavingAgainIsNoChange) {
  SKIP_WITHOUT_CORPUS();
  for_some_real_maps([](const Map& map) {
    Map again = map;
    shuffle_templates(again, 2);
    renumber_identifiers(again, 0x155);
    EXPECT_THAT(changes_in_latin(map, again), IsEmpty());
    std::shuffle(again.objects.begin(), again.objects.end(), std::mt19937(3));
    EXPECT_THAT(diff::compare(map, {}, again, {}, {{diff::Kind::gameplay, diff::Kind::text}}), IsEmpty());
  });
}

TEST(RealMaps, AnObjectRemovedAddedOrMovedIsOneChange) {
  SKIP_WITHOUT_CORPUS();
  std::mt19937 random(4);
  for_some_real_maps([&](const Map& map) {
    const MapView view(map);
    for (int round = 0; round < 3 && !view.features().empty(); ++round) {
      const Object& object = view.features()[random() % view.features().size()];
      if (view.visitor_of(object) != nullptr || view.town_visited_by(object) != nullptr) continue;
      Map other = map;
      Object& moved = other.objects[view.index_of(object)];
      moved.anchor.x = (moved.anchor.x + 1 + static_cast<int>(random() % 20)) % map.size();
      EXPECT_THAT(changes_in_latin(map, other), ElementsAre(is_change(diff::Op::move, MapView(other).position(moved))));
      other.objects.erase(other.objects.begin() + static_cast<std::ptrdiff_t>(view.index_of(object)));
      EXPECT_THAT(changes_in_latin(map, other), ElementsAre(is_change(diff::Op::remove, view.position(object))));
      EXPECT_THAT(changes_in_latin(other, map), ElementsAre(is_change(diff::Op::add, view.position(object))));
    }
  });
}

}  // namespace
}  // namespace h3m::test
