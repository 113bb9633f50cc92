#include <fmt/format.h>

#include "cli/output.hpp"
#include "h3m/source/detail/extract/campaign_maps.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct PackOptions {
  std::string campaign;
  std::vector<std::string> maps;
  std::filesystem::path output;
};

cli::ExitCode run_pack(const PackOptions& options, cli::Context& context) {
  const InputFile file = open_document(options.campaign);
  const SplitCampaign split = split_campaign_file(file);
  const CampaignHeader& header = split.campaign.header;
  const std::vector<MapReplacement> replacements =
      find_replacements(options.maps, campaign_map_names(header, decoder_for(header, context.encoding())));

  for (const MapReplacement& replacement : replacements)
    cli::refuse_to_overwrite(options.output, {&replacement.file.path, 1});

  cli::write_output(context, options.output, replace_campaign_maps(split, replacements));
  for (const auto& [number, map] : replacements) {
    const bool same = as_chars(map.content.bytes()) == as_chars(split.sections[number - 1].file);
    context.note(fmt::format("map {}: {} {}", number, same ? "the same as" : "replaced by", printable(map.path)));
  }
  return cli::ExitCode::clean;
}

}  // namespace

void add_pack(cli::Command& parent) {
  cli::Command& verb = parent.verb("pack", "Put edited maps back into a campaign");
  auto& options = verb.keep<PackOptions>();
  verb.describe(
      "A map finds its place by the name that h3m extract gave it, such as 2-Harbour.h3m, or by the name that the "
      "campaign stores. For any other name, write NUMBER=FILE. The rest of the campaign stays as it is.");
  verb.positional("CAMPAIGN", options.campaign, "The campaign to start from");
  verb.paths(options.maps, "MAP", "A map, NUMBER=MAP, or a folder of maps");
  verb.option("-o,--output", "FILE", options.output, "The new campaign; it may be CAMPAIGN itself").required();
  verb.example("h3m pack saga.h3c saga -o new.h3c", "Take the maps in the folder that h3m extract made");
  verb.example("h3m pack saga.h3c 2=harbour.h3m -o saga.h3c", "Replace the second map in place");
  verb.action([&options](cli::Context& context) { return run_pack(options, context); });
}

}  // namespace h3m::verbs
