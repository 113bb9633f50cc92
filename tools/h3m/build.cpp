#include <fmt/format.h>

#include "cli/output.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/format/json.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/input.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct BuildOptions {
  std::string path;
  std::filesystem::path output;
};

Bytes built_file(const InputFile& json) {
  if (const Identity identity = identify(json.content.bytes()); identity.kind != FileKind::other)
    throw Error(fmt::format("{}: not the JSON of \"h3m dump\": it is {}", json.path, identity.description));
  try {
    const std::variant<Map, Campaign> document = from_json(json.content.bytes());
    const auto* map = std::get_if<Map>(&document);
    return map != nullptr ? write_map(*map) : write_campaign(std::get<Campaign>(document));
  } catch (const Error& error) {
    throw Error(error.fault(), json.path + ": " + error.what());
  }
}

cli::ExitCode build(const BuildOptions& options, cli::Context& context) {
  cli::refuse_to_overwrite(options.output, {&options.path, 1});
  cli::write_output(context, options.output, built_file(open_input(options.path)));
  return cli::ExitCode::clean;
}

}  // namespace

void add_build(cli::Command& parent) {
  cli::Command& verb = parent.verb("build", "Make a map or a campaign from the JSON of \"h3m dump\"");
  auto& options = verb.keep<BuildOptions>();
  verb.positional("JSON", options.path, "A dump, edited or not");
  verb.option("-o,--output", "FILE", options.output, "The file to write; - for standard output").required();
  verb.example("h3m build isles.json -o isles.h3m", "Turn an edited dump back into a map");
  verb.action([&options](cli::Context& context) { return build(options, context); });
}

}  // namespace h3m::verbs
