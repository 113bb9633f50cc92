#include "cli/command.hpp"

#include <fmt/format.h>

#include <charconv>

#include "cli/parser.hpp"
#include "h3m/source/detail/walk/listing.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::cli {
namespace {

Argument argument_for(std::string value_name, Command::Target target, std::string help) {
  return {.value_name = std::move(value_name),
          .help = std::move(help),
          .store = std::move(target.store),
          .default_text = std::move(target.default_text),
          .is_repeated = target.is_list};
}

std::string not_empty(std::string path) {
  if (path.empty()) throw UsageError("the path is empty");
  return path;
}

std::filesystem::path given_path(const std::string& value) { return to_path(not_empty(value)); }

/// The first value that is given drops the default list.
template <class T, class Convert>
std::function<void(const std::string&)> appending_to(std::vector<T>& list, Convert convert) {
  return [&list, convert, first = true](const std::string& value) mutable {
    if (std::exchange(first, false)) list.clear();
    list.push_back(convert(value));
  };
}

}  // namespace

Argument& Argument::required() {
  is_required = true;
  return *this;
}

Argument& Argument::optional() {
  is_required = false;
  return *this;
}

Argument& Argument::hidden() {
  is_hidden = true;
  return *this;
}

Argument& Argument::comma_separated() {
  is_comma_separated = true;
  return *this;
}

Argument& Argument::one_of(std::vector<std::string> values) {
  choices = std::move(values);
  return *this;
}

Command::Target::Target(std::string& text)
    : store([&text](const std::string& value) { text = value; }), default_text(text) {}

Command::Target::Target(std::optional<std::string>& text)
    : store([&text](const std::string& value) { text = value; }) {}

Command::Target::Target(std::vector<std::string>& list)
    : store(appending_to(list, [](const std::string& value) { return value; })), is_list(true) {}

Command::Target::Target(std::filesystem::path& path)
    : store([&path](const std::string& value) { path = given_path(value); }), default_text(shown_path(path)) {}

Command::Target::Target(std::vector<std::filesystem::path>& list)
    : store(appending_to(list, given_path)), is_list(true) {}

Command& Command::verb(const std::string& name, std::string summary) {
  return verbs_.emplace_back(fmt::format("{} {}", name_, name), std::move(summary));
}

Argument& Command::flag(std::string_view names, bool& value, std::string help) {
  return option(names, "", Target([&value](const std::string&) { value = true; }), std::move(help));
}

Argument& Command::option(std::string_view names, std::string value_name, Target target, std::string help) {
  Argument& argument = options_.emplace_back(argument_for(std::move(value_name), std::move(target), std::move(help)));
  argument.names = split_at_commas(names);
  return argument;
}

Argument& Command::number(std::string_view names, int& value, int least, int most, std::string help) {
  Target target([&value, least, most](const std::string& text) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || value < least || value > most) {
      throw UsageError(fmt::format("\"{}\" is not a whole number from {} to {}", text, least, most));
    }
  });
  if (value >= least && value <= most) target.default_text = std::to_string(value);
  return option(names, "N", std::move(target), std::move(help));
}

Argument& Command::choice(std::string_view names, std::string& value, std::vector<std::string> words,
                          std::string help) {
  return option(names, "WORD", value, std::move(help)).one_of(std::move(words));
}

Argument& Command::encoding(std::string_view names, std::optional<Encoding>& value, std::string help) {
  Target target([&value](const std::string& name) {
    value = parse_encoding(name);
    if (value || name == "auto" || name == "detect") return;
    const std::vector<std::string> labels = encoding_labels();
    throw UsageError(fmt::format("\"{}\" is not {}{}", name, listed(labels, "or"), did_you_mean(name, labels)));
  });
  return option(names, "NAME", std::move(target), std::move(help));
}

Argument& Command::positional(std::string name, Target target, std::string help) {
  return positionals_.emplace_back(argument_for(std::move(name), std::move(target), std::move(help))).required();
}

Argument& Command::paths(std::vector<std::string>& list, std::string name, std::string help) {
  Target target([&list](const std::string& given) {
    for (std::string& path : detail::expand_wildcards(not_empty(given))) list.push_back(std::move(path));
  });
  target.is_list = true;
  return positional(std::move(name), std::move(target), std::move(help));
}

std::vector<std::string> Command::encoding_labels() {
  std::vector<std::string> labels;
  for (const Encoding encoding : all_encodings()) labels.emplace_back(label(encoding));
  return labels;
}

void Command::example(std::string command_line, std::string explanation) {
  examples_.push_back({std::move(command_line), std::move(explanation)});
}

}  // namespace h3m::cli
