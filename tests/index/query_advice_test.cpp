#include <gmock/gmock.h>

#include "index/collection.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

TEST(QueryAdvice, AnOlderIndexNeedsAnUpdateForTheNewColumns) {
  const Collection collection;
  collection.write("maps.db", file_content(source_folder() / "tests/index/stored/schema-2.db"));
  EXPECT_THAT(collection.h3mindex({"query", "SELECT language FROM maps"}).err,
              testing::HasSubstr("the index is from an older release"));
}

TEST(QueryAdvice, TheViewOfStartsNeedsAnOption) {
  const Collection collection;
  collection.add("a.h3m", map_named("Alpha"));
  collection.h3mindex({"update", "maps"});
  EXPECT_THAT(collection.h3mindex({"query", "SELECT * FROM starts"}).err, testing::HasSubstr("update --starts"));
  EXPECT_EQ(collection.h3mindex({"query", "SELECT * FROM maps"}).err, "");
  collection.h3mindex({"update", "--starts", "maps"});
  EXPECT_EQ(collection.h3mindex({"query", "SELECT * FROM starts"}).err, "");
}

}  // namespace
}  // namespace h3m::test
