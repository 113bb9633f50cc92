#include <fmt/format.h>

#include <optional>
#include <string>
#include <vector>

#include "h3m/source/detail/files/child_process.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/source/write_file.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

/// Maps and campaigns, in any letter case.
constexpr std::string_view map_pattern = "*.[hH]3[mMcC]";

/// `-text` keeps git from changing line ends in a map that is not compressed.
constexpr std::string_view map_attributes = "-text diff=h3m merge=h3m";

struct GitSetting {
  const char* key;
  const char* value;
};

constexpr GitSetting git_settings[] = {
    {"diff.h3m.command", "h3mdiff --git --"},
    {"diff.h3m.textconv", "h3m text --git --"},
    {"difftool.h3mdiff.cmd", R"(h3mdiff -- "$LOCAL" "$REMOTE")"},
    {"merge.h3m.name", "Heroes III maps and campaigns"},
    {"merge.h3m.driver", "h3m merge --name=%P -o %A -- %O %A %B"},
    // No setting makes `git log` and `git show` use the diff driver.
    {"alias.maplog", "log -p --ext-diff"},
    {"alias.mapshow", "show --ext-diff"},
};

/// For the user to type into the system's shell.
std::string config_command(const GitSetting& setting) {
  if (!platform::is_windows) return fmt::format("git config --local {} '{}'", setting.key, setting.value);
  std::string value;
  for (const char letter : std::string_view(setting.value))
    value += letter == '"' ? "\\\"" : letter == '%' ? "\"%\"" : std::string(1, letter);
  return fmt::format("git config --local {} \"{}\"", setting.key, value);
}

/// What a program prints, without the last line end. Empty if it fails.
std::optional<std::string> answer_of(const std::vector<std::string>& command) {
  const std::optional<Bytes> output = platform::run_program(command, {}, platform::ErrorStream::discard);
  if (!output) return std::nullopt;
  std::string answer(as_chars(*output));
  if (answer.ends_with('\n')) answer.pop_back();
  return answer;
}

/// Returns whether the line had to be added.
bool add_attributes(const std::filesystem::path& file, std::string_view pattern) {
  const std::string line = fmt::format("{} {}", pattern, map_attributes);
  std::string text = std::filesystem::exists(file) ? std::string(as_chars(read_file(file))) : "";
  if (text.find('\0') != std::string::npos)
    throw Error(shown_path(file) + ": it is in UTF-16, which git cannot read; save it as UTF-8");
  const std::string_view line_end = text.find("\r\n") != std::string::npos ? "\r\n" : "\n";
  if (("\n" + text).find("\n" + line) != std::string::npos) return false;
  if (!text.empty() && !text.ends_with('\n')) text += line_end;
  write_file(file, text.append(line).append(line_end));
  return true;
}

/// The pattern for the maps in and below a folder of the work tree. It is a wildcard pattern inside a C string.
std::string pattern_below(std::string_view folder) {
  if (folder.empty()) return std::string(map_pattern);
  std::string pattern = "\"/";
  for (const char letter : folder) {
    if (std::string_view("*?[\\").find(letter) != std::string_view::npos) pattern += R"(\\)";
    if (letter == '"' || letter == '\\' || letter == '\n') pattern += '\\';
    pattern += letter == '\n' ? 'n' : letter;
  }
  return fmt::format("{}**/{}\"", pattern, map_pattern);
}

void print_git_setup(cli::Context& context) {
  for (const GitSetting& setting : git_settings) context.print(config_command(setting) + "\n");
  for (const std::string_view file : {".gitattributes", ".git/info/attributes"}) {
    context.print(
        fmt::format("echo {0}{1} {2}{0}>> {3}\n", platform::is_windows ? "" : "'", map_pattern, map_attributes, file));
  }
}

void set_up_git(cli::Context& context) {
  if (!answer_of({"git", "--version"})) throw Error("git is not installed, or not on the PATH");
  const std::optional<std::string> folder = answer_of({"git", "rev-parse", "--show-prefix"});
  const std::optional<std::string> own_attributes = answer_of({"git", "rev-parse", "--git-path", "info/attributes"});
  if (!folder || !own_attributes || !answer_of({"git", "rev-parse", "--show-toplevel"}))
    throw Error("this folder is not in the work tree of a git repository");
  const bool is_new = add_attributes(".gitattributes", map_pattern);
  // `git lfs track` adds `diff=lfs merge=lfs` to the end of .gitattributes, where it would win. This file outranks it.
  std::filesystem::create_directories(to_path(*own_attributes).parent_path());
  add_attributes(to_path(*own_attributes), pattern_below(*folder));
  for (const GitSetting& setting : git_settings) {
    if (!answer_of({"git", "config", "--local", setting.key, setting.value}))
      throw Error(fmt::format("git could not set {} in .git/config", setting.key));
  }
  context.note("git diff and git merge now understand the maps in and below this folder.");
  context.note("git maplog and git mapshow give a short report for each commit (git log -p lists every line).");
  if (is_new) context.note("Commit .gitattributes. Each clone needs h3m git-setup once.");
  if (!answer_of({"h3mdiff", "--version"}) || !answer_of({"h3m", "--version"})) {
    context.note("warning: git will not find h3m and h3mdiff until their folder is on the PATH");
  }
}

}  // namespace

void add_git_setup(cli::Command& parent) {
  cli::Command& verb = parent.verb("git-setup", "Make the git repository in this folder compare and merge maps");
  auto& only_print = verb.keep<bool>();
  verb.describe(
      "It adds one line to .gitattributes in the current folder and to .git/info/attributes, and a few settings to "
      "the repository's configuration. Maps may be kept in Git LFS.");
  verb.flag("--print", only_print, "Print the commands that would do it, and change nothing");
  verb.example("h3m git-setup", "Run once in each clone");
  verb.action([&only_print](cli::Context& context) {
    (only_print ? print_git_setup : set_up_git)(context);
    return cli::ExitCode::clean;
  });
}

}  // namespace h3m::verbs
