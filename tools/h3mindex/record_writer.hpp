#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/output.hpp"
#include "h3m/index/detail/query/result_writer.hpp"

namespace h3m::index::verbs {

/// Prints results that have a shape of their own as text and as JSON, and are flat rows only in CSV and Markdown.
class RecordWriter {
 public:
  /// The three ways to write one result. Only one is called.
  struct Forms {
    std::function<std::string()> text;
    std::function<void(JsonWriter&)> json;
    std::function<void(ResultWriter&)> rows;
  };

  RecordWriter(cli::Output& output, ResultFormat format, std::vector<std::string> columns);

  void add(const Forms& forms);

  /// Commits the output, and returns the number of results.
  std::size_t finish();

 private:
  cli::Output& output_;
  ResultFormat format_;
  JsonWriter json_;
  ResultWriter rows_;
  std::size_t count_ = 0;
};

}  // namespace h3m::index::verbs
