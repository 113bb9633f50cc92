#include <unistd.h>

#include "h3m/format/map_file.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

/// $CHROMIUM, or else one on the PATH. Empty if there is none.
std::string chromium_in(const Scratch& scratch) {
  const Outcome found =
      scratch.run({"sh", "-c", R"(command -v "${CHROMIUM:-chromium}" || command -v chromium-browser)"});
  return found.status == 0 ? lines_of(found.out).front() : "";
}

Map crowded_map(std::uint16_t count, const std::string& message) {
  Map map = MapBuilder(editions::sod, 108, 2).with(sign(message), {50, 60, 1}).with(monster(hydra, count), {0, 0});
  for (int index = 1; index < 10'000; ++index) {
    map.objects.push_back(map.objects[1]);
    map.objects.back().anchor = {index % 100, index / 100, 0};
  }
  return map;
}

TEST(ReviewPage, WorksInChromiumWithTenThousandChanges) {
  const Scratch scratch;
  const std::string chromium = chromium_in(scratch);
  if (chromium.empty()) GTEST_SKIP() << "Chromium is not installed; set CHROMIUM";
  scratch.write("old.h3m", write_map(crowded_map(5, "{{data}}")));
  scratch.write("new.h3m", write_map(crowded_map(6, "</script><img src=x>")));
  const std::string page = scratch.run({"h3mdiff", "--format", "html", "old.h3m", "new.h3m"}).out;
  const auto file = scratch.write(
      "page.html", page + "<script>" + file_content(source_folder() / "tests/diff/page_probe.js") + "</script>");

  std::vector<std::string> command{chromium,
                                   "--headless",
                                   "--disable-gpu",
                                   "--disable-quic",
                                   "--no-first-run",
                                   "--disable-background-networking",
                                   "--disable-component-update",
                                   "--disable-sync",
                                   "--user-data-dir=" + (scratch / "profile").string(),
                                   "--window-size=1200,800",
                                   "--virtual-time-budget=5000",
                                   "--dump-dom",
                                   "file://" + file.string()};
  if (geteuid() == 0) command.emplace_back("--no-sandbox");  // Chromium does not start as root with its sandbox.
  const std::string dom = scratch.run(command).out;
  EXPECT_THAT(dom.substr(dom.find("<body>") == std::string::npos ? 0 : dom.find("<body>"), 1000),
              testing::HasSubstr(
                  "summary=Changed: 10,000 monsters;folded=2;"
                  "rows=250;range=1 to 250 of 10001;zooms=true;fits=true;marks=true;next=251 to 500 of 10001;"
                  "filtered=1;text=Sign (50, 60, 1): message \"{{data}}\" -&gt; \"&lt;/script&gt;&lt;img src=x&gt;\";"
                  "elements=0;place=(50, 60, 1);level=Underground;"));
}

}  // namespace
}  // namespace h3m::test
