#include <gmock/gmock.h>

#include <cstdint>
#include <filesystem>
#include <string>

#include "h3m/format/map_file.hpp"
#include "support/process.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

Map git_valley(std::uint16_t hydras = 20, const std::string& message = "Keep out") {
  return two_player_map().with(monster(hydra, hydras), {10, 10}).with(sign(message), {6, 8});
}

/// A repository that is set up, with one map committed.
class GitSetUp : public testing::Test {
 protected:
  void save(const std::string& name, const Map& map) const { scratch_.write(name, write_map(map)); }
  [[nodiscard]] Outcome run(const std::string& line) const { return scratch_.run({"sh", "-c", line}); }

  [[nodiscard]] Outcome git(const std::string& line) const {
    return run("export HOME=$PWD GIT_CONFIG_NOSYSTEM=1 LC_ALL=C; cd repo && " + line);
  }

  void SetUp() override {
    if (run("git --version").status != 0) GTEST_SKIP() << "git is not installed";
    save("new.h3m", git_valley(35, "Come in"));
    save("repo/-My Valley.H3M", git_valley());
    scratch_.write("repo/.gitattributes", "* text=auto");
    const Outcome outcome =
        git("git init -q -b main && git config user.name Test && git config user.email test@example.invalid && "
            "h3m git-setup && h3m git-setup && git add . && git commit -qm first");
    ASSERT_EQ(outcome.status, 0) << outcome.err;
  }

  void commit(const Map& map, const std::string& name) const {
    save("repo/-My Valley.H3M", map);
    ASSERT_EQ(git("git commit -qam " + name).status, 0);
  }

  /// Branch `side` changes the monster, `rival` changes it otherwise, and `main` changes the sign.
  void make_branches() const {
    ASSERT_EQ(git("git branch rival && git checkout -qb side").status, 0);
    commit(git_valley(35), "count");
    ASSERT_EQ(git("git checkout -q rival").status, 0);
    commit(git_valley(50), "rival");
    ASSERT_EQ(git("git checkout -q main").status, 0);
    commit(git_valley(20, "Come in"), "sign");
  }

  Scratch scratch_;
};

TEST_F(GitSetUp, AddsItsLineOnceAndOnlyInARepository) {
  EXPECT_EQ(scratch_.read("repo/.gitattributes"), "* text=auto\n*.[hH]3[mMcC] -text diff=h3m merge=h3m\n");
  EXPECT_EQ(run("GIT_CEILING_DIRECTORIES=$PWD/.. h3m git-setup").status, 2);
  EXPECT_FALSE(std::filesystem::exists(scratch_ / ".gitattributes"));
}

TEST_F(GitSetUp, GitDiffAndDifftoolShowTheReview) {
  save("repo/-My Valley.H3M", git_valley(35));
  const std::string review = "Gameplay (1)\n~ Monster Hydra (10, 10, 0): count 20 -> 35\n";
  const Outcome outcome = git("git diff");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "h3mdiff a/-My Valley.H3M b/-My Valley.H3M\n" + review);
  EXPECT_THAT(git("git difftool --dir-diff -t h3mdiff").out, HasSubstr("-My Valley.H3M: changed; 1 gameplay\n"));
  // File by file, git puts the diff driver before any difftool.
  EXPECT_EQ(git("git config --unset diff.h3m.command && git difftool -y -t h3mdiff").out, review);
}

TEST_F(GitSetUp, GitDiffShowsAddedDeletedRenamedAndDamagedFiles) {
  EXPECT_THAT(git("git mv -- -My* b.h3m && git diff --cached").out, HasSubstr("a/-My Valley.H3M b/b.h3m\nNo changes"));
  scratch_.write("repo/a.h3m", "junk");
  const Outcome outcome = git("git add . && git diff --cached --no-renames");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("- Map removed: "), HasSubstr("+ Map added: ")));
  EXPECT_THAT(outcome.err, HasSubstr("a.h3m: error: the new version: not a map"));
  EXPECT_THAT(git("git commit -qm next && git log -p").out, HasSubstr("+Unreadable: "));
}

TEST_F(GitSetUp, GitLogAndBlameGoByLine) {
  commit(edited(git_valley(35), [](Map& map) { shuffle_templates(map, 1); }), "second");
  EXPECT_EQ(git("git log -1 -p --format= | grep '^[-+][^-+]'").out,
            "-Monster Hydra (10, 10, 0): count = 20\n+Monster Hydra (10, 10, 0): count = 35\n");
  EXPECT_THAT(git("git blame -s -- -My* | grep -v '^^'").out, testing::MatchesRegex("[^\n]*count = 35\n"));
}

TEST_F(GitSetUp, GitMergeCombinesEditsAndStopsAtAConflict) {
  make_branches();
  EXPECT_EQ(git("git merge -q --no-edit side && h3mdiff -- -My* ../new.h3m").status, 0);
  const Outcome refused = git("git merge --no-edit rival");
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.out, HasSubstr("count changed both ways"));
  EXPECT_THAT(refused.out + refused.err, HasSubstr("-My Valley.H3M: 1 conflict"));
  EXPECT_EQ(git("h3mdiff -- -My* ../new.h3m && git diff --cached").status, 0);
}

TEST_F(GitSetUp, AMergeNamesTheMapThatItCannotRead) {
  make_branches();
  ASSERT_EQ(
      git("git checkout -q side && echo junk > './-My Valley.H3M' && git commit -qam junk && git checkout -q main")
          .status,
      0);
  EXPECT_THAT(git("git merge --no-edit side").err,
              testing::AllOf(HasSubstr("-My Valley.H3M (theirs): not a map"), testing::Not(HasSubstr(".merge_file"))));
}

TEST_F(GitSetUp, TheLogOfANewMapLeadsToTheShortForm) {
  EXPECT_THAT(git("git log -p -- -My* | grep -m 1 '^+[^+]'").out, HasSubstr("git maplog"));
  const Outcome log = git("git maplog --format= -- -My*");
  EXPECT_THAT(lines_of(log.out), testing::SizeIs(3));
  EXPECT_THAT(log.out, HasSubstr("+ Map added: "));
}

TEST_F(GitSetUp, InAFolderItCoversOnlyThatFolder) {
  const Outcome outcome =
      run("export HOME=$PWD; git init -q other && mkdir -p 'other/[a] \"b\"' && cd other/\\[* && "
          "h3m git-setup && rm .gitattributes && git check-attr -z merge x/a.h3m ../a.h3m | tr '\\0' ' '");
  EXPECT_EQ(outcome.out, "x/a.h3m merge h3m ../a.h3m merge unspecified ") << outcome.err;
}

/// The map is moved into Git LFS after the set-up, so the line of `git lfs track` is the last in .gitattributes.
class GitLfs : public GitSetUp {
 protected:
  void SetUp() override {
    if (run("git lfs version").status != 0) GTEST_SKIP() << "Git LFS is not installed";
    GitSetUp::SetUp();
    const Outcome outcome =
        git("git lfs install --local && git lfs track '*.H3M' && git add --renormalize . && git commit -qm lfs");
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    ASSERT_THAT(stored_map(), HasSubstr("version https://git-lfs"));
  }

  [[nodiscard]] std::string stored_map() const { return git("git cat-file blob 'HEAD:-My Valley.H3M'").out; }
};

TEST_F(GitLfs, DiffAndLogReadTheMapsBehindThePointers) {
  commit(git_valley(35), "count");
  // With this, git hands over the pointers themselves.
  ASSERT_EQ(git("git config --unset filter.lfs.process && git config filter.lfs.smudge cat").status, 0);
  EXPECT_THAT(git("git diff HEAD~ HEAD").out, HasSubstr("count 20 -> 35"));
  EXPECT_THAT(git("git log -1 -p").out, HasSubstr("+Monster Hydra (10, 10, 0): count = 35\n"));
}

TEST_F(GitLfs, AMergeReadsPointersAndLeavesOne) {
  make_branches();
  const Outcome merged = git("git merge --no-edit side >&2 && h3mdiff -- -My* ../new.h3m && git status --porcelain");
  EXPECT_EQ(merged.status, 0) << merged.err;
  EXPECT_EQ(merged.out, "");
  EXPECT_THAT(stored_map(), HasSubstr("version https://git-lfs"));

  EXPECT_EQ(git("git merge --no-edit rival").status, 1);
  EXPECT_EQ(git("h3mdiff -- -My* ../new.h3m").status, 0);
  // As the manual settles a conflict: two sides are pointers, and the work tree must keep a map.
  save("preferred.h3m", git_valley(50, "Come in"));
  EXPECT_EQ(git("git show ':1:-My Valley.H3M' > ../base && git show ':3:-My Valley.H3M' > ../theirs && "
                "h3m merge --prefer theirs -o ./-My* ../base ./-My* ../theirs && h3mdiff -- -My* ../preferred.h3m")
                .status,
            0);
}

TEST_F(GitLfs, AMissingMapIsAnErrorThatNamesIt) {
  commit(git_valley(35), "count");
  const Outcome outcome =
      git("git config --unset filter.lfs.process && git config filter.lfs.smudge cat && "
          "rm -r .git/lfs/objects && git diff HEAD~ HEAD");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("-My Valley.H3M: error: the old version: a Git LFS pointer"));
}

}  // namespace
}  // namespace h3m::test
