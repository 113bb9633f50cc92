#include "h3m/strings/verbs.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {

void add_strings(cli::Command& parent) {
  cli::Command& verb = parent.verb("strings", "Translate maps and campaigns through gettext PO or VCMI's JSON files");
  add_strings_export(verb);
  add_strings_import(verb);
  add_strings_check(verb);
  verb.example("h3m strings export isles.h3m -o pl.po", "Take the text out, for Poedit or Weblate");
  verb.example("h3m strings import isles.h3m pl.po -o isles-pl.h3m", "Put the translation in");
  verb.example("h3m strings check maps/ --with pl.json", "Find what is missing or wrong");
}

}  // namespace h3m::verbs
