#pragma once

#include <filesystem>
#include <string>

#include "cli/command.hpp"
#include "h3m/picture/minimap.hpp"

namespace h3m::cli {

/// `-o FILE.png` and `--scale N`, for a verb that prints its results and can also draw them on the minimap.
class MinimapOption {
 public:
  void add_to(Command& command, std::string help);

  [[nodiscard]] bool is_wanted() const { return !output_.empty(); }
  [[nodiscard]] bool is_the_only_output() const { return output_ == "-"; }

  /// Throws if the file is no PNG by its name, or if it is the input.
  void check(const std::string& input) const;

  [[nodiscard]] int scale_for(const Map& map) const;
  void write(Context& context, const Minimap& minimap) const;

 private:
  std::filesystem::path output_;
  int scale_ = 0;  ///< 0 if it is not given.
};

}  // namespace h3m::cli
