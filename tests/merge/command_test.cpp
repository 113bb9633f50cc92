#include "h3m/format/map_file.hpp"
#include "support/process.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class MergeCommand : public testing::Test, public Scratch {
 protected:
  static Bytes with_count(std::uint16_t count, Edition edition = editions::sod) {
    return write_map(two_player_map(edition).with(monster(hydra, count), {10, 10}));
  }

  [[nodiscard]] Outcome merge_as_git_does() const {
    return run({"h3m", "merge", "--name=maps/isles.h3m", "-o", "tmp_a", "--", "tmp_o", "tmp_a", "tmp_b"});
  }
};

TEST_F(MergeCommand, ConflictsNameTheMap) {
  write("tmp_o", with_count(4));
  write("tmp_a", with_count(6));
  write("tmp_b", with_count(9));
  const Outcome outcome = merge_as_git_does();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out,
            "maps/isles.h3m:\nMonster Hydra (10, 10, 0): count changed both ways\n    ours:   6\n    theirs: 9\n");
  EXPECT_THAT(outcome.err, StartsWith("maps/isles.h3m: 1 conflict; nothing was written"));
}

TEST_F(MergeCommand, ErrorsNameTheMapAndNotTheTemporaryFile) {
  write("tmp_o", with_count(4));
  write("tmp_a", with_count(6, editions::wog));
  write("tmp_b", "not a map at all");
  const Outcome unreadable = merge_as_git_does();
  EXPECT_EQ(unreadable.status, 2);
  EXPECT_THAT(unreadable.err, testing::AllOf(HasSubstr("maps/isles.h3m (theirs): "), Not(HasSubstr("tmp_b"))));

  write("tmp_b", with_count(4, editions::hota(9)));
  EXPECT_THAT(merge_as_git_does().err, HasSubstr("maps/isles.h3m: a WoG map cannot be merged with a HotA 9 map"));
}

}  // namespace
}  // namespace h3m::test
