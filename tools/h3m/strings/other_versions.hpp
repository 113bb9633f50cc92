#pragma once

#include <optional>
#include <span>
#include <string>
#include <unordered_map>

#include "h3m/diff/detail/compare/collections.hpp"

namespace h3m::verbs {

/// The translated or the old versions of the inputs: one file, or a collection that is paired as h3mdiff pairs two.
class OtherVersions {
 public:
  /// With an empty `other`, no input has another version.
  OtherVersions(std::span<const std::string> paths, const std::string& other, unsigned jobs);

  /// Null if there is none. For any thread.
  [[nodiscard]] const diff::detail::Counterpart* of(const InputFile& input) const;

 private:
  std::optional<diff::detail::Counterpart> only_;
  std::unordered_map<std::string, diff::detail::Counterpart> by_path_;
};

}  // namespace h3m::verbs
