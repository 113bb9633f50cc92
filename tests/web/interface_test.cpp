// The C interface, called as another program calls it.

#include <gmock/gmock.h>

#include <map>
#include <memory>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "h3m/format/map_file.hpp"
#include "h3m/version.hpp"
#include "h3mkit.h"
#include "support/locations.hpp"
#include "support/map_builder.hpp"
#include "support/packs.hpp"
#include "support/process.hpp"
#include "support/samples.hpp"

namespace h3m::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Key;
using testing::Not;

class Interface : public testing::Test {
 protected:
  Interface() {
    for (const char* name : {"two-rivers.h3m", "two-rivers-v2.h3m", "two-rivers-broken.h3m", "river-saga.h3c"})
      scratch_.write(std::string("maps/") + name, file_content(source_folder() / "samples" / name));
  }

  static int receive(void* user, const char* name, const char* data, size_t size) {
    auto& self = *static_cast<Interface*>(user);
    self.pieces_[name].append(data, size);
    return name == self.stop_at_ ? 1 : 0;
  }

  [[nodiscard]] std::string at(const std::string& name) const { return (scratch_ / name).generic_string(); }

  int set(const char* option, const std::string& value) { return h3mkit_set(session_.get(), option, value.c_str()); }

  int lint(const std::string& name) {
    pieces_.clear();
    const std::string path = at(name);
    const char* const first = path.c_str();
    return h3mkit_lint(session_.get(), &first, 1);
  }

  int diff(const std::string& before, const std::string& after) {
    pieces_.clear();
    return h3mkit_diff(session_.get(), at(before).c_str(), at(after).c_str());
  }

  int fix(const std::string& name) {
    pieces_.clear();
    return h3mkit_fix(session_.get(), at(name).c_str());
  }

  void expect_as_command(int code, const std::vector<std::string>& command) {
    const Outcome outcome = scratch_.run(command);
    EXPECT_NE(outcome.out, "");
    EXPECT_EQ(pieces_["output"], outcome.out) << testing::PrintToString(command);
    EXPECT_EQ(code, outcome.status);
  }

  Scratch scratch_;
  std::map<std::string, std::string> pieces_;
  std::string stop_at_;
  std::unique_ptr<h3mkit_session, decltype(&h3mkit_close)> session_{h3mkit_open(receive, this), h3mkit_close};
};

/// Bytes after the end of the gzip stream have a fix.
Bytes map_with_junk() {
  Bytes file = write_map(two_rivers());
  file.insert(file.end(), {'j', 'u', 'n', 'k'});
  return file;
}

TEST_F(Interface, LintsAsTheCommandDoes) {
  scratch_.write("maps/cut.h3m", scratch_.read("maps/two-rivers.h3m").substr(0, 500));
  scratch_.write("maps/pack.zip", zip_of({{"a.h3m", map_file_named("A")}, {"A.h3m", map_file_named("B")}}));
  for (const char* format : {"text", "jsonl", "github", "junit", "html"}) {
    set("format", format);
    expect_as_command(lint("maps"), {"h3mlint", "--format", format, at("maps")});
  }
  EXPECT_THAT(pieces_["summary"], HasSubstr("1 unreadable"));
  EXPECT_EQ(nlohmann::json::parse(lines_of(pieces_["progress"]).back())["share"], 1);

  // Its fingerprints depend on the current folder.
  set("format", "sarif");
  lint("maps");
  EXPECT_EQ(nlohmann::json::parse(pieces_["output"])["version"], "2.1.0");
}

TEST_F(Interface, TakesTheOptionsOfTheCommand) {
  set("format", "jsonl");
  lint("maps");
  const std::string usual = pieces_["output"];
  for (const auto& [option, value] : {std::pair{"target", "hd"}, {"min-severity", "error"}}) {
    EXPECT_EQ(set(option, value), H3MKIT_CLEAN);
    expect_as_command(lint("maps"), {"h3mlint", "--format", "jsonl", std::string("--") + option, value, at("maps")});
    EXPECT_NE(pieces_["output"], usual);
    EXPECT_EQ(h3mkit_set(session_.get(), option, nullptr), H3MKIT_CLEAN);
  }
  lint("maps");
  EXPECT_EQ(pieces_["output"], usual);
}

TEST_F(Interface, FollowsAConfigurationAndItsBaseline) {
  scratch_.run({"h3mlint", "--baseline", "known.json", "--write-baseline", "--select", "hero-duplicate", "maps"});
  scratch_.write("own.toml", "baseline = \"known.json\"\n[rules]\nteleport-unpaired = \"off\"\n");
  ASSERT_EQ(set("config", at("own.toml")), H3MKIT_CLEAN) << pieces_["error"];
  expect_as_command(lint("maps"), {"h3mlint", "--config", at("own.toml"), at("maps")});
  EXPECT_THAT(pieces_["output"], Not(HasSubstr("teleport-unpaired")));
  EXPECT_THAT(pieces_["summary"], HasSubstr("1 in the baseline"));
}

TEST_F(Interface, ComparesAsTheCommandDoes) {
  const std::string before = "maps/two-rivers.h3m";
  const std::string after = "maps/two-rivers-v2.h3m";
  for (const char* format : {"text", "json", "markdown", "html"}) {
    set("format", format);
    expect_as_command(diff(before, after), {"h3mdiff", "--format", format, at(before), at(after)});
  }
  EXPECT_EQ(diff(before, before), H3MKIT_CLEAN);
}

TEST_F(Interface, FixesAsTheCommandDoesButWritesNothing) {
  scratch_.write("junk.h3m", map_with_junk());
  const std::string original = scratch_.read("junk.h3m");
  scratch_.write("pack.zip", zip_of({{"junk.h3m", original}}));
  EXPECT_EQ(fix("junk.h3m"), H3MKIT_FINDINGS);
  EXPECT_THAT(pieces_["repaired"], HasSubstr("container-unusual"));
  EXPECT_EQ(scratch_.read("junk.h3m"), original);
  scratch_.run({"h3mlint", "--fix", "junk.h3m"});
  EXPECT_EQ(pieces_["output"], scratch_.read("junk.h3m"));

  EXPECT_EQ(fix("pack.zip"), H3MKIT_FINDINGS);
  EXPECT_EQ(pieces_["path"], at("pack.zip!/junk.h3m"));
  EXPECT_EQ(pieces_["output"], scratch_.read("junk.h3m"));

  EXPECT_EQ(fix("junk.h3m"), H3MKIT_CLEAN);
  EXPECT_THAT(pieces_, testing::IsEmpty());
}

TEST_F(Interface, GivesTheFactsOfAMapInTheChosenEncoding) {
  Map map = two_rivers();
  map.header.name = "\xD0\xE5\xEA\xE0";
  scratch_.write("a.h3m", write_map(map));
  for (const auto& [encoding, name] : {std::pair{"windows-1251", "Река"}, {"windows-1252", "Ðåêà"}}) {
    pieces_.clear();
    set("encoding", encoding);
    EXPECT_EQ(h3mkit_view(session_.get(), at("a.h3m").c_str()), H3MKIT_CLEAN);
    EXPECT_EQ(nlohmann::json::parse(pieces_["facts"]).at(0),
              nlohmann::json({{"heading", "Name"}, {"text", name}, {"own", true}}));
  }
}

TEST_F(Interface, ListsChoicesThatItTakes) {
  EXPECT_EQ(h3mkit_version(), version());
  EXPECT_EQ(h3mkit_choices(session_.get()), H3MKIT_CLEAN);
  const nlohmann::json choices = nlohmann::json::parse(pieces_["choices"]);
  EXPECT_EQ(choices["target"]["hota"], "Horn of the Abyss");
  EXPECT_EQ(choices["encoding"].back(), "utf-8");
  for (const auto& target : choices["target"].items()) EXPECT_EQ(set("target", target.key()), H3MKIT_CLEAN);
  for (const auto& encoding : choices["encoding"]) EXPECT_EQ(set("encoding", encoding), H3MKIT_CLEAN);
}

TEST_F(Interface, StopsWhenTheReceiverSaysSoAndWorksAgain) {
  stop_at_ = "progress";
  EXPECT_EQ(lint("maps"), H3MKIT_STOPPED);
  EXPECT_EQ(lines_of(pieces_["progress"]).size(), 1);
  EXPECT_THAT(pieces_, Not(Contains(Key("summary"))));
  stop_at_ = "error";
  EXPECT_EQ(set("target", "doom"), H3MKIT_STOPPED);
  EXPECT_EQ(lint("maps"), H3MKIT_FINDINGS);
}

TEST_F(Interface, SaysWhatIsWrongWithACall) {
  const auto expect_failure = [&](int code, const std::string& message) {
    EXPECT_EQ(code, H3MKIT_FAILURE);
    EXPECT_THAT(pieces_["error"], HasSubstr(message));
    pieces_.clear();
  };
  expect_failure(set("colour", "red"), "there is no option \"colour\"");
  expect_failure(set("target", "doom"), "\"doom\" is no value of the option target");
  expect_failure(set("game", at("maps")), "no sprites found");
  expect_failure(set("config", at("none.toml")), "none.toml: no such file");
  expect_failure(lint("none.h3m"), "none.h3m: no such file");
  expect_failure(diff("maps/two-rivers.h3m", "none.h3m"), "none.h3m: no such file");
  scratch_.write("texts/a.txt", "These are no maps.");
  expect_failure(lint("texts"), "no maps found in " + at("texts"));
  expect_failure(fix("texts/a.txt"), "a.txt: ");
  expect_failure(h3mkit_lint(session_.get(), nullptr, 1), "a path is missing");
  expect_failure(h3mkit_view(session_.get(), nullptr), "a path is missing");
  set("format", "pdf");
  expect_failure(lint("maps"), "findings have no format \"pdf\"");
  expect_failure(diff("maps", "maps"), "changes have no format \"pdf\"");
  EXPECT_EQ(h3mkit_choices(nullptr), H3MKIT_FAILURE);
  EXPECT_EQ(h3mkit_open(nullptr, nullptr), nullptr);
}

}  // namespace
}  // namespace h3m::test
