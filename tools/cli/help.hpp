#pragma once

#include <string>

#include "cli/command.hpp"

namespace h3m::cli {

/// What --help prints.
std::string help_text(const Command& command);

/// The manual page of a command and all its verbs, in roff.
std::string manual_page(const Command& command);

/// A script that teaches bash to complete the command's verbs, options and their words.
std::string bash_completion(const Command& command);

/// "h3m info [OPTIONS] PATH...".
std::string usage_line(const Command& command);

/// "-o, --output FILE".
std::string argument_label(const Argument& argument);

/// The help of an argument, with its choices and its default.
std::string argument_explanation(const Argument& argument);

}  // namespace h3m::cli
