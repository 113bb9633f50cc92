#include "h3m/lint/configuration.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>

#include "h3m/detail/replaced.hpp"
#include "h3m/error.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint {
namespace {

constexpr std::int64_t configuration_version = 1;

constexpr std::string_view backslash_problem =
    R"(a backslash has a special meaning between double quotes; write a path as "maps/old" or 'maps\old')";

class ConfigurationReader {
 public:
  explicit ConfigurationReader(std::filesystem::path file) : file_(std::move(file)) {}

  Configuration read(std::string_view text) const {
    try {
      return read_root(toml::parse(text));
    } catch (const toml::parse_error& error) {
      // Text that is copied from a web page has no-break spaces.
      const std::string plain = replaced(std::string(text), "\u00A0", " ");
      if (plain != text) return read(plain);
      const std::string_view problem = error.description();
      const bool is_about_backslash = problem.find("escape sequence") != std::string_view::npos ||
                                      problem.find("unicode scalar") != std::string_view::npos;
      fail(error.source(), is_about_backslash ? backslash_problem : problem);
    }
  }

 private:
  using Words = std::vector<std::string>;

  Configuration read_root(const toml::table& root) const {
    check_version(root);
    allow_keys(root, {"version", "target", "encoding", "campaign", "rules", "min-severity", "fail-on", "baseline",
                      "exclude", "rule-folders", "override", "suppress"});
    Configuration configuration{.file = file_, .settings = read_settings(root), .exclude = texts(root, "exclude")};
    for (const std::string& folder : texts(root, "rule-folders"))
      configuration.rule_folders.push_back(beside_file(folder));
    if (const toml::node* node = root.get("baseline")) configuration.baseline = beside_file(text(*node, "baseline"));
    configuration.min_severity = severity(root, "min-severity");
    configuration.fail_on = severity(root, "fail-on");
    for (const toml::table* table : tables(root, "override")) configuration.overrides.push_back(read_override(*table));
    for (const toml::table* table : tables(root, "suppress"))
      configuration.suppressions.push_back(read_suppression(*table));
    return configuration;
  }

  void check_version(const toml::table& root) const {
    const toml::node* version = root.get("version");
    if (version == nullptr || version->value_exact<std::int64_t>() == configuration_version) return;
    if (version->is_string()) fail(version->source(), "version must be a number without quotes");
    fail(version->source(), fmt::format("this release of h3mlint reads only `version = {}`", configuration_version));
  }

  Settings read_settings(const toml::table& table) const {
    Settings settings;
    if (const toml::node* node = table.get("target")) {
      Words engines;
      for (const Engine engine : all_engines) engines.emplace_back(to_string(engine));
      settings.target = parse_engine(word(*node, "target", engines));
    }
    if (const toml::node* node = table.get("encoding")) settings.encoding = read_encoding(*node);
    if (const toml::node* node = table.get("campaign")) {
      settings.campaign = node->value_exact<bool>();
      if (!settings.campaign) fail(node->source(), "campaign must be true or false");
    }
    if (const toml::node* node = table.get("rules")) settings.rules = read_rules(*node);
    return settings;
  }

  Encoding read_encoding(const toml::node& node) const {
    if (const std::optional<Encoding> encoding = parse_encoding(text(node, "encoding"))) return *encoding;
    Words labels;
    for (const Encoding encoding : all_encodings()) labels.emplace_back(label(encoding));
    refuse_word(node, "encoding", labels);
  }

  std::vector<RuleSetting> read_rules(const toml::node& node) const {
    if (!node.is_table())
      fail(node.source(), "rules must be a table: [rules]; folders of SQL rules go in rule-folders");
    std::vector<RuleSetting> rules;
    for (const auto& [name, value] : *node.as_table()) {
      const std::string level = word(value, name.str(), {"error", "warning", "note", "on", "off"});
      rules.push_back({std::string(name.str()), level != "off", parse_severity(level), name.source().begin.line});
    }
    return rules;
  }

  Override read_override(const toml::table& table) const {
    allow_keys(table, {"paths", "target", "encoding", "campaign", "rules"});
    Override entry{texts(table, "paths"), read_settings(table)};
    if (entry.paths.empty()) fail(table.source(), "[[override]] needs paths, such as paths = [\"hota/**\"]");
    return entry;
  }

  Suppression read_suppression(const toml::table& table) const {
    allow_keys(table, {"rule", "map", "position", "reason"});
    const auto required = [&](std::string_view key) {
      std::string value = table.contains(key) ? text(*table.get(key), key) : "";
      if (value.empty()) fail(table.source(), fmt::format("[[suppress]] needs a {}", key));
      return value;
    };
    Suppression suppression{required("rule"), required("map"), std::nullopt, required("reason"),
                            table.source().begin.line};
    if (const toml::node* node = table.get("position")) suppression.position = read_position(*node);
    return suppression;
  }

  /// `[4, 7, 0]`, or `{x = 4, y = 7, z = 0}` as in JSON output.
  Position read_position(const toml::node& node) const {
    const toml::node_view<const toml::node> value(node);
    const std::size_t size = node.is_array() ? node.as_array()->size() : node.is_table() ? node.as_table()->size() : 0;
    const auto coordinate = [&](std::size_t index, std::string_view name) {
      const std::optional<int> number = (node.is_array() ? value[index] : value[name]).value<int>();
      if (size != 3 || !number) fail(node.source(), "position must be three numbers, such as [41, 17, 0]");
      return *number;
    };
    return {coordinate(0, "x"), coordinate(1, "y"), coordinate(2, "z")};
  }

  std::optional<Severity> severity(const toml::table& table, std::string_view key) const {
    const toml::node* node = table.get(key);
    return node != nullptr ? parse_severity(word(*node, key, {"error", "warning", "note"})) : std::nullopt;
  }

  std::string text(const toml::node& node, std::string_view key) const {
    if (!node.is_string()) fail(node.source(), fmt::format("{} must be text in quotes", key));
    const std::string& value = node.as_string()->get();
    // In "maps\new", TOML reads a line break.
    if (key != "reason" && value.find_first_of("\b\f\n\r\t") != std::string::npos)
      fail(node.source(), backslash_problem);
    return value;
  }

  std::string word(const toml::node& node, std::string_view key, const Words& words) const {
    std::string given = ascii_lower(node.value_or(std::string()));
    if (std::find(words.begin(), words.end(), given) == words.end()) refuse_word(node, key, words);
    return given;
  }

  [[noreturn]] void refuse_word(const toml::node& node, std::string_view key, const Words& words) const {
    Words quoted;
    for (const std::string& known : words) quoted.push_back('"' + known + '"');
    fail(node.source(),
         fmt::format("{} must be {}{}", key, listed(quoted, "or"), did_you_mean(node.value_or(std::string()), words)));
  }

  /// One string, or a list of them.
  Words texts(const toml::table& table, std::string_view key) const {
    const toml::node* node = table.get(key);
    if (node == nullptr) return {};
    if (!node->is_array()) return {text(*node, key)};
    Words all;
    for (const toml::node& element : *node->as_array()) all.push_back(text(element, key));
    return all;
  }

  std::vector<const toml::table*> tables(const toml::table& table, std::string_view key) const {
    const toml::node* node = table.get(key);
    if (node == nullptr) return {};
    const std::string mistake = fmt::format("each {0} must begin with [[{0}]], in double brackets", key);
    if (!node->is_array()) fail(node->source(), mistake);
    std::vector<const toml::table*> all;
    for (const toml::node& element : *node->as_array()) {
      if (!element.is_table()) fail(element.source(), mistake);
      all.push_back(element.as_table());
    }
    return all;
  }

  void allow_keys(const toml::table& table, const Words& keys) const {
    for (const auto& [key, value] : table) {
      if (std::find(keys.begin(), keys.end(), key.str()) != keys.end()) continue;
      const std::string hint = did_you_mean(key.str(), keys);
      fail(key.source(),
           fmt::format("unknown key \"{}\"{}", key.str(), hint.empty() ? "; here the keys are " + listed(keys) : hint));
    }
  }

  std::filesystem::path beside_file(const std::string& path) const { return file_.parent_path() / to_path(path); }

  [[noreturn]] void fail(const toml::source_region& where, std::string_view problem) const {
    throw Error(fmt::format("{}:{}: {}", shown_path(file_), where.begin.line, problem));
  }

  std::filesystem::path file_;
};

}  // namespace

std::optional<std::filesystem::path> find_configuration(const std::filesystem::path& folder) {
  const std::filesystem::path start = std::filesystem::absolute(folder).lexically_normal();
  for (std::filesystem::path current = start;; current = current.parent_path()) {
    std::error_code ignored;
    const std::filesystem::path file = current / configuration_file_name;
    if (std::filesystem::exists(file, ignored)) return file.lexically_proximate(std::filesystem::current_path());
    if (!current.has_relative_path()) return std::nullopt;
  }
}

Configuration read_configuration(const std::filesystem::path& file) {
  return parse_configuration(read_text_file(file), file);
}

Configuration parse_configuration(std::string_view text, const std::filesystem::path& file) {
  return ConfigurationReader(file).read(text);
}

}  // namespace h3m::lint
