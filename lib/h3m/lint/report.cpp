#include "h3m/lint/report.hpp"

#include "h3m/lint/rule.hpp"

namespace h3m::lint {

Report& Report::start(fmt::string_view message, fmt::format_args values) {
  findings_.push_back(
      {.path = context_.path, .rule = rule_.id, .severity = rule_.severity, .message = fmt::vformat(message, values)});
  return *this;
}

Report& Report::about(const Object& object) {
  findings_.back().subject = name_of(view_->template_of(object), view_->edition());
  return about(view_->position(object));
}

Report& Report::about(Position position) {
  findings_.back().position = position;
  return *this;
}

Report& Report::severity(Severity level) {
  findings_.back().severity = level;
  return *this;
}

Report& Report::key(std::string text) {
  findings_.back().key = std::move(text);
  return *this;
}

Report& Report::add_detail(fmt::string_view line, fmt::format_args values) {
  findings_.back().details.push_back(fmt::vformat(line, values));
  return *this;
}

Report& Report::fix(std::function<void(Map&)> change) {
  findings_.back().fix.change = std::move(change);
  return *this;
}

Report& Report::fix_by_removing(const Object& object) {
  findings_.back().fix.object_to_remove = view_->index_of(object);
  return *this;
}

Report& Report::gameplay_fix(std::function<void(Map&)> change) {
  findings_.back().gameplay_fix.change = std::move(change);
  return *this;
}

}  // namespace h3m::lint
