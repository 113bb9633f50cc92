#include "h3m/index/detail/store/schema.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {
namespace {

struct SchemaArguments {
  ResultOptions result;
  std::vector<std::string> views;
};

std::vector<ViewDescription> chosen_views(const std::vector<std::string>& wanted) {
  std::vector<ViewDescription> all = describe_views();
  if (wanted.empty()) return all;
  std::vector<std::string_view> names;
  names.reserve(all.size());
  for (const ViewDescription& view : all) names.push_back(view.name);
  std::vector<ViewDescription> chosen;
  for (const std::string& name : wanted) {
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
      throw cli::UsageError(fmt::format("there is no view \"{}\"{}", name, did_you_mean(name, names)));
    chosen.push_back(all[found - names.begin()]);
  }
  return chosen;
}

std::string view_as_text(const ViewDescription& view, bool color) {
  std::size_t width = 0;
  for (const ColumnDescription& column : view.columns) width = std::max(width, column.name.size());
  std::string text = fmt::format("{}: {}\n", styled(view.name, Style::bold, color), view.meaning);
  for (const auto& [name, meaning] : view.columns) text += fmt::format("  {}  {}\n", pad_right(name, width), meaning);
  return text;
}

std::string view_as_markdown(const ViewDescription& view) {
  std::string text = fmt::format("### {}\n\n{}\n\n| Column | Meaning |\n|---|---|\n", view.name, view.meaning);
  for (const auto& [name, meaning] : view.columns) text += fmt::format("| `{}` | {} |\n", name, meaning);
  return text;
}

cli::ExitCode run_schema(const SchemaArguments& arguments, cli::Context& context) {
  const std::vector<ViewDescription> views = chosen_views(arguments.views);
  cli::Output output = open_output(context, arguments.result);
  if (arguments.result.format == ResultFormat::table || arguments.result.format == ResultFormat::markdown) {
    for (const ViewDescription& view : views) {
      if (&view != views.data()) output.write("\n");
      output.write(arguments.result.format == ResultFormat::table ? view_as_text(view, output.color())
                                                                  : view_as_markdown(view));
    }
    output.commit();
    return cli::ExitCode::clean;
  }
  ResultWriter writer = result_writer(output, {"view", "column", "meaning"}, arguments.result.format);
  for (const ViewDescription& view : views) {
    for (const auto& [name, meaning] : view.columns) writer.add({view.name, name, meaning});
  }
  writer.finish();
  output.commit();
  return cli::ExitCode::clean;
}

}  // namespace

void add_schema(cli::Command& parent) {
  cli::Command& verb = parent.verb("schema", "Describe the views and their columns");
  auto& arguments = verb.keep<SchemaArguments>();
  verb.positional("VIEW", arguments.views, "Only these views").optional();
  add_result_options(verb, arguments.result);
  verb.describe("Every index has the same views, so none is opened.");
  verb.example("h3mindex schema maps artifacts", "The columns of two views");
  verb.action([&arguments](cli::Context& context) { return run_schema(arguments, context); });
}

}  // namespace h3m::index::verbs
