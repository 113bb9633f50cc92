#include "h3m/format/campaign_file.hpp"
#include "lint/sign_command.hpp"
#include "support/packs.hpp"

namespace h3m::test {
namespace {

class UnusedSuppression : public SignCommand {
 protected:
  /// Why h3mlint calls the suppression unused; empty if it does not.
  std::string reason(const std::string& rule, const std::string& map, const std::string& arguments,
                     const std::string& more = "") {
    configure(fmt::format("[[suppress]]\nrule = '{}'\nmap = '{}'\nreason = 'Meant.'\n{}", rule, map, more));
    const std::string start = ".h3mlint.toml:5: this suppression is not used: ";
    for (const std::string& line : lines_of(h3mlint(arguments).err)) {
      if (line.starts_with(start)) return line.substr(start.size());
    }
    return "";
  }
};

TEST_F(UnusedSuppression, IsNamedWithItsLineAndDoesNotFailTheRun) {
  put("maps/a.h3m", {"Bad"});
  EXPECT_EQ(reason("bad-sign", "a.h3m", "maps"), "");
  EXPECT_EQ(reason("bad-sign", "a.h3m", "maps", "position = [1, 2, 0]"),
            "\"a.h3m\" has no finding of bad-sign at (1, 2, 0)");
  EXPECT_EQ(reason("odd-sign", "a.h3m", "maps/a.h3m"), "\"a.h3m\" has no finding of odd-sign");
  EXPECT_EQ(reason("all", "gone.h3m", "maps"), "no map matches \"gone.h3m\"");
  EXPECT_EQ(h3mlint("maps").status, 0);
  EXPECT_EQ(reason("all", "gone.h3m", "--allow-unused-suppressions maps"), "");
}

TEST_F(UnusedSuppression, OneThatMatchesAHiddenNoteIsUsed) {
  put("a.h3m", {"Odd"});
  EXPECT_EQ(reason("odd-sign", "a.h3m", "."), "");
  EXPECT_EQ(reason("signs", "a.h3m", "."), "");
  EXPECT_EQ(h3mlint(".").err, "1 map: no findings\n");
}

TEST_F(UnusedSuppression, NeedsItsRuleToHaveRun) {
  put("a.h3m", {"Bad"});
  EXPECT_EQ(reason("bad-sign", "a.h3m", "--ignore bad-sign ."), "");
  EXPECT_EQ(reason("signs", "a.h3m", "--select odd-sign ."), "");
  scratch.write("a.h3m", "<html>");
  EXPECT_EQ(reason("bad-sign", "a.h3m", "."), "");
}

TEST_F(UnusedSuppression, NeedsAllItsMapsToHaveBeenChecked) {
  put("new/a.h3m", {});
  put("old/b.h3m", {"Bad"});
  EXPECT_EQ(reason("bad-sign", "*.h3m", "new"), "");
  EXPECT_EQ(reason("bad-sign", "b.h3m", "new"), "");
  EXPECT_EQ(reason("bad-sign", "gone.h3m", "new/a.h3m"), "");
  EXPECT_EQ(reason("bad-sign", "new/*.h3m", "new"), "\"new/*.h3m\" has no finding of bad-sign");
}

TEST_F(UnusedSuppression, MayBeForAMapInAnArchiveOrCampaign) {
  put("new/a.h3m", {});
  scratch.write("pack.zip", zip_of({{"c.h3m", std::string(as_chars(write_map(map_with_signs({"Bad"}))))}}));
  scratch.write("saga.h3c", write_campaign(campaign_of({map_with_signs({}), map_with_signs({"Bad"})})));
  EXPECT_EQ(reason("bad-sign", "c.h3m", "new"), "");
  EXPECT_EQ(reason("bad-sign", "saga.h3c", "'saga.h3c!/1'"), "");
  EXPECT_EQ(reason("bad-sign", "saga.h3c!/2", "."), "");
  EXPECT_EQ(reason("bad-sign", "saga.h3c!/1", "."), "\"saga.h3c!/1\" has no finding of bad-sign");
}

}  // namespace
}  // namespace h3m::test
