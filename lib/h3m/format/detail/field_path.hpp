#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/format/detail/meanings.hpp"

namespace h3m::detail {

/// Where a field is: the records and lists that lead to it. Errors, diffs, PO files and the index each print it in
/// their own way.
class FieldPath {
 public:
  /// A field of the record before it, or an element of the list before it. Its Use is not kept.
  struct Step {
    Field field = "";
    std::optional<Vocabulary> keys;  ///< Of a list whose indices are ids.
    std::optional<std::int64_t> id;  ///< What an element is known by: an object's class, a hero, a script's id.

    [[nodiscard]] bool is_element() const { return field.name.empty(); }
  };

  void enter(const Field& field, std::optional<Vocabulary> keys = {}) {
    // Member by member: the reader and the writer do this for each object, and copying a whole Step is much slower.
    Step& step = steps_.emplace_back();
    step.field.name = field.name;
    step.field.index = field.index;
    step.field.meaning = field.meaning;
    if (keys) step.keys = *keys;  // NOLINT(bugprone-optional-value-conversion): most steps have none to copy.
  }
  void leave() { steps_.pop_back(); }
  void identify(std::int64_t id) { steps_.back().id = id; }

  [[nodiscard]] std::size_t size() const { return steps_.size(); }
  [[nodiscard]] const Step& operator[](std::size_t depth) const { return steps_[depth]; }

  /// The field of a step. For an element it is the list, and for an element of a list of lists the outer one.
  [[nodiscard]] const Field& named_field(std::size_t depth) const;
  [[nodiscard]] FieldRole role(std::size_t depth) const { return meaning_of(named_field(depth)).role; }

  /// The name of the id that an element's index stands for, such as "Red". Empty if it is just an index.
  [[nodiscard]] std::string key(std::size_t depth, Edition edition) const;

  /// "players[0].heroes[2].name", from the step at `first` on. With an edition, keys are named: `players["Red"]`.
  [[nodiscard]] std::string to_json_path(std::size_t first = 0, std::optional<Edition> edition = {}) const;

  /// For an error in a file: "object 7,417 (Town), events". It counts from 1. `field` follows the last step.
  [[nodiscard]] std::string to_error_words(std::string_view field, Edition edition) const;

  /// The parts of a PO context: "player Red", "hero Orrin". Stored PO files depend on their spelling.
  [[nodiscard]] std::vector<std::string> to_context_words(Edition edition) const;

 private:
  std::vector<Step> steps_;
};

/// A visitor that knows where it is. It does not enter records and lists that are only storage.
class PathVisitor : public FieldVisitor {
 public:
  bool enter_record(const Field& field, bool brief) override;
  bool enter_list(const Field& field, const std::size_t& length, const ListShape& shape) override;
  void leave_record() override { path.leave(); }
  void leave_list() override { path.leave(); }

 protected:
  FieldPath path;  ///< Of the record or list whose fields are being shown.
};

}  // namespace h3m::detail
