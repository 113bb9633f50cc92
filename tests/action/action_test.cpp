// The scripts behind action.yml, .pre-commit-hooks.yaml and the release workflow, against local repositories.

#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include "h3m/version.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

std::string in_checkout(const std::string& path) { return (source_folder() / path).string(); }

/// A repository in origin/, and a job that has cloned it into work/ as GitHub does.
class GithubJob : public testing::Test {
 protected:
  GithubJob() {
    add("maps/old.h3m", "two-rivers.h3m");
    shell("mkdir temp; cd origin; git init -q -b main; git config uploadpack.allowAnySHA1InWant true");
    commit();
  }

  void add(const std::string& path, const std::string& sample) const {
    scratch.write("origin/" + path, file_content(source_folder() / "samples" / sample));
  }

  Outcome shell(const std::string& script, std::vector<std::string> variables = {}) const {
    const std::string top = scratch.path().string();
    variables.insert(variables.begin(),
                     {"env", "GIT_CONFIG_GLOBAL=/dev/null", "GIT_AUTHOR_NAME=test", "GIT_COMMITTER_NAME=test",
                      "EMAIL=test@example.org", "SOURCE=" + in_checkout(""), "RUNNER_TEMP=" + top + "/temp",
                      "GITHUB_OUTPUT=" + top + "/output", "GITHUB_PATH=" + top + "/path",
                      "GITHUB_STEP_SUMMARY=" + top + "/summary"});
    variables.insert(variables.end(), {"sh", "-ec", script});
    return scratch.run(variables);
  }

  void commit() const { ASSERT_EQ(shell("cd origin; git add -A; git commit -qm change").status, 0); }

  Outcome check(const std::vector<std::string>& variables, const std::string& event = "") const {
    return shell("rm -rf work summary output; git clone -q --depth 1 \"file://$PWD/origin\" work; " + event +
                     "cd work; python3 \"$SOURCE/action/check_maps.py\"",
                 variables);
  }

  /// For the branch `change`. Its event names the first commit as the base.
  Outcome check_pull_request() const {
    return check({"INPUT_PATHS=maps"},
                 "export HEAD_COMMIT=$(git -C origin rev-parse change) "
                 "BASE_COMMIT=$(git -C origin rev-list --max-parents=0 HEAD); ");
  }

  void merge_change() const {
    ASSERT_EQ(shell("cd origin; git checkout -q main; git merge -q --no-ff --no-edit change").status, 0);
  }

  [[nodiscard]] std::string report(const std::string& name) const {
    return file_content(lines_of(scratch.read("output")).at(0).substr(std::string("reports=").size()) + "/" + name);
  }

  Scratch scratch;
};

TEST_F(GithubJob, SoundMapsPassAndErrorsFail) {
  EXPECT_EQ(check({}).status, 0);
  EXPECT_THAT(scratch.read("summary"), AllOf(HasSubstr("1 map"), Not(HasSubstr("Changed maps"))));

  add("my maps/broken.h3m", "two-rivers-broken.h3m");
  commit();
  const Outcome outcome = check({"INPUT_PATHS=maps\nmy maps\n"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("::error file=my maps/broken.h3m,title=objective-unreachable::"));
  EXPECT_THAT(scratch.read("summary"), HasSubstr("| error | my maps/broken.h3m | (17, 4, 0) | Red"));
  EXPECT_THAT(report("findings.html"), HasSubstr("Orrin"));
}

TEST_F(GithubJob, AWrongInputFailsAndIsNamed) {
  EXPECT_EQ(check({"INPUT_PATHS=mpas"}).status, 2);
  EXPECT_THAT(scratch.read("summary"), HasSubstr("mpas"));
  EXPECT_EQ(check({"INPUT_FAIL_ON=sometimes"}).status, 2);
  EXPECT_THAT(scratch.read("summary"), HasSubstr("sometimes"));
}

TEST_F(GithubJob, APullRequestShowsItsOwnChangesOnly) {
  shell("cd origin; git branch change");
  add("maps/added-on-main.h3m", "two-rivers.h3m");
  commit();
  shell("cd origin; git checkout -q change");
  add("maps/old.h3m", "two-rivers-v2.h3m");
  add("maps/saga.H3C", "river-saga.h3c");
  add("drafts/draft.h3m", "two-rivers.h3m");
  commit();
  merge_change();
  EXPECT_EQ(check_pull_request().status, 0);
  EXPECT_THAT(scratch.read("summary"), AllOf(HasSubstr("<b>Gold Mine</b> moved"), HasSubstr("saga.H3C"),
                                             Not(HasSubstr("added-on-main")), Not(HasSubstr("draft"))));
  EXPECT_THAT(report("changes.html"), HasSubstr("Gold Mine"));
}

TEST_F(GithubJob, TenAnnotationsOfALevelBeginWithTheChangedMaps) {
  for (const char letter : std::string("abcdefghijk"))
    add(std::string("maps/") + letter + ".h3m", "two-rivers-broken.h3m");
  commit();
  shell("cd origin; git checkout -q -b change");
  add("maps/z, new.h3m", "two-rivers-broken.h3m");
  commit();
  merge_change();
  std::vector<std::string> errors = lines_of(check_pull_request().out);
  std::erase_if(errors, [](const std::string& line) { return !line.starts_with("::error"); });
  ASSERT_EQ(errors.size(), 10U);
  EXPECT_THAT(errors.front(), HasSubstr("file=maps/z%2C new.h3m,"));
  EXPECT_THAT(errors.back(), HasSubstr("more are in the job summary"));
  EXPECT_THAT(scratch.read("summary"), HasSubstr("| maps/k.h3m |"));
}

TEST_F(GithubJob, NamesOfFilesStayText) {
  shell("cd origin; git checkout -q -b change");
  add("maps/$(touch made) <img> [a](b) | c\n::warning::d.h3m", "two-rivers-broken.h3m");
  add("--version.h3m", "two-rivers.h3m");
  commit();
  merge_change();
  const Outcome outcome = check_pull_request();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_FALSE(exists(scratch / "work/made"));
  EXPECT_THAT(outcome.out, Not(HasSubstr("\n::warning::")));
  EXPECT_THAT(scratch.read("summary"), AllOf(HasSubstr(R"(\<img\> \[a\](b) \| c)"), Not(HasSubstr("<img>"))));
  EXPECT_EQ(check({"INPUT_PATHS=--version.h3m"}).status, 0);

  const std::vector<std::string> log = lines_of(check({"INPUT_PATHS=::warning::missing"}).out);
  ASSERT_GE(log.size(), 3U);
  EXPECT_THAT(log.front(), testing::StartsWith("::stop-commands::"));
  EXPECT_EQ(log.back(), log.front().substr(std::string("::stop-commands").size()) + "::");
}

TEST_F(GithubJob, TheBuildIsCachedUntilItsSourceChanges) {
  for (const char* file : {"CMakeLists.txt", "CMakePresets.json", "cmake/a", "db/a", "lib/a", "rules/a", "tools/a"})
    scratch.write(std::string("kit/") + file, "source");
  scratch.write("kit/action/install.sh", file_content(in_checkout("action/install.sh")));
  scratch.write("kit/run", "echo $1; [ $1 = packages ] || install -D run build/release/bin/h3mlint");
  shell("for change in : : 'echo >>kit/lib/a'; do eval $change; bash kit/action/install.sh key; done");
  const std::vector<std::string> keys = lines_of(scratch.read("output"));
  ASSERT_EQ(keys.size(), 3U);
  EXPECT_EQ(keys[0], keys[1]);
  EXPECT_NE(keys[1], keys[2]);

  EXPECT_EQ(shell("bash kit/action/install.sh commands").out, "h3mlint\n");
  EXPECT_EQ(shell("bash kit/action/install.sh commands").out, "packages\n");
  EXPECT_TRUE(std::filesystem::exists(lines_of(scratch.read("path")).at(0) + "/h3mlint"));
}

TEST_F(GithubJob, ThePreCommitHookStopsABrokenMap) {
  if (shell("command -v pre-commit").status != 0) GTEST_SKIP() << "pre-commit is not installed";
  scratch.write("kit/.pre-commit-hooks.yaml", file_content(in_checkout(".pre-commit-hooks.yaml")));
  ASSERT_EQ(shell("cd kit; git init -q; git add -A; git commit -qm hooks").status, 0);
  const std::string hook = "cd origin; git add -A; PRE_COMMIT_HOME=$RUNNER_TEMP pre-commit try-repo ../kit h3mlint";
  add("-new.H3M", "two-rivers-v2.h3m");
  EXPECT_THAT(shell(hook).out, HasSubstr("Passed"));
  add("-new.H3M", "two-rivers-broken.h3m");
  const Outcome outcome = shell(hook);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("hero-duplicate"));
}

TEST_F(GithubJob, OnlyTheTagOfThisVersionIsPublished) {
  const std::string number(version());
  const std::string zip = "h3mkit-" + number + "-windows-x64.zip";
  scratch.write("downloads/" + zip, "zip");
  scratch.write("downloads/h3mkit-" + number + "-linux-x64.tar.gz", "tar");
  scratch.write("downloads/h3mkit.html", "page");
  permissions(scratch.write("mock/gh", "#!/bin/sh\necho \"$@\"\n"), std::filesystem::perms::owner_all);
  const std::string publish = R"(PATH=$PWD/mock:$PATH bash "$SOURCE/release/publish.sh" "$TAG" downloads)";

  const Outcome refused = shell(publish, {"TAG=v0.0.1"});
  EXPECT_EQ(refused.status, 2);
  EXPECT_EQ(refused.out, "");
  EXPECT_THAT(shell(publish, {"TAG=v" + number}).out,
              AllOf(HasSubstr("--draft"), HasSubstr(zip), HasSubstr(" h3mkit.html SHA256SUMS")));
  EXPECT_EQ(shell("cd downloads; sha256sum --check SHA256SUMS").status, 0);
}

}  // namespace
}  // namespace h3m::test
