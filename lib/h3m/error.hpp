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

 private:
  Fault fault_;
  std::optional<std::size_t> offset_;
};

}  // namespace h3m
