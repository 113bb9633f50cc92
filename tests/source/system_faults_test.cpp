#include <sys/resource.h>

#include <filesystem>
#include <string>
#include <vector>

#include "h3m/source/load.hpp"
#include "source/collection.hpp"
#include "support/privileges.hpp"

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

}  // namespace
}  // namespace h3m::test
