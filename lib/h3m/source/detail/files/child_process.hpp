#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/bytes.hpp"

namespace h3m::platform {

enum class ErrorStream { show, discard };

/// Runs a program from the PATH, without a shell, and returns its standard output. Empty if it cannot be started, does
/// not exit with 0, or prints more than `limits::file_bytes`. The program must read its input before it prints much.
/// For the main thread of a command only.
std::optional<Bytes> run_program(const std::vector<std::string>& command, ByteView input, ErrorStream errors);

}  // namespace h3m::platform
