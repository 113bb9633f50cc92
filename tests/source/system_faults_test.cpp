#include <sys/resource.h>

#include <filesystem>
#include <fstream>
#include <functional>
#include <string>
#include <vector>

#include "h3m/limits.hpp"
#include "h3m/source/load.hpp"
#include "source/collection.hpp"
#include "support/game_files.hpp"
#include "support/privileges.hpp"
#include "support/sanitizers.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;

class SystemFaults : public Collection {
 protected:
  /// For each failure, its path and who is to blame.
  static std::vector<std::string> blame(const std::vector<std::string>& paths, const FileVisitor& hooks = {}) {
    std::vector<std::string> lines;
    FileVisitor visitor = hooks;
    visitor.on_failure = [&](LoadFailure&& failure) {
      lines.push_back(failure.path + (failure.error.is_system_fault() ? ": system" : ": file"));
    };
    for_each_file(
        paths, {.jobs = 1}, [&](const InputFile& file) { return visit_file(file, std::nullopt, visitor); },
        [](std::size_t) {});
    return lines;
  }
};

TEST_F(SystemFaults, AMissingPermissionIsOneAndDamageIsNot) {
  scratch.write("a.h3m", map_file_named("A").substr(0, 100));
  std::filesystem::permissions(scratch.write("b.h3m", map_file_named("B")), std::filesystem::perms::none);
  std::filesystem::create_directory("c");
  std::filesystem::permissions("c", std::filesystem::perms::none);
  scratch.write("d.zip", "PK\3\4");
  without_privileges([] {
    EXPECT_THAT(blame({"."}), ElementsAre("./a.h3m: file", "./b.h3m: system", "./c: system", "./d.zip: file"));
    EXPECT_THAT([] { load_map("b.h3m"); }, testing::Throws<Error>(testing::Property(&Error::is_system_fault, true)));
  });
  std::filesystem::remove("c");
}

TEST_F(SystemFaults, TooManyOpenFilesIsOne) {
  SKIP_UNDER_SANITIZERS();  // UBSan needs a descriptor of its own to check the type of an object.
  scratch.write("a.h3m", map_file_named("A"));
  rlimit usual{};
  getrlimit(RLIMIT_NOFILE, &usual);
  const rlimit none{0, usual.rlim_max};
  setrlimit(RLIMIT_NOFILE, &none);
  const std::vector<std::string> lines = blame({"a.h3m"});
  setrlimit(RLIMIT_NOFILE, &usual);
  EXPECT_THAT(lines, ElementsAre("a.h3m: system"));
}

TEST_F(SystemFaults, MissingMemoryIsOne) {
  scratch.write("a.h3c", campaign_file_of({"A"}));
  EXPECT_THAT(blame({"a.h3c"}, {.on_data = [](ByteView) { throw std::bad_alloc(); }}), ElementsAre("a.h3c!/1: system"));
}

TEST_F(SystemFaults, ALargeArchiveThatChangesWhileItIsReadIsOne) {
  const std::string film(9 * limits::mebibyte, 'x');
  const std::string map = map_file_named("A");
  const std::vector<std::function<void()>> changes{
      [] { std::filesystem::resize_file("p", 0); },
      [&] { std::ofstream("p", std::ios::binary | std::ios::in) << film << film; }};
  for (const std::string& archive : {tar_of({{"a.h3m", map}, {"film.avi", film}, {"b.h3m", map}}),
                                     lod_archive({{"a.h3m", map}, {"film.avi", film}, {"b.h3m", map}})}) {
    for (const auto& change : changes) {
      scratch.write("p", archive);
      EXPECT_THAT(blame({"p"}, {.on_map = [&](LoadedMap&&) { change(); }}), ElementsAre("p: system"));
    }
  }
}

TEST_F(SystemFaults, ALargeArchiveThatIsRenamedOverIsReadToItsEnd) {
  const std::string map = map_file_named("A");
  scratch.write("p", tar_of({{"a.h3m", map}, {"film.avi", std::string(9 * limits::mebibyte, 'x')}, {"b.h3m", map}}));
  int maps = 0;
  const auto replace = [&](LoadedMap&&) {
    ++maps;
    std::filesystem::rename(scratch.write("new", "short"), "p");
  };
  EXPECT_THAT(blame({"p"}, {.on_map = replace}), testing::IsEmpty());
  EXPECT_EQ(maps, 2);
}

}  // namespace
}  // namespace h3m::test
