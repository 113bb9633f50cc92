#pragma once

#include "cli/command.hpp"

/// The verbs of `h3m strings`.
namespace h3m::verbs {

void add_strings_export(cli::Command& parent);
void add_strings_import(cli::Command& parent);
void add_strings_check(cli::Command& parent);

}  // namespace h3m::verbs
