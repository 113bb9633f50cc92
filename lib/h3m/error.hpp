#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>

namespace h3m {

/// Why a job could not be done.
enum class Fault {
  other,           ///< The file system, a database, a configuration.
  not_a_map,       ///< Another kind of file: empty, a web page, a saved game.
  unsupported,     ///< A map or campaign of a format or version that this release does not know.
  container,       ///< The compressed stream or archive is damaged.
  truncated,       ///< The data ends before the map does.
  template_index,  ///< An object names a template that is not there, so its length is unknown.
  malformed,       ///< Any other value after which the layout is unknown.
  limit,           ///< Past one of the limits in limits.hpp.
  bad_value,       ///< A value that does not fit its field, when writing or building from JSON.
};

/// The one exception that the library throws on purpose. `what()` is a sentence for people, in UTF-8.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message) : Error(Fault::other, message) {}
  Error(Fault fault, const std::string& message, std::optional<std::size_t> offset = std::nullopt)
      : std::runtime_error(message), fault_(fault), offset_(offset) {}

  [[nodiscard]] Fault fault() const { return fault_; }

  /// Where in the inflated data reading stopped, if it got that far.
  [[nodiscard]] std::optional<std::size_t> offset() const { return offset_; }

  /// An error whose cause is the system and not the file: no memory, no permission, too many open files, a failing
  /// disk, or a file that changed while it was read.
  static Error of_system(const std::string& message, Fault fault = Fault::other) {
    Error error(fault, message);
    error.is_system_fault_ = true;
    return error;
  }

  /// If true, the error says nothing about the file's content, and the next attempt may succeed. Do not store it.
  [[nodiscard]] bool is_system_fault() const { return is_system_fault_; }

  /// The same error with "PLACE: " before its message.
  [[nodiscard]] Error at(const std::string& place) const {
    Error error(fault_, place + ": " + what(), offset_);
    error.is_system_fault_ = is_system_fault_;
    return error;
  }

 private:
  Fault fault_;
  std::optional<std::size_t> offset_;
  bool is_system_fault_ = false;
};

}  // namespace h3m
