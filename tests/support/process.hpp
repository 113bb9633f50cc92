#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace h3m::test {

/// How a process ended and what it printed.
struct Outcome {
  int status = 0;  ///< The exit code, or 128 plus the signal.
  std::string out;
  std::string err;
};

/// A folder that exists for one test, and in which that test runs commands.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::string& name) const { return path_ / name; }

  /// Creates a file, and the folders above it.
  std::filesystem::path write(const std::string& name, std::string_view content) const;
  std::filesystem::path write(const std::string& name, const std::vector<unsigned char>& content) const;
  [[nodiscard]] std::string read(const std::string& name) const;

  /// Runs a program here, with the built commands first on the PATH: `run({"h3m", "info", "a.h3m"})`.
  Outcome run(const std::vector<std::string>& command, std::string_view input = {}) const;

 private:
  std::filesystem::path path_;
};

/// The whole of a file.
std::string file_content(const std::filesystem::path& path);

/// The lines of a text, without their line ends.
std::vector<std::string> lines_of(std::string_view text);

}  // namespace h3m::test
