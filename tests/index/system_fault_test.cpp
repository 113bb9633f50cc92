#include <gmock/gmock.h>

#include <new>

#include "index/collection.hpp"
#include "support/packs.hpp"
#include "support/privileges.hpp"

namespace h3m::test {
namespace {

class SystemFault : public testing::Test, public Collection {
 protected:
  SystemFault() {
    add("a.h3m", map_named("Alpha"));
    add("sub/b.h3m", map_named("Beta"));
    write("maps/pack.zip", zip_of({{"c.h3m", map_file_named("Gamma")}, {"d.h3m", map_file_named("Delta")}}));
    rules_.add({.id = "greedy", .check = [this](const MapView& map, lint::Report&) {
                  if (map.header().name == too_large_) throw std::bad_alloc();
                }});
  }

  void expect_maps_and_no_error(const std::vector<std::string>& names) const {
    EXPECT_THAT(ask("SELECT name FROM maps"), testing::UnorderedElementsAreArray(names));
    EXPECT_THAT(ask("SELECT error FROM files WHERE error IS NOT NULL UNION ALL SELECT message FROM findings"),
                testing::IsEmpty());
  }

  lint::RuleSet rules_;
  std::string too_large_;
};

TEST_F(SystemFault, WithoutPermissionTheIndexKeepsWhatItHad) {
  update();
  add("a.h3m", map_named("Alpha 2"));
  add("new.h3m", map_named("New"));
  for (const std::string folder_mode : {"0", "u=r"}) {
    run({"chmod", "0", "maps/a.h3m", "maps/new.h3m", "maps/pack.zip"});
    run({"chmod", folder_mode, "maps/sub"});
    without_privileges([&] {
      const index::UpdateSummary summary = update({.force = true});
      EXPECT_EQ(summary.unreadable.size(), 4U);
      EXPECT_EQ(summary.added + summary.removed, 0U);
    });
    expect_maps_and_no_error({"Alpha", "Beta", "Gamma", "Delta"});
  }
  run({"chmod", "-R", "u+rwX", "maps"});
  EXPECT_THAT(update().unreadable, testing::IsEmpty());
  expect_maps_and_no_error({"Alpha 2", "New", "Beta", "Gamma", "Delta"});
}

TEST_F(SystemFault, AMapForWhichMemoryRanOutIsTriedAgain) {
  too_large_ = "Alpha";
  EXPECT_THAT(update({}, rules_).unreadable,
              testing::ElementsAre(testing::Field(&index::UnreadableFile::error, testing::HasSubstr("memory"))));
  expect_maps_and_no_error({"Beta", "Gamma", "Delta"});
  too_large_.clear();
  EXPECT_EQ(update({}, rules_).added, 1U);
  expect_maps_and_no_error({"Alpha", "Beta", "Gamma", "Delta"});
}

TEST_F(SystemFault, AMemberOfAnArchiveKeepsItsRowsUntilItCanBeRead) {
  update({}, rules_);
  write("maps/pack.zip", zip_of({{"c.h3m", map_file_named("Gamma 2")}, {"d.h3m", map_file_named("Delta 2")}}));
  too_large_ = "Gamma 2";
  update({}, rules_);
  expect_maps_and_no_error({"Alpha", "Beta", "Gamma", "Delta 2"});
  too_large_.clear();
  update({}, rules_);
  expect_maps_and_no_error({"Alpha", "Beta", "Gamma 2", "Delta 2"});
}

}  // namespace
}  // namespace h3m::test
