// A program that is started from Windows Explorer.
#include "h3m/source/detail/files/platform.hpp"

#ifdef _WIN32
#include <algorithm>
#include <array>

#include "h3m/source/detail/files/windows_api.hpp"

namespace h3m::platform {

bool has_own_window() {
  STARTUPINFOW start{};
  GetStartupInfoW(&start);
  const bool is_hidden = (start.dwFlags & STARTF_USESHOWWINDOW) != 0 && start.wShowWindow == SW_HIDE;
  const auto is_console = [](std::FILE* stream) { return console_mode(stream).has_value(); };
  DWORD process = 0;
  return !is_hidden && std::ranges::all_of(std::array{stdin, stdout, stderr}, is_console) &&
         GetConsoleProcessList(&process, 1) == 1 && GetConsoleWindow() != nullptr;
}

void wait_for_key() {
  FlushConsoleInputBuffer(handle_of(stdin));
  INPUT_RECORD input{};
  for (DWORD count = 0; ReadConsoleInputW(handle_of(stdin), &input, 1, &count);) {
    // Shift, Ctrl and Alt give no character. They must leave the window open, for copying its text.
    if (input.EventType == KEY_EVENT && input.Event.KeyEvent.bKeyDown && input.Event.KeyEvent.uChar.UnicodeChar != 0)
      return;
  }
}

bool open_document_window(const std::filesystem::path& file) {
  const std::filesystem::path native = std::filesystem::path(file).make_preferred();
  SHELLEXECUTEINFOW request{};
  request.cbSize = sizeof request;
  // The program ends at once, so Windows must not finish this in the background.
  request.fMask = SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI;
  request.lpFile = native.c_str();
  request.nShow = SW_SHOWNORMAL;
  return ShellExecuteExW(&request) != 0;
}

}  // namespace h3m::platform

#else

namespace h3m::platform {

// A file manager on these systems opens no terminal for a program.
bool has_own_window() { return false; }
void wait_for_key() {}
bool open_document_window(const std::filesystem::path& /*file*/) { return false; }

}  // namespace h3m::platform

#endif
