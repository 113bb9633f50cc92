#include <fmt/format.h>

#include <map>

#include "cli/command.hpp"
#include "cli/output.hpp"
#include "h3m/format/round_trip.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m {
namespace {

struct Options {
  std::vector<std::string> paths;
  std::string format = "text";
  std::filesystem::path output;
  std::string via = "binary";
  bool exact = false;
  bool quiet = false;
};

struct Verdict {
  std::string path;
  RoundTrip trip;
  std::optional<std::string> error;

  [[nodiscard]] bool ok() const { return !error && !trip.mismatch; }
  [[nodiscard]] std::string_view status() const { return error ? "unreadable" : ok() ? "ok" : "different"; }
};

struct Tally {
  std::int64_t ok = 0;
  std::int64_t different = 0;
  std::int64_t streams_kept = 0;
};

Verdict judge(const InputFile& file, const RoundTripOptions& options) {
  if (file.error) return {file.path, {}, file.error->what()};
  try {
    return {file.path, round_trip(file.content.bytes(), options)};
  } catch (const Error& error) {
    return {file.path, {}, error.what()};
  }
}

std::string json_line(const Verdict& verdict, bool exact) {
  JsonWriter json;
  json.begin_object().field("path", verdict.path).field("status", verdict.status());
  verdict.error ? json.field("error", *verdict.error) : json.field("format", verdict.trip.format);
  if (const auto& mismatch = verdict.trip.mismatch)
    json.field("offset", mismatch->offset).field("field", mismatch->field);
  if (exact && verdict.ok()) json.field("stream_kept", verdict.trip.stream_kept);
  return json.end_object().take();
}

std::string text_line(const Verdict& verdict, bool color) {
  std::string detail = verdict.error ? ": " + *verdict.error : "";
  if (const auto& mismatch = verdict.trip.mismatch) {
    detail = fmt::format(" from byte {}: {}", with_separators(mismatch->offset), mismatch->field);
  } else if (verdict.trip.stream_kept) {
    detail = " (zlib cannot reproduce its compressed stream, which was kept)";
  }
  return fmt::format("{}: {}{}\n", printable(verdict.path),
                     styled(verdict.status(), verdict.ok() ? Style::green : Style::red, color), printable(detail));
}

void note_tallies(cli::Context& context, const std::map<std::string, Tally>& tallies, std::int64_t unreadable) {
  for (const auto& [format, tally] : tallies) {
    std::string line = fmt::format("{}: {} ok", format, with_separators(tally.ok));
    if (tally.streams_kept != 0) line += fmt::format(" ({} with the stream kept)", with_separators(tally.streams_kept));
    if (tally.different != 0) line += fmt::format(", {} different", with_separators(tally.different));
    context.note(line);
  }
  if (unreadable != 0) context.note("unreadable: " + with_separators(unreadable));
}

cli::ExitCode run(const Options& options, cli::Context& context) {
  cli::refuse_to_overwrite(options.output, options.paths);
  cli::Output output(context, options.output);
  const RoundTripOptions trip{options.via == "json", options.exact, context.encoding()};
  std::map<std::string, Tally> tallies;
  std::int64_t unreadable = 0;
  bool all_ok = true;
  const auto work = [&](const InputFile& file) { return judge(file, trip); };
  const WalkSummary summary = for_each_file(options.paths, context.walk_options(), work, [&](const Verdict& verdict) {
    if (!options.quiet || !verdict.ok())
      output.write(options.format == "jsonl" ? json_line(verdict, options.exact) : text_line(verdict, output.color()));
    all_ok = all_ok && verdict.ok();
    if (verdict.error) {
      ++unreadable;
      return;
    }
    Tally& tally = tallies[verdict.trip.format];
    ++(verdict.ok() ? tally.ok : tally.different);
    if (verdict.ok() && verdict.trip.stream_kept) ++tally.streams_kept;
  });
  note_tallies(context, tallies, unreadable);
  return worse(output.finish(summary), all_ok ? cli::ExitCode::clean : cli::ExitCode::findings);
}

void define(cli::Command& command) {
  auto& options = command.keep<Options>();
  command.describe(
      "Reads each map and campaign, writes it again in memory, and compares the inflated bytes. No file is changed. "
      "Exits with 1 if any is different or unreadable.");
  command.paths(options.paths);
  command.choice("--format", options.format, {"text", "jsonl"}, "The form of the results");
  cli::add_output_option(command, options.output);
  command.choice("--via", options.via, {"binary", "json"}, "With json, go through \"h3m dump\" and \"h3m build\"");
  command.flag("--exact", options.exact, "Compress again, and compare the compressed files too");
  command.flag("-q,--quiet", options.quiet, "Leave out the files that are ok");
  command.example("h3mroundtrip -q Maps", "List the files of a collection that do not survive");
  command.example("h3mroundtrip --via json --exact isles.h3m", "Check that a dump builds the very same file");
  command.action([&options](cli::Context& context) { return run(options, context); });
}

}  // namespace
}  // namespace h3m

int main(int argc, char** argv) {
  return h3m::cli::run_main(argc, argv, "h3mroundtrip", "Prove that Heroes III maps survive being read and written",
                            h3m::define);
}
