#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <array>
#include <csignal>

#include "h3m/source/detail/files/file_writer.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/source/write_file.hpp"
#include "source/collection.hpp"
#include "support/game_files.hpp"
#include "support/privileges.hpp"

namespace h3m::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::ThrowsMessage;
using DiskFiles = Collection;
using DiskFilesDeathTest = Collection;

std::ptrdiff_t files_here() { return std::distance(fs::directory_iterator("."), fs::directory_iterator()); }

TEST_F(DiskFiles, NothingChangesWithoutACommit) {
  scratch.write("a", "old");
  FileWriter("a").write("new");
  FileWriter("b").write("new");
  EXPECT_EQ(scratch.read("a"), "old");
  EXPECT_EQ(files_here(), 1);
}

TEST_F(DiskFiles, AReplacedFileKeepsItsPermissionsAndItsLinks) {
  constexpr fs::perms private_to_group = fs::perms::owner_all | fs::perms::group_read;
  fs::permissions(scratch.write("real/a", "old"), private_to_group);
  fs::create_symlink("a", "real/link");
  write_file("real/link", "new");
  EXPECT_TRUE(fs::is_symlink("real/link"));
  EXPECT_EQ(scratch.read("real/a"), "new");
  EXPECT_EQ(fs::status("real/a").permissions(), private_to_group);
}

TEST_F(DiskFiles, AnotherHardLinkKeepsTheOldContent) {
  fs::create_hard_link(scratch.write("a", "old"), "backup");
  write_file("a", "new");
  EXPECT_EQ(scratch.read("a"), "new");
  EXPECT_EQ(scratch.read("backup"), "old");
}

#ifdef __linux__

std::string attribute_of(const char* path, const char* name) {
  std::string value(256, '\0');
  const ssize_t size = getxattr(path, name, value.data(), value.size());
  return size < 0 ? "none" : value.substr(0, static_cast<std::size_t>(size));
}

bool set_attribute(const char* path, const char* name, const std::string& value) {
  return setxattr(path, name, value.data(), value.size(), 0) == 0;
}

/// As the kernel stores an ACL that names this user once more and gives the group nothing.
std::string acl_for_this_user() {
  constexpr std::size_t nobody = 0xFFFFFFFF;
  return u32s({2, 0x60001, nobody, 0x60002, getuid(), 0x00004, nobody, 0x60010, nobody, 0x00020, nobody});
}

TEST_F(DiskFiles, AReplacedFileKeepsItsAclAndExtendedAttributes) {
  scratch.write("a", "old");
  if (!set_attribute("a", "user.rating", "5") || !set_attribute("a", "system.posix_acl_access", acl_for_this_user())) {
    GTEST_SKIP() << "the file system of the temporary folder has no ACLs or no extended attributes";
  }
  without_privileges([] { write_file("a", "new"); });
  EXPECT_EQ(scratch.read("a"), "new");
  EXPECT_EQ(attribute_of("a", "user.rating"), "5");
  EXPECT_EQ(attribute_of("a", "system.posix_acl_access"), acl_for_this_user());
}

TEST_F(DiskFiles, OnlyANewFileGetsTheDefaultAclOfItsFolder) {
  scratch.write("old", "old");
  if (!set_attribute(".", "system.posix_acl_default", acl_for_this_user())) GTEST_SKIP() << "no ACLs here";
  write_file("old", "new");
  write_file("new", "new");
  EXPECT_EQ(attribute_of("old", "system.posix_acl_access"), "none");
  EXPECT_EQ(attribute_of("new", "system.posix_acl_access"), acl_for_this_user());
}

#endif

TEST_F(DiskFiles, AReplacedFileKeepsItsOwnerAndGroup) {
  // Root can give the file to anyone. Another user can choose one of their groups.
  std::vector<gid_t> groups(1024);
  groups.resize(static_cast<std::size_t>(getgroups(static_cast<int>(groups.size()), groups.data())));
  std::erase(groups, getegid());
  scratch.write("a", "old");
  const bool given_away = chown("a", 1234, 5678) == 0 || (!groups.empty() && chown("a", geteuid(), groups[0]) == 0);
  if (!given_away) GTEST_SKIP() << "this user has only one group";
  struct stat before{};
  struct stat after{};
  stat("a", &before);
  write_file("a", "new");
  stat("a", &after);
  EXPECT_EQ(after.st_uid, before.st_uid);
  EXPECT_EQ(after.st_gid, before.st_gid);
}

TEST_F(DiskFiles, ANameOfTheGreatestLengthCanBeWritten) {
  write_file(std::string(255, 'n'), "text");
  EXPECT_EQ(scratch.read(std::string(255, 'n')), "text");
}

TEST_F(DiskFiles, ARefusalNamesTheFileAndTheCause) {
  scratch.write("a", "old");
  EXPECT_THAT([] { write_file("a", "new", IfExists::refuse); },
              ThrowsMessage<Error>("cannot write a: the file exists already"));
  EXPECT_THAT([] { write_file("no/a", "new"); }, ThrowsMessage<Error>("cannot write no/a: its folder does not exist"));
  EXPECT_THAT([] { write_file(".", "new"); }, ThrowsMessage<Error>(HasSubstr("a folder")));
  EXPECT_EQ(scratch.read("a"), "old");
}

TEST_F(DiskFiles, APipeIsWrittenToAndNotReplaced) {
  ASSERT_EQ(mkfifo("pipe", 0600), 0);
  const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
  write_file("pipe", "text");
  std::array<char, 8> received{};
  EXPECT_EQ(read(reader, received.data(), received.size()), 4);
  close(reader);
  EXPECT_TRUE(fs::is_fifo("pipe"));
}

TEST_F(DiskFiles, AFileThatTheShellHasOpenedIsAddedTo) {
  scratch.write("log", "first ");
  const int log = open("log", O_WRONLY | O_APPEND);
  write_file("/dev/fd/" + std::to_string(log), "second");
  close(log);
  EXPECT_EQ(scratch.read("log"), "first second");
}

TEST_F(DiskFiles, ReadingNamesTheFileInItsErrors) {
  scratch.write("notes", "\xEF\xBB\xBFtext\r\n");
  scratch.write("ansi", "caf\xE9");
  EXPECT_EQ(read_text_file("notes"), "text\n");
  EXPECT_THAT([] { read_text_file("ansi"); }, ThrowsMessage<Error>(Fails("ansi", "line 1")));
  EXPECT_THAT([] { read_file("gone"); }, ThrowsMessage<Error>("gone: no such file or folder"));
}

void write_until(int signal) {
  std::signal(signal, SIG_DFL);
  platform::prepare_process();
  FileWriter writer("a");
  writer.write("half");
  std::raise(signal);
}

TEST_F(DiskFilesDeathTest, ASignalLeavesNoTemporaryFile) {
  scratch.write("a", "old");
  for (const int signal : {SIGINT, SIGTERM, SIGPIPE}) {
    EXPECT_EXIT(write_until(signal), testing::KilledBySignal(signal), "^$");
    EXPECT_EQ(files_here(), 1);
    EXPECT_EQ(scratch.read("a"), "old");
  }
}

void write_past_the_quota() {
  platform::prepare_process();
  const rlimit quota{1000, 1000};
  setrlimit(RLIMIT_FSIZE, &quota);
  try {
    write_file("a", std::string(2000, 'x'));
  } catch (const Error& error) {
    std::fputs(error.what(), stderr);
  }
  _exit(0);
}

TEST_F(DiskFilesDeathTest, AFailedWriteLeavesTheOldFile) {
  scratch.write("a", "old");
  EXPECT_EXIT(write_past_the_quota(), testing::ExitedWithCode(0), "cannot write a: file too large");
  EXPECT_EQ(files_here(), 1);
  EXPECT_EQ(scratch.read("a"), "old");
}

}  // namespace
}  // namespace h3m::test
