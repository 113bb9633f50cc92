// The functions of load.hpp that start from a path on the disk.

#include <utility>

#include "h3m/source/load.hpp"

namespace h3m {

WalkSummary walk_maps(std::span<const std::string> paths, const WalkOptions& options,
                      const std::function<Continuation(const LoadedMap&)>& work,
                      const std::function<void(const LoadFailure&)>& on_failure) {
  std::size_t failures = 0;
  const auto reporting = [&](LoadFailure failure) -> Continuation {
    return [&, failure = std::move(failure)] {
      ++failures;
      if (on_failure) on_failure(failure);
    };
  };
  const auto work_on_map = [&](const LoadedMap& map) {
    try {
      return work(map);
    } catch (const Error& error) {
      return reporting({map.path, error});
    }
  };
  const auto work_on_file = [&](const InputFile& file) {
    std::vector<Continuation> steps;
    visit_file(file, options.encoding,
               {.on_map = [&](LoadedMap&& map) { steps.push_back(work_on_map(map)); },
                .on_failure = [&](LoadFailure&& failure) { steps.push_back(reporting(std::move(failure))); },
                .needs_container = options.needs_container});
    if (steps.empty()) steps.push_back(reporting({file.path, Error(Fault::not_a_map, "the campaign has no maps")}));
    return steps;
  };
  WalkSummary summary = for_each_file(paths, options, work_on_file, [](const std::vector<Continuation>& steps) {
    for (const Continuation& step : steps) step();
  });
  summary.unreadable = failures;
  return summary;
}

Document load_document(std::string_view path, std::optional<Encoding> encoding) {
  return load_document(open_document(path), encoding);
}

LoadedMap load_map(std::string_view path, std::optional<Encoding> encoding) {
  return load_map(open_document(path), encoding);
}

}  // namespace h3m
