#include <gmock/gmock.h>

#include <cstdlib>
#include <optional>
#include <stdexcept>
#include <string>

#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

class CorpusFolder : public testing::Test {
 protected:
  CorpusFolder() {
    if (const char* value = std::getenv("H3M_CORPUS")) before_ = value;
  }
  ~CorpusFolder() override { before_ ? choose(*before_) : static_cast<void>(unsetenv("H3M_CORPUS")); }

  static void choose(const std::string& folder) { setenv("H3M_CORPUS", folder.c_str(), 1); }

  Scratch scratch;

 private:
  std::optional<std::string> before_;
};

TEST_F(CorpusFolder, AMistypedNameFails) {
  choose(scratch / "crpus");
  EXPECT_THAT(corpus_folder, ThrowsMessage<std::runtime_error>(HasSubstr("crpus")));
}

TEST_F(CorpusFolder, AFolderWithoutTheAnswerKeyFails) {
  choose(scratch.path());
  EXPECT_THAT(corpus_folder, ThrowsMessage<std::runtime_error>(HasSubstr("maps.tsv")));
}

TEST_F(CorpusFolder, AMissingTableFails) {
  choose(scratch.write("maps.tsv", "file\tsize\na.h3m\t36\n").parent_path());
  EXPECT_EQ(corpus_table("maps.tsv").at(0).at("size"), "36");
  EXPECT_THROW(corpus_table("campaigns.tsv"), std::runtime_error);
}

TEST_F(CorpusFolder, AnEmptyNameMeansNoCorpus) {
  choose("");
  EXPECT_EQ(corpus_folder(), "");
}

}  // namespace
}  // namespace h3m::test
