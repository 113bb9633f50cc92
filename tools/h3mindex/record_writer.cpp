#include "h3mindex/record_writer.hpp"

#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {

RecordWriter::RecordWriter(cli::Output& output, ResultFormat format, std::vector<std::string> columns)
    : output_(output),
      format_(format),
      json_(format == ResultFormat::json ? JsonWriter::Style::indented : JsonWriter::Style::compact),
      rows_(result_writer(output, std::move(columns), format)) {
  if (format == ResultFormat::json) json_.begin_array();
}

void RecordWriter::add(const Forms& forms) {
  ++count_;
  if (format_ == ResultFormat::table) {
    output_.write(forms.text());
  } else if (format_ == ResultFormat::json || format_ == ResultFormat::jsonl) {
    forms.json(json_);
    output_.write(json_.take());
  } else {
    forms.rows(rows_);
  }
}

std::size_t RecordWriter::finish() {
  if (format_ == ResultFormat::json) output_.write(json_.end_array().take());
  if (format_ == ResultFormat::csv || format_ == ResultFormat::markdown) rows_.finish();
  output_.commit();
  return count_;
}

}  // namespace h3m::index::verbs
