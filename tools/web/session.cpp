#include "web/session.hpp"

#include <fmt/format.h>

#include <utility>

#include "h3m/source/paths.hpp"
#include "h3m/text/detail/json_writer.hpp"

namespace h3m::web {
namespace {

std::optional<bool> parse_flag(std::string_view word) {
  return word == "true" || word == "false" ? std::optional(word == "true") : std::nullopt;
}

}  // namespace

void Session::set(std::string_view option, std::string_view value) {
  const auto parsed = [&](const auto& parse) {
    const auto result = parse(value);
    if (!result && !value.empty()) throw Error(fmt::format("\"{}\" is no value of the option {}", value, option));
    return result;
  };
  if (option == "format") {
    format = value;
  } else if (option == "target") {
    target = parsed(parse_engine);
  } else if (option == "encoding") {
    encoding = parsed(parse_encoding);
  } else if (option == "min-severity") {
    min_severity = parsed(lint::parse_severity);
  } else if (option == "count-hidden") {
    count_hidden = parsed(parse_flag).value_or(false);
  } else if (option == "fix-gameplay") {
    gameplay_fixes = parsed(parse_flag).value_or(false);
  } else if (option == "config") {
    set_configuration(value);
  } else if (option == "game") {
    set_game(value);
  } else {
    throw Error(fmt::format("there is no option \"{}\"", option));
  }
}

void Session::set_configuration(std::string_view path) {
  lint::Configuration read = path.empty() ? lint::Configuration() : lint::read_configuration(to_path(path));
  if (!read.rule_folders.empty()) send("note", fmt::format("{}: only h3mlint runs SQL rules; they are left out", path));
  baseline = read.baseline.empty() ? nullptr : std::make_unique<lint::Baseline>(lint::Baseline::read(read.baseline));
  configuration = std::move(read);
}

void Session::set_game(std::string_view path) {
  game = path.empty() ? nullptr : std::make_unique<Game>(to_path(path));
  if (!game) return;
  for (const Error& error : game->files.unreadable()) send("note", error.what());
}

void Session::send(const char* name, std::string_view data) const {
  if (receiver_(user_, name, data.data(), data.size()) != 0) throw Stopped();
}

std::string choices_as_json() {
  JsonWriter json;
  json.begin_object().key("target").begin_object();
  for (const Engine engine : all_engines) json.field(to_string(engine), title_of(engine));
  json.end_object().key("encoding").begin_array();
  for (const Encoding encoding : all_encodings()) json.value(label(encoding));
  return json.end_array().end_object().take();
}

}  // namespace h3m::web
