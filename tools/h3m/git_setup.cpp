#include <fmt/format.h>

#include <cstdlib>

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/source/write_file.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

/// In any letter case. `-text` keeps git from changing line ends in a map that is not compressed.
constexpr std::string_view git_attributes = "*.[hH]3[mMcC] -text diff=h3m merge=h3m";

struct GitSetting {
  std::string_view key;
  std::string_view value;
};

constexpr GitSetting git_settings[] = {
    {"diff.h3m.command", "h3mdiff --git --"},
    {"diff.h3m.textconv", "h3m text --git --"},
    {"difftool.h3mdiff.cmd", R"(h3mdiff -- "$LOCAL" "$REMOTE")"},
    {"merge.h3m.name", "Heroes III maps and campaigns"},
    {"merge.h3m.driver", "h3m merge -o %A -- %O %A %B"},
};

/// For the system's shell. Only the constants above pass through here, never anything from outside.
std::string config_command(const GitSetting& setting) {
  if (!platform::is_windows) return fmt::format("git config --local {} '{}'", setting.key, setting.value);
  std::string value;
  for (const char letter : setting.value)
    value += letter == '"' ? "\\\"" : letter == '%' ? "\"%\"" : std::string(1, letter);
  return fmt::format("git config --local {} \"{}\"", setting.key, value);
}

bool runs_quietly(const std::string& command) {
  return std::system((command + (platform::is_windows ? " >NUL 2>&1" : " >/dev/null 2>&1")).c_str()) == 0;
}

/// Returns whether the line had to be added.
bool add_git_attributes(const std::filesystem::path& file) {
  std::string text = std::filesystem::exists(file) ? std::string(as_chars(read_file(file))) : "";
  if (text.find('\0') != std::string::npos)
    throw Error(".gitattributes: it is in UTF-16, which git cannot read; save it as UTF-8");
  const std::string_view line_end = text.find("\r\n") != std::string::npos ? "\r\n" : "\n";
  if (("\n" + text).find("\n" + std::string(git_attributes)) != std::string::npos) return false;
  if (!text.empty() && !text.ends_with('\n')) text += line_end;
  write_file(file, text.append(git_attributes).append(line_end));
  return true;
}

cli::ExitCode set_up_git(bool only_print, cli::Context& context) {
  if (only_print) {
    for (const GitSetting& setting : git_settings) context.print(config_command(setting) + "\n");
    context.print(fmt::format("echo {0}{1}{0}>> .gitattributes\n", platform::is_windows ? "" : "'", git_attributes));
    return cli::ExitCode::clean;
  }
  if (!runs_quietly("git --version")) throw Error("git is not installed, or not on the PATH");
  if (!runs_quietly("git rev-parse --show-toplevel"))
    throw Error("this folder is not in the work tree of a git repository");
  const bool is_new = add_git_attributes(".gitattributes");
  for (const GitSetting& setting : git_settings) {
    if (!runs_quietly(config_command(setting)))
      throw Error(fmt::format("git could not set {} in .git/config", setting.key));
  }
  context.note("git diff, git log -p, git blame and git merge now understand the maps in and below this folder.");
  if (is_new) context.note("Commit .gitattributes. Each clone needs h3m git-setup once.");
  if (!runs_quietly("h3mdiff --version") || !runs_quietly("h3m --version")) {
    context.note("warning: git will not find h3m and h3mdiff until their folder is on the PATH");
  }
  return cli::ExitCode::clean;
}

}  // namespace

void add_git_setup(cli::Command& parent) {
  cli::Command& verb = parent.verb("git-setup", "Make the git repository in this folder compare and merge maps");
  auto& only_print = verb.keep<bool>();
  verb.describe(
      "It adds one line to .gitattributes in the current folder, and five settings to the repository's configuration.");
  verb.flag("--print", only_print, "Print the commands that would do it, and change nothing");
  verb.example("h3m git-setup", "Run once in each clone");
  verb.action([&only_print](cli::Context& context) { return set_up_git(only_print, context); });
}

}  // namespace h3m::verbs
