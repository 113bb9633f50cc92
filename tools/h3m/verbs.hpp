#pragma once

#include "cli/command.hpp"

/// The verbs of `h3m`. Each is defined in the file of its name.
namespace h3m::verbs {

// Reading and writing

// Pictures, translation and archives

// Analysis

// Version control

}  // namespace h3m::verbs
