#pragma once

#include <fmt/format.h>

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/lint/context.hpp"
#include "h3m/lint/finding.hpp"

namespace h3m::lint {

struct Rule;

/// Collects the findings of one rule. `add`, `at` and `on` start a finding, and the other calls go on with the latest:
///
///     report.at(gate, "{} can never open", map.name(gate)).severity(Severity::error).detail("there is no other way");
class Report {
 public:
  /// `view` is null in a check of a campaign or a collection. Nobody will see findings below `least`.
  Report(const Rule& rule, const Context& context, const MapView* view, Severity least = Severity::note)
      : rule_(rule), context_(context), view_(view), least_(least) {}

  [[nodiscard]] const Context& context() const { return context_; }
  [[nodiscard]] Engine target() const { return context_.target; }
  [[nodiscard]] bool in_campaign() const { return context_.in_campaign; }

  /// Whether anybody will see a finding of that severity. Ask before costly work that only gives notes.
  [[nodiscard]] bool wants(Severity level) const { return level >= least_; }

  /// A finding about the whole map or campaign.
  template <class... Values>
  Report& add(fmt::format_string<Values...> message, Values&&... values) {
    return start(format_text(message), fmt::make_format_args(values...));
  }

  template <class... Values>
  Report& at(const Object& object, fmt::format_string<Values...> message, Values&&... values) {
    return start(format_text(message), fmt::make_format_args(values...)).about(object);
  }

  template <class... Values>
  Report& at(Position position, fmt::format_string<Values...> message, Values&&... values) {
    return start(format_text(message), fmt::make_format_args(values...)).about(position);
  }

  /// A finding about one file of a collection.
  template <class... Values>
  Report& on(const std::string& path, fmt::format_string<Values...> message, Values&&... values) {
    start(format_text(message), fmt::make_format_args(values...)).findings_.back().path = path;
    return *this;
  }

  Report& about(const Object& object);
  Report& about(Position position);
  Report& about(const Object* object) { return object != nullptr ? about(*object) : *this; }

  /// In place of the rule's usual severity. It may not exceed `Rule::worst`.
  Report& severity(Severity level);

  /// Tells a finding that is about no object from the rule's other findings on the map, in words that stay the same
  /// when the message is reworded: a player's colour, an event's name. Baselines know the finding by it.
  Report& key(std::string text);

  /// Lowers the finding to a note, and says in a detail what suggests that the author means it.
  Report& note_because(std::string_view evidence);

  /// One cause gives one warning or error. Of the rule's findings with this cause, the first of the most severe keeps
  /// its severity and says how many there are; the others become notes.
  Report& cause(std::string name = {});

  /// As `cause`, but if the findings are so many that they form a pattern, the author means it and all are notes.
  Report& oddity(std::string name = {});

  /// A further line: the cause, or where else to look.
  template <class... Values>
  Report& detail(fmt::format_string<Values...> line, Values&&... values) {
    return add_detail(format_text(line), fmt::make_format_args(values...));
  }

  /// Another place that explains the finding. The HTML report shows it on the map.
  Report& related(const Object& object, RelatedPlace::Role role = RelatedPlace::Role::other);
  Report& related(Position position, std::string label, RelatedPlace::Role role = RelatedPlace::Role::other);

  /// See `Finding::sealed_area`.
  Report& sealed_area(std::vector<TileRow> rows);

  /// A safe repair, run later on a copy of the map: capture values and indices, not references. See Fix.
  Report& fix(std::function<void(Map&)> change);
  Report& fix_by_removing(const Object& object);

  /// A repair that changes how the map plays, so that the user has to ask for it.
  Report& gameplay_fix(std::function<void(Map&)> change);

  /// Says that the rule could not do its whole job here, so that a missing finding proves nothing.
  void not_checked() { is_complete_ = false; }
  [[nodiscard]] bool is_complete() const { return is_complete_; }

  std::vector<Finding> take();

  /// Gives every finding this severity, as a configuration does. None is lowered to a note then.
  std::vector<Finding> take_as(Severity level);

 private:
  /// {fmt} 9 has only the conversion, and {fmt} 12 deprecates it.
  template <class FormatString>
  static fmt::string_view format_text(const FormatString& format) {
    if constexpr (requires { format.get(); }) {
      return format.get();
    } else {
      return format;
    }
  }

  using Groups = std::map<std::string, std::vector<std::size_t>>;  ///< Indices of findings.

  Report& start(fmt::string_view message, fmt::format_args values);
  Report& add_detail(fmt::string_view line, fmt::format_args values);

  const Rule& rule_;
  const Context& context_;
  const MapView* view_;
  Severity least_;
  std::vector<Finding> findings_;
  bool is_complete_ = true;
  Groups causes_;
  Groups oddities_;
};

}  // namespace h3m::lint
