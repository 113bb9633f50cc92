#pragma once

#include <span>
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

  /// The kind of body for each template. Most objects have none, and a run of those is read or written in one go.
  void note_body_kinds(std::span<const BodyKind> kinds) { body_kinds_ = kinds; }

  [[nodiscard]] std::string words(std::string_view field) const { return path_.to_error_words(field, edition_); }

 protected:
  /// False if that would be too deep.
  [[nodiscard]] bool enter(const Field& at, std::optional<Vocabulary> keys = {}) {
    if (path_.size() == limits::record_depth) return false;
    path_.enter(at, keys);
    return true;
  }

  [[nodiscard]] std::span<const BodyKind> body_kinds() const { return body_kinds_; }

  /// The bytes of `describe_placement`: three of the anchor, four of the template, and the reserved ones.
  static constexpr std::size_t placement_size = 12;
  static constexpr const char* too_deep = "scripts are nested deeper than the limit";

 private:
  FieldPath path_;
  Edition edition_;
  std::span<const BodyKind> body_kinds_;
};

}  // namespace h3m::detail
