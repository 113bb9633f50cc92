#pragma once

#include <cerrno>
#include <string>
#include <system_error>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {

/// A failure of the system as the end of a sentence: "permission denied".
inline std::string describe(std::error_code code) {
  if (code == std::errc::no_such_file_or_directory) return "no such file or folder";
  if (code == std::errc::is_a_directory) return "this is a folder, not a file";
  if (code == std::errc::read_only_file_system) return "the disk is read-only";
  if (code == std::errc::device_or_resource_busy) return "another program is using the file";
  const std::string message = code.message();
  return ascii_lower(message.substr(0, 1)) + message.substr(message.empty() ? 0 : 1);
}

inline std::string describe_errno() { return describe({errno, std::generic_category()}); }

}  // namespace h3m::detail
