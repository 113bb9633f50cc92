#include "h3m/index/detail/families/families.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3mindex/record_writer.hpp"
#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {
namespace {

struct RelativesArguments {
  ResultOptions result;
  Relation loosest = Relation::revision;
  std::string map;
  int limit = 10;
};

double rounded_similarity(const Relationship& relationship) { return std::round(relationship.similarity * 100) / 100; }

Value relation_value(const Relationship& relationship) {
  return relationship.relation ? Value(std::string(to_string(*relationship.relation))) : Value();
}

std::string relationship_in_words(const Member& member) {
  const auto& [relation, similarity, same_play] = member.relationship;
  const std::string_view link = relation == Relation::identical    ? "to"
                                : relation < Relation::translation ? "from"
                                                                   : "of";
  std::string words = fmt::format("{} {} {}", to_string(*relation), link, printable(member.relative));
  if (same_play) return words;
  return similarity >= 0.995 ? words + ", with small changes"
                             : fmt::format("{}, {:.0f}% alike", words, 100 * similarity);
}

std::string family_as_text(const Family& family, bool color) {
  std::string text;
  for (const Member& member : family.members) {
    const std::string title = fmt::format("{} \"{}\"", printable(member.path), printable(member.name));
    text += member.relationship.relation ? fmt::format("  {}: {}\n", title, relationship_in_words(member))
                                         : styled(title, Style::bold, color) + '\n';
  }
  return text;
}

void write_family(JsonWriter& json, const Family& family) {
  json.begin_object().key("paths").begin_array();
  for (const Member& member : family.members) json.value(member.path);
  json.end_array().field("relation", to_string(family.relation)).key("members").begin_array();
  for (const Member& member : family.members) {
    json.begin_object(JsonWriter::Layout::one_line).field("path", member.path).field("name", member.name);
    if (member.relationship.relation) {
      json.field("relation", to_string(*member.relationship.relation)).field("relative", member.relative);
      json.field("similarity", rounded_similarity(member.relationship))
          .field("same_gameplay", member.relationship.same_play);
    }
    json.end_object();
  }
  json.end_array().end_object();
}

void write_members(ResultWriter& table, const Family& family, std::int64_t number) {
  for (const auto& [path, name, relative, relationship] : family.members) {
    table.add({number, path, name, relation_value(relationship), relationship.relation ? Value(relative) : Value(),
               relationship.relation ? Value(rounded_similarity(relationship)) : Value()});
  }
}

void write_neighbour(JsonWriter& json, const Neighbour& neighbour) {
  const Relationship& relationship = neighbour.relationship;
  json.begin_object(JsonWriter::Layout::one_line).field("path", neighbour.path).field("name", neighbour.name);
  json.field("relation", relationship.relation ? std::optional(to_string(*relationship.relation)) : std::nullopt);
  json.field("similarity", rounded_similarity(relationship)).field("same_gameplay", relationship.same_play);
  json.field("same_terrain", neighbour.same_terrain).end_object();
}

cli::ExitCode run_dupes(const RelativesArguments& arguments, cli::Context& context) {
  cli::Output output = open_output(context, arguments.result);
  std::vector<Family> families;
  read_index(arguments.result.database, [&](Connection& index) { families = find_families(index, arguments.loosest); });
  RecordWriter records(output, arguments.result.format,
                       {"family", "path", "name", "relation", "relative", "similarity"});
  std::int64_t number = 0;
  for (const Family& family : families) {
    ++number;
    records.add({.text = [&] { return family_as_text(family, output.color()); },
                 .json = [&](JsonWriter& json) { write_family(json, family); },
                 .rows = [&](ResultWriter& table) { write_members(table, family, number); }});
  }
  records.finish();
  context.note(counted(number, "family", "families"));
  return cli::ExitCode::clean;
}

cli::ExitCode run_similar(const RelativesArguments& arguments, cli::Context& context) {
  const InputFile file = open_document(arguments.map);
  cli::Output output = open_output(context, arguments.result);
  const std::size_t limit = arguments.limit > 0 ? arguments.limit : std::numeric_limits<std::size_t>::max();
  std::vector<Neighbour> nearest;
  read_index(arguments.result.database,
             [&](Connection& index) { nearest = find_similar(index, file, limit, context.encoding()); });
  const ResultFormat format = arguments.result.format;
  if (format == ResultFormat::json || format == ResultFormat::jsonl) {
    RecordWriter records(output, format, {});
    for (const Neighbour& neighbour : nearest)
      records.add({.json = [&](JsonWriter& json) { write_neighbour(json, neighbour); }});
    records.finish();
    return cli::ExitCode::clean;
  }
  ResultWriter writer = result_writer(output, {"similarity", "relation", "same_terrain", "path", "name"}, format);
  for (const auto& [path, name, relationship, same_terrain] : nearest) {
    writer.add(
        {rounded_similarity(relationship), relation_value(relationship), std::int64_t{same_terrain}, path, name});
  }
  writer.finish();
  output.commit();
  return cli::ExitCode::clean;
}

}  // namespace

void add_dupes(cli::Command& parent) {
  cli::Command& verb = parent.verb("dupes", "List families of copies, translations and revisions");
  auto& arguments = verb.keep<RelativesArguments>();
  using enum Relation;
  std::vector<std::pair<std::string, Relation>> relations;
  for (const Relation one : {identical, repacked, redescribed, translation, revision}) {
    relations.emplace_back(to_string(one), one);
  }
  verb.choice<Relation>("--up-to", arguments.loosest, relations, "The loosest relation that joins two maps");
  add_result_options(verb, arguments.result);
  verb.describe("A relation holds both ways: it does not say which map came first.");
  verb.example("h3mindex dupes", "All families");
  verb.example("h3mindex dupes --up-to repacked --format csv", "Only those with the same play and text");
  verb.action([&arguments](cli::Context& context) { return run_dupes(arguments, context); });
}

void add_similar(cli::Command& parent) {
  cli::Command& verb = parent.verb("similar", "Rank the indexed maps by their likeness to one file");
  auto& arguments = verb.keep<RelativesArguments>();
  verb.positional("MAP", arguments.map, "A map or a campaign, which need not be in the index");
  verb.number("-n,--limit", arguments.limit, 0, std::numeric_limits<int>::max(), "At most this many; 0 for all");
  add_result_options(verb, arguments.result, true);
  verb.example("h3mindex similar upload.h3m", "Does the archive have this map already?");
  verb.action([&arguments](cli::Context& context) { return run_similar(arguments, context); });
}

}  // namespace h3m::index::verbs
