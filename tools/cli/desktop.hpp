#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "cli/exit_code.hpp"

namespace h3m::cli {

/// What a program uses when Windows Explorer starts it, by a double click or by dropping files on it.
struct Desktop {
  std::filesystem::path report_folder;
  std::function<bool(const std::filesystem::path&)> open_in_browser;  ///< False on failure.
  std::function<void(const std::string&)> say;
  std::function<void()> wait_for_key;
};

/// Whether the program has a window of its own, which closes when it ends, and these arguments are dropped files.
/// Never true for a call from a shell, and never outside Windows.
bool started_from_desktop(const std::vector<std::string>& arguments);

Desktop system_desktop();

/// Without files, says what to do. With files, shows the program's report in the browser, if it has one. The window
/// stays open if there is something to read in it. `run` runs the program with the given arguments.
ExitCode run_on_desktop(const std::string& program, std::vector<std::string> dropped, const Desktop& desktop,
                        const std::function<ExitCode(const std::vector<std::string>&)>& run);

}  // namespace h3m::cli
