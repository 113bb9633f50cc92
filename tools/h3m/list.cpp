#include <fmt/format.h>

#include <algorithm>

#include "cli/output.hpp"
#include "h3m/names/names.hpp"
#include "h3m/source/detail/extract/campaign_maps.hpp"
#include "h3m/source/detail/extract/extraction.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct ListOptions {
  std::vector<std::string> paths;
  std::string format = "text";
  std::filesystem::path output;
};

/// A member of an archive, or a map of a campaign.
struct ListedPart {
  std::string path;
  std::string name;
  std::optional<std::uint64_t> size;
  const LoadedMap* map = nullptr;
  std::optional<std::string> error;
};

class Lister {
 public:
  Lister(cli::Context& context, cli::Output& output, bool as_json)
      : context_(context), output_(output), as_json_(as_json) {}

  void list(const InputFile& file) {
    count_ = 0;
    size_ = 0;
    const std::string kind = is_whole_campaign(file) ? list_campaign(file) : list_archive(file);
    context_.note(fmt::format("{}: {}, {}", printable(file.path), kind, counted(size_, "byte")));
  }

  [[nodiscard]] bool found_damage() const { return found_damage_; }

 private:
  /// Reads every member, since a directory alone does not show damage.
  std::string list_archive(const InputFile& file) {
    const std::unique_ptr<ArchiveReader> archive = open_as_archive(file);
    if (!archive->remark().empty()) context_.note(fmt::format("{}: {}", printable(file.path), archive->remark()));
    while (const std::optional<ArchiveMember> member = next_member(*archive, file)) {
      ListedPart part{fmt::format("{}{}{}", file.path, inside, member->name), member->name, member->size};
      try {
        part.size = archive->read().size();
      } catch (const Error& error) {
        part.error = error.what();
      }
      show(part);
    }
    return fmt::format("{} archive, {}", archive->kind(), counted(count_, "entry", "entries"));
  }

  std::optional<ArchiveMember> next_member(ArchiveReader& archive, const InputFile& file) {
    try {
      return archive.next();
    } catch (const Error& error) {
      found_damage_ = true;
      context_.report(file.path, error.what());
      return std::nullopt;
    }
  }

  std::string list_campaign(const InputFile& file) {
    std::vector<std::string> names;
    const auto on_campaign = [&](const auto& campaign) {
      names = campaign_map_names(campaign->header, campaign->text);
      name_columns_ = 0;
      for (const std::string& name : names) name_columns_ = std::max(name_columns_, display_width(printable(name)));
    };
    const auto on_map = [&](const LoadedMap& map) {
      show({map.path, names.at(count_), map.campaign->header.scenarios.at(map.scenario).section_size, &map});
    };
    const auto on_failure = [&](const LoadFailure& failure) {
      if (names.empty()) throw failure.error.at(failure.path);
      show({.path = failure.path, .name = names.at(count_), .error = failure.error.what()});
    };
    visit_file(file, context_.encoding(), {on_campaign, on_map, on_failure});
    return "campaign, " + counted(count_, "map");
  }

  void show(const ListedPart& part) {
    ++count_;
    if (!part.error) size_ += static_cast<std::int64_t>(part.size.value_or(0));
    output_.write(as_json_ ? json_line(part) : text_line(part));
    if (!part.error) return;
    found_damage_ = true;
    if (!as_json_) context_.report(part.path, *part.error);
  }

  [[nodiscard]] std::string text_line(const ListedPart& part) const {
    const std::string size = part.size ? with_separators(*part.size) : "?";
    if (part.map == nullptr) return fmt::format("{:>11}  {}\n", size, printable(part.name));
    return fmt::format("{:>11}  {}  {:<7}  {}\n", size, pad_right(printable(part.name), name_columns_),
                       name_of(part.map->map.edition), printable(part.map->text(part.map->map.header.name)));
  }

  static std::string json_line(const ListedPart& part) {
    JsonWriter json;
    json.begin_object().field("path", part.path).field("file_name", part.name).field("bytes", part.size);
    if (part.map != nullptr) {
      const Map& map = part.map->map;
      json.field("format", name_of(map.edition.format)).field("name", part.map->text(map.header.name));
    }
    if (part.error) json.field("error", *part.error);
    return json.end_object().take();
  }

  cli::Context& context_;
  cli::Output& output_;
  bool as_json_;
  std::size_t name_columns_ = 0;
  std::int64_t count_ = 0;
  std::int64_t size_ = 0;
  bool found_damage_ = false;
};

cli::ExitCode run_list(const ListOptions& options, cli::Context& context) {
  cli::refuse_to_overwrite(options.output, options.paths);
  cli::Output output(context, options.output);
  Lister lister(context, output, options.format == "jsonl");
  std::size_t failures = 0;
  bool some_is_missing = false;
  for (const std::string& path : options.paths) {
    std::optional<InputFile> file;
    try {
      file = open_input(path);
      lister.list(*file);
    } catch (const Error& error) {
      ++failures;
      some_is_missing = some_is_missing || !file;
      context.report(error.what());
    }
  }
  if (failures == options.paths.size()) return cli::ExitCode::failure;
  output.commit();
  if (some_is_missing) return cli::ExitCode::failure;
  return failures > 0 || lister.found_damage() ? cli::ExitCode::findings : cli::ExitCode::clean;
}

}  // namespace

void add_list(cli::Command& parent) {
  cli::Command& verb = parent.verb("list", "List what a campaign or an archive holds");
  auto& options = verb.keep<ListOptions>();
  verb.describe("Every entry is read. A damaged one is reported, and the exit code is then 1.");
  verb.paths(options.paths, "FILE", "Campaigns, or LOD, PAC, SND, VID, zip, 7z, rar or tar archives");
  verb.choice("--format", options.format, {"text", "jsonl"}, "The form of the results");
  cli::add_output_option(verb, options.output);
  verb.example("h3m list saga.h3c", "The maps of a campaign");
  verb.example("h3m list --format jsonl Data/H3sprite.lod", "A line of JSON for each entry");
  verb.action([&options](cli::Context& context) { return run_list(options, context); });
}

}  // namespace h3m::verbs
