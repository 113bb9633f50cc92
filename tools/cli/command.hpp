#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "cli/context.hpp"
#include "cli/exit_code.hpp"

namespace h3m::cli {

/// A mistake on the command line. It is shown with a pointer to --help, and the command exits with 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An option or a positional argument. Help, the manual page and completion are all made from these.
struct Argument {
  std::vector<std::string> names;  ///< {"-o", "--output"}; empty for a positional argument.
  std::string value_name;          ///< "FILE"; empty for a flag.
  std::string help;
  std::function<void(const std::string&)> store;  ///< Called with each value. May throw UsageError.
  std::vector<std::string> choices;
  std::string default_text;
  bool is_required = false;
  bool is_repeated = false;
  bool is_comma_separated = false;
  bool is_hidden = false;
  bool is_common = false;  ///< One of the options that every command has.

  Argument& required();
  Argument& optional();
  Argument& hidden();

  /// Takes `a,b` as two values.
  Argument& comma_separated();

  /// Refuses any other value.
  Argument& one_of(std::vector<std::string> values);

  /// "--output" or "PATH", for messages.
  [[nodiscard]] const std::string& name() const { return names.empty() ? value_name : names.back(); }
};

struct Example {
  std::string command_line;
  std::string explanation;
};

/// What a command or one of its verbs takes and does.
///
///     Command& verb = parent.verb("dump", "Print a map as JSON");
///     auto& options = verb.keep<DumpOptions>();
///     verb.positional("FILE", options.path, "A map or a campaign");
///     verb.option("-o,--output", "FILE", options.output, "Write here, not to standard output");
///     verb.example("h3m dump a.h3m", "Print the whole map");
///     verb.action([&options](Context& context) { return dump(options, context); });
///
/// What a variable holds when it is bound is its default. -j, --encoding, --color, --help and --version are always
/// there.
class Command {
 public:
  using Action = std::function<ExitCode(Context&)>;

  /// Where a value goes. A list takes its option many times, or all remaining positional arguments.
  struct Target {
    Target(std::string& text);
    Target(std::optional<std::string>& text);
    Target(std::vector<std::string>& list);
    Target(std::filesystem::path& path);
    Target(std::vector<std::filesystem::path>& list);
    explicit Target(std::function<void(const std::string&)> function) : store(std::move(function)) {}

    std::function<void(const std::string&)> store;
    std::string default_text;
    bool is_list = false;
  };

  Command(std::string name, std::string summary) : name_(std::move(name)), summary_(std::move(summary)) {}
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;

  Command& verb(const std::string& name, std::string summary);

  /// A new T that lives as long as the command, for the variables that its arguments fill.
  template <class T>
  T& keep() {
    return *static_cast<T*>(kept_.emplace_back(std::make_shared<T>()).get());
  }

  /// `names` is "--exact" or "-o,--output".
  Argument& flag(std::string_view names, bool& value, std::string help);
  Argument& option(std::string_view names, std::string value_name, Target target, std::string help);

  /// A whole number from `least` to `most`. A default outside that range stands for "not given".
  Argument& number(std::string_view names, int& value, int least, int most, std::string help);

  /// One of a few words, kept as the word.
  Argument& choice(std::string_view names, std::string& value, std::vector<std::string> words, std::string help);

  /// One of a few words, kept as what it means: `choice<Format>("--format", format, {{"text", Format::text}}, ...)`.
  /// The variable may be a `std::optional<T>`.
  template <class T, class Variable>
  Argument& choice(std::string_view names, Variable& value, const std::vector<std::pair<std::string, T>>& meanings,
                   std::string help) {
    Target target([&value, meanings](const std::string& given) {
      for (const auto& [word, meaning] : meanings) {
        if (word == given) value = meaning;
      }
    });
    std::vector<std::string> words;
    for (const auto& [word, meaning] : meanings) {
      words.push_back(word);
      if (value == meaning && target.default_text.empty()) target.default_text = word;
    }
    return option(names, "WORD", std::move(target), std::move(help)).one_of(std::move(words));
  }

  /// One of `encoding_labels`, another name for it, or "detect" for none.
  Argument& encoding(std::string_view names, std::optional<Encoding>& value, std::string help);
  static std::vector<std::string> encoding_labels();

  /// Required, unless it is made `optional()`.
  Argument& positional(std::string name, Target target, std::string help);

  /// All remaining positional arguments, as paths in which `*` and `?` are wildcards.
  Argument& paths(std::vector<std::string>& list, std::string name = "PATH",
                  std::string help = "Maps, campaigns, folders or archives; - for standard input");

  /// A paragraph for the help, after the summary.
  void describe(std::string paragraph) { paragraphs_.push_back(std::move(paragraph)); }
  void example(std::string command_line, std::string explanation);
  void action(Action run) { action_ = std::move(run); }

  /// With the names before it: "h3m strings export".
  [[nodiscard]] const std::string& full_name() const { return name_; }
  [[nodiscard]] std::string last_name() const { return name_.substr(name_.rfind(' ') + 1); }
  [[nodiscard]] const std::string& summary() const { return summary_; }
  [[nodiscard]] const std::vector<std::string>& paragraphs() const { return paragraphs_; }
  [[nodiscard]] const std::deque<Argument>& options() const { return options_; }
  [[nodiscard]] const std::deque<Argument>& positionals() const { return positionals_; }
  [[nodiscard]] const std::vector<Example>& examples() const { return examples_; }
  [[nodiscard]] const std::list<Command>& verbs() const { return verbs_; }
  [[nodiscard]] std::list<Command>& verbs() { return verbs_; }
  [[nodiscard]] const Action& action() const { return action_; }

 private:
  std::string name_;
  std::string summary_;
  std::vector<std::string> paragraphs_;
  std::deque<Argument> options_;
  std::deque<Argument> positionals_;
  std::vector<Example> examples_;
  std::list<Command> verbs_;
  std::vector<std::shared_ptr<void>> kept_;
  Action action_;
};

/// The whole of a `main`: lets `define` describe the command, reads the arguments, runs the action, and turns what it
/// throws into a message and exit code 2.
int run_main(int argc, char** argv, std::string name, std::string summary, const std::function<void(Command&)>& define);

}  // namespace h3m::cli
