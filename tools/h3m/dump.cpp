#include "cli/output.hpp"
#include "h3m/format/json.hpp"
#include "h3m/source/load.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct DumpOptions {
  std::string path;
  std::filesystem::path output;
};

cli::ExitCode dump(const DumpOptions& options, cli::Context& context) {
  cli::refuse_to_overwrite(options.output, {&options.path, 1});
  const Document document = load_document(options.path, context.encoding());
  const auto* map = std::get_if<Map>(&document.content);
  cli::write_output(context, options.output,
                    map != nullptr ? to_json(*map, document.text)
                                   : to_json(std::get<Campaign>(document.content), document.text, document.map_texts));
  return cli::ExitCode::clean;
}

}  // namespace

void add_dump(cli::Command& parent) {
  cli::Command& verb = parent.verb("dump", "Print a map or a campaign as JSON, losing nothing");
  auto& options = verb.keep<DumpOptions>();
  verb.positional("FILE", options.path, "A map or a campaign");
  cli::add_output_option(verb, options.output);
  verb.example("h3m dump isles.h3m -o isles.json", "Make a file to read, or to edit for \"h3m build\"");
  verb.action([&options](cli::Context& context) { return dump(options, context); });
}

}  // namespace h3m::verbs
