#include <map>

#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::lint::rules {
namespace {

/// Without dots, and with Latin-1 and Cyrillic letters in lower case.
std::string folded_file_name(std::string_view name) {
  std::string folded;
  while (!name.empty()) {
    const Utf8Character character = first_character(name);
    name.remove_prefix(character.size);
    const char32_t code = character.code;
    const bool is_capital =
        (code >= U'A' && code <= U'Z') || (code >= U'À' && code <= U'Þ') || (code >= U'А' && code <= U'Я');
    if (code != U'.') append_utf8(folded, is_capital ? code + (U'a' - U'A') : code);
  }
  return folded;
}

}  // namespace

extern const Rule file_name_unportable{
    .id = "file-name-unportable",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "Two maps have almost the same file name, or a name may not work on another computer.",
    .explanation =
        "It is a warning if two names in one folder differ only in letter case or dots: on Windows one file replaces "
        "the other, and in VCMI they share one translation. Letters outside ASCII and characters such as ? or & are a "
        "note.",
    .advice = "Rename the file.",
    .check_collection = [](std::span<const std::string> paths, Report& report) {
      std::map<std::string, const std::string*> first_by_key;
      for (const std::string& path : paths) {
        const std::size_t name_start = path.rfind('/') + 1;
        const std::string_view name = std::string_view(path).substr(name_start);
        const std::string& first =
            *first_by_key.emplace(path.substr(0, name_start) + folded_file_name(name), &path).first->second;
        if (first != path) {
          report
              .on(path,
                  "The file name differs from \"{}\" only in letter case or dots, so one map may replace the other or "
                  "get its translation",
                  first.substr(name_start))
              .severity(Severity::warning);
        } else if (!is_ascii(name)) {
          report.on(path,
                    "The file name has characters outside ASCII, so the game may not find it on a system with another "
                    "language");
        } else if (const std::size_t special = name.find_first_of("\"$&*:;<>?\\`|");
                   special != std::string_view::npos) {
          report.on(path, "The file name contains \"{}\", which has a special meaning in Windows or in a shell",
                    name[special]);
        }
      }
    }};

}  // namespace h3m::lint::rules
