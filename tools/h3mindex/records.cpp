#include "h3mindex/records.hpp"

#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {

Records::Records(cli::Context& context, ResultFormat format, std::vector<std::string> columns)
    : context_(context),
      format_(format),
      json_(format == ResultFormat::json ? JsonWriter::Style::indented : JsonWriter::Style::compact),
      rows_(result_writer(context, std::move(columns), format)) {
  if (format == ResultFormat::json) json_.begin_array();
}

void Records::add(const Forms& forms) {
  ++count_;
  if (format_ == ResultFormat::table) {
    context_.print(forms.text());
  } else if (format_ == ResultFormat::json || format_ == ResultFormat::jsonl) {
    forms.json(json_);
    context_.print(json_.take());
  } else {
    forms.rows(rows_);
  }
}

std::size_t Records::finish() {
  if (format_ == ResultFormat::json) context_.print(json_.end_array().take());
  if (format_ == ResultFormat::csv || format_ == ResultFormat::markdown) rows_.finish();
  return count_;
}

}  // namespace h3m::index::verbs
