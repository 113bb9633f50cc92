#pragma once

#include <fmt/format.h>

#include <string>
#include <vector>

#include "h3m/format/map_file.hpp"
#include "lint/sign_rules.hpp"
#include "support/process.hpp"

namespace h3m::test {

/// Runs h3mlint in a folder whose configuration has SQL rules in place of the built-in ones. In the family "signs",
/// "bad-sign" warns of each sign that says "Bad", and "odd-sign" gives a note on each that says "Odd".
class SignCommand : public testing::Test {
 protected:
  SignCommand() {
    add_rule("bad-sign", "warning", "SELECT object_id FROM texts WHERE text = 'Bad'");
    add_rule("odd-sign", "note", "SELECT object_id FROM texts WHERE text = 'Odd'");
    configure("");
  }

  void add_rule(const std::string& id, const std::string& severity, const std::string& query) {
    scratch.write("checks/" + id + ".sql",
                  fmt::format("-- id: {0}\n-- family: signs\n-- severity: {1}\n-- summary: Found by {0}.\n{2}", id,
                              severity, query));
  }

  /// The text goes on in the table [rules], from line 5.
  void configure(const std::string& text) {
    scratch.write(".h3mlint.toml", "rule-folders = ['checks']\n[rules]\nall = 'off'\nsigns = 'on'\n" + text);
  }

  void put(const std::string& name, const std::vector<std::string>& signs) {
    scratch.write(name, write_map(map_with_signs(signs)));
  }

  Outcome h3mlint(const std::string& arguments) { return scratch.run({"sh", "-c", "h3mlint " + arguments}); }

  Scratch scratch;
};

}  // namespace h3m::test
