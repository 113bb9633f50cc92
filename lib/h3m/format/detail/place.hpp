#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "h3m/error.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/limits.hpp"

namespace h3m::detail {

/// Where in a map the binary reader or writer is. Keeping it costs a few stores; words are made only for an error.
class PlaceInFile {
 public:
  void set_edition(Edition edition) { edition_ = edition; }
  void note_template(const ObjectTemplate& kind) { steps_[depth_ - 1].kind = &kind; }
  void leave_record() { --depth_; }

  /// Such as "object 7,417 (Town), events". It counts from 1.
  [[nodiscard]] std::string words(std::string_view field) const;

 protected:
  /// False if that would be too deep.
  [[nodiscard]] bool enter(const Field& at, const ListShape* list = nullptr) {
    if (depth_ == steps_.size()) return false;
    steps_[depth_++] = {at.name, at.index, list, nullptr};
    return true;
  }

  static constexpr const char* too_deep = "scripts are nested deeper than the limit";

 private:
  struct Step {
    std::string_view name;  ///< Empty for an element.
    std::size_t index;
    const ListShape* list;
    const ObjectTemplate* kind;
  };

  std::array<Step, limits::record_depth> steps_;
  std::size_t depth_ = 0;
  Edition edition_;
};

}  // namespace h3m::detail
