#include "cli/desktop.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <system_error>

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::cli {
namespace {

std::string desktop_instructions(const std::string& program) {
  const char* const lint = "To check maps, drag a map, a folder or an archive onto h3mlint.exe.\n";
  const char* const diff =
      "To compare two versions of a map, select both files and drag them together onto h3mdiff.exe.\n";
  const char* const browser = "The report opens in your browser.\n";
  const std::string shell = fmt::format("open a command prompt in this folder and type: {} --help\n", program);
  if (program == "h3mlint" || program == "h3mdiff")
    return fmt::format("{}{}\nFor more, {}", program == "h3mlint" ? lint : diff, browser, shell);
  return fmt::format("{} is a program for the command line.\nTo use it, {}\n{}{}{}", program, shell, lint, diff,
                     browser);
}

/// Explorer puts first the file that the mouse held, which says nothing about the versions.
void put_older_first(std::vector<std::string>& two_paths) {
  const auto changed = [](const std::string& path) {
    std::error_code unknown;
    return std::pair(std::filesystem::last_write_time(to_path(path), unknown), path);
  };
  if (changed(two_paths[1]) < changed(two_paths[0])) std::swap(two_paths[0], two_paths[1]);
}

/// Each run has its own page, so that a browser tab never shows the report of other maps.
std::filesystem::path new_report_file(const std::string& program, const std::filesystem::path& folder) {
  using namespace std::chrono_literals;
  std::error_code ignored;
  std::filesystem::create_directories(folder, ignored);
  for (const platform::FolderEntry& entry : platform::folder_entries(folder, ignored)) {
    const std::string name = to_utf8(entry.name);
    if (!name.starts_with(program + '-') || !name.ends_with(".html")) continue;
    const auto written = std::filesystem::last_write_time(folder / entry.name, ignored);
    if (written < std::filesystem::file_time_type::clock::now() - 7 * 24h)
      std::filesystem::remove(folder / entry.name, ignored);
  }
  return folder / fmt::format("{}-{:x}.html", program, std::chrono::system_clock::now().time_since_epoch().count());
}

}  // namespace

bool started_from_desktop(const std::vector<std::string>& arguments) {
  // Explorer gives whole paths. An option or a verb comes from a script, which must not wait for a key.
  return platform::has_own_window() && std::ranges::all_of(arguments, [](const std::string& word) {
           return word.starts_with(R"(\\)") || to_path(word).is_absolute();
         });
}

Desktop system_desktop() {
  std::error_code unknown;
  return {.report_folder = std::filesystem::temp_directory_path(unknown) / "h3mkit",
          .open_in_browser = platform::open_document_window,
          .say =
              [](const std::string& text) {
                std::fputs(text.c_str(), stdout);
                std::fflush(stdout);
              },
          .wait_for_key = platform::wait_for_key};
}

ExitCode run_on_desktop(const std::string& program, std::vector<std::string> dropped, const Desktop& desktop,
                        const std::function<ExitCode(const std::vector<std::string>&)>& run) {
  const auto keep_window = [&](ExitCode code) {
    desktop.say("\nPress any key to close this window.\n");
    desktop.wait_for_key();
    return code;
  };
  const bool compares = program == "h3mdiff";
  if (dropped.empty() || (compares && dropped.size() != 2)) {
    desktop.say(desktop_instructions(program));
    return keep_window(ExitCode::failure);
  }
  if (!compares && program != "h3mlint") return keep_window(run(dropped));

  if (compares) put_older_first(dropped);
  const std::filesystem::path report = new_report_file(program, desktop.report_folder);
  dropped.insert(dropped.begin(), {"--format", "html", "-o", to_utf8(report), "--"});
  const ExitCode code = run(dropped);
  std::error_code unknown;
  if (!std::filesystem::exists(report, unknown)) return keep_window(code);
  if (!desktop.open_in_browser(report)) {
    desktop.say(
        fmt::format("The browser did not start. Open this file yourself:\n{}\n", printable(shown_path(report))));
    return keep_window(code);
  }
  return code == ExitCode::failure ? keep_window(code) : code;
}

}  // namespace h3m::cli
