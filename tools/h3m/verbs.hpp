#pragma once

#include "cli/command.hpp"

/// The verbs of `h3m`. Each is defined in the file of its name.
namespace h3m::verbs {

// Reading and writing
void add_info(cli::Command& parent);
void add_dump(cli::Command& parent);
void add_build(cli::Command& parent);
void add_convert(cli::Command& parent);

// Pictures, translation and archives
void add_minimap(cli::Command& parent);
void add_draw(cli::Command& parent);
void add_strings(cli::Command& parent);
void add_list(cli::Command& parent);
void add_extract(cli::Command& parent);
void add_pack(cli::Command& parent);

// Analysis
void add_reach(cli::Command& parent);
void add_balance(cli::Command& parent);

// Version control
void add_text(cli::Command& parent);
void add_merge(cli::Command& parent);
void add_git_setup(cli::Command& parent);

}  // namespace h3m::verbs
