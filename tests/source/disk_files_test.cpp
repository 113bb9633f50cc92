#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "h3m/source/detail/files/file_writer.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/source/write_file.hpp"
#include "source/collection.hpp"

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
