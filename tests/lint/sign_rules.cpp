#include "lint/sign_rules.hpp"

#include "h3m/format/map_file.hpp"

namespace h3m::test {

lint::RuleSet sign_rules() {
  const auto repeat_signs = [](const MapView& map, lint::Report& report) {
    for (const Object& object : map.of(ObjectClass::sign)) {
      const std::string message = map.text(object.body.get<Sign>()->message);
      report.at(object, "{}", message);
      if (message.size() > 20) report.detail("{}", message);
    }
  };
  const auto show_setup = [](const MapView& map, lint::Report& report) {
    report.add("{} {}{}", to_string(report.target()), label(map.decoder().encoding()),
               report.in_campaign() ? " campaign" : "");
  };
  lint::RuleSet rules;
  rules.add({.id = "sign-warning", .family = "signs", .summary = "A sign.", .check = repeat_signs});
  rules.add({.id = "sign-note", .family = "signs", .severity = Severity::note, .check = repeat_signs});
  rules.add({.id = "sign-extra", .family = "signs", .on_by_default = false, .check = repeat_signs});
  rules.add({.id = "setup-shown", .family = "setup", .severity = Severity::note, .check = show_setup});
  return rules;
}

Map map_with_signs(const std::vector<std::string>& messages) {
  MapBuilder builder = two_player_map();
  int x = 8;
  for (const std::string& message : messages) builder.with(sign(message), {x += 2, 5});
  return builder;
}

InputFile file_of(const Map& map, const std::string& path) {
  return {.path = path, .content = Content(write_map(map))};
}

std::string error_of(const std::function<void()>& function) {
  try {
    function();
  } catch (const Error& error) {
    return error.what();
  }
  return {};
}

}  // namespace h3m::test
