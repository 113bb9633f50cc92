#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/command.hpp"

namespace h3m::cli {

/// A command line, split into options and positional arguments. The values are not checked yet, so that --help works
/// even if they are wrong.
struct Invocation {
  struct Given {
    const Argument* option;
    std::vector<std::string> values;
  };

  const Command* command = nullptr;  ///< The innermost verb.
  std::vector<Given> options;
  std::vector<std::string> positionals;
  std::string mistake;  ///< The first, if any.

  [[nodiscard]] bool has(std::string_view long_name) const;
};

Invocation parse(const Command& root, std::vector<std::string> words);

/// Checks the values and stores them in their variables. Throws UsageError.
void store_values(const Invocation& invocation);

std::vector<std::string> split_at_commas(std::string_view text);

}  // namespace h3m::cli
