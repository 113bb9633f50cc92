#pragma once

#include <string>
#include <string_view>

#include "h3m/error.hpp"
#include "h3m/format/detail/field_path.hpp"
#include "h3m/limits.hpp"

namespace h3m::detail {

/// What the binary reader and writer share: they keep the path to the current field, for their errors.
class BinaryBackend {
 public:
  void set_edition(Edition edition) { edition_ = edition; }
  void note_template(const ObjectTemplate& kind) { path_.identify(static_cast<std::int32_t>(kind.object_class)); }
  void leave_record() { path_.leave(); }

  [[nodiscard]] std::string words(std::string_view field) const { return path_.to_error_words(field, edition_); }

 protected:
  /// False if that would be too deep.
  [[nodiscard]] bool enter(const Field& at, std::optional<Vocabulary> keys = {}) {
    if (path_.size() == limits::record_depth) return false;
    path_.enter(at, keys);
    return true;
  }

  static constexpr const char* too_deep = "scripts are nested deeper than the limit";

 private:
  FieldPath path_;
  Edition edition_;
};

}  // namespace h3m::detail
