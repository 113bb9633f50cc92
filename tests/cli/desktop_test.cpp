#include "cli/desktop.hpp"

#include <gmock/gmock.h>

#include <chrono>

#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

/// Runs the real commands as after a drop, with a browser and a window that only keep notes.
class DesktopTest : public testing::Test {
 protected:
  std::string sample(const std::string& name, const std::string& copy) {
    return scratch_.write(copy, file_content(source_folder() / "samples" / name)).string();
  }

  cli::ExitCode drop(const std::string& program, const std::vector<std::string>& files) {
    const auto open = [this](const std::filesystem::path& file) {
      page_ = file_content(file);
      return has_browser_;
    };
    const cli::Desktop desktop{scratch_ / "reports", open, [this](const std::string& text) { window_ += text; },
                               [this] { window_stays_ = true; }};
    return cli::run_on_desktop(program, files, desktop, [&](std::vector<std::string> words) {
      words.insert(words.begin(), program);
      command_ = words;
      const Outcome outcome = scratch_.run(words);
      window_ += outcome.out + outcome.err;
      return static_cast<cli::ExitCode>(outcome.status);
    });
  }

  Scratch scratch_;
  bool has_browser_ = true;
  std::vector<std::string> command_;
  std::string page_;
  std::string window_;
  bool window_stays_ = false;
};

TEST_F(DesktopTest, ADroppedMapGivesItsReportAndTheWindowCloses) {
  EXPECT_EQ(drop("h3mlint", {sample("two-rivers-broken.h3m", "Две реки.h3m")}), cli::ExitCode::findings);
  EXPECT_THAT(page_, HasSubstr("Две реки.h3m"));
  EXPECT_FALSE(window_stays_);
}

TEST_F(DesktopTest, TheOlderOfTwoDroppedMapsIsTheOldOne) {
  const std::string newer = sample("two-rivers-broken.h3m", "a.h3m");
  const std::string older = sample("two-rivers.h3m", "b.h3m");
  std::filesystem::last_write_time(older, std::filesystem::last_write_time(newer) - std::chrono::hours(1));
  EXPECT_EQ(drop("h3mdiff", {newer, older}), cli::ExitCode::findings);
  EXPECT_THAT(std::vector(command_.end() - 2, command_.end()), testing::ElementsAre(older, newer));
  EXPECT_THAT(page_, HasSubstr("b.h3m"));
}

TEST_F(DesktopTest, ADoubleClickSaysWhatToDo) {
  for (const std::string program : {"h3mlint", "h3mdiff", "h3m", "h3mindex", "h3mroundtrip"}) {
    window_.clear();
    drop(program, {});
    EXPECT_THAT(window_, testing::AllOf(HasSubstr("drag"), HasSubstr(program + " --help"), HasSubstr("any key")));
  }
  EXPECT_TRUE(window_stays_);
  EXPECT_THAT(command_, testing::IsEmpty());
}

TEST_F(DesktopTest, OneMapIsTooFewToCompare) {
  EXPECT_EQ(drop("h3mdiff", {sample("two-rivers.h3m", "a.h3m")}), cli::ExitCode::failure);
  EXPECT_THAT(window_, HasSubstr("select both files"));
  EXPECT_TRUE(window_stays_);
}

TEST_F(DesktopTest, AnErrorStaysInTheWindow) {
  const std::string notes = scratch_.write("notes.txt", "no map").string();
  EXPECT_EQ(drop("h3mdiff", {sample("two-rivers.h3m", "a.h3m"), notes}), cli::ExitCode::failure);
  EXPECT_THAT(window_, HasSubstr("notes.txt"));
  EXPECT_TRUE(window_stays_);
  EXPECT_EQ(page_, "");
}

TEST_F(DesktopTest, WithoutABrowserTheWindowNamesTheReport) {
  has_browser_ = false;
  drop("h3mlint", {sample("two-rivers.h3m", "a.h3m")});
  EXPECT_THAT(window_, HasSubstr("reports/h3mlint-"));
  EXPECT_TRUE(window_stays_);
}

TEST_F(DesktopTest, OnlyOurOwnReportsAreRemovedAfterAWeek) {
  for (const char* name : {"reports/h3mlint-1.html", "reports/mine.html"}) {
    const std::filesystem::path file = scratch_.write(name, "old");
    std::filesystem::last_write_time(file, std::filesystem::last_write_time(file) - std::chrono::days(8));
  }
  scratch_.write("reports/h3mlint-2.html", "new");
  drop("h3mlint", {sample("two-rivers.h3m", "a.h3m")});
  EXPECT_FALSE(exists(scratch_ / "reports/h3mlint-1.html"));
  EXPECT_TRUE(exists(scratch_ / "reports/h3mlint-2.html"));
  EXPECT_TRUE(exists(scratch_ / "reports/mine.html"));
}

TEST_F(DesktopTest, AMapInPlaceOfAVerbGetsSuggestions) {
  const Outcome outcome = scratch_.run({"h3m", "my map.h3m", "b.h3m"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("h3m info \"my map.h3m\"\n"), HasSubstr("h3mlint \"my map.h3m\"\n"),
                                          HasSubstr("h3mdiff \"my map.h3m\" b.h3m\n")));
  sample("two-rivers.h3m", "Archive/a.h3m");
  EXPECT_THAT(scratch_.run({"h3mindex", "Archive"}).err, HasSubstr("h3mindex update Archive\n"));
}

}  // namespace
}  // namespace h3m::test
