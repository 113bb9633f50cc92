#include "cli/command.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

void add_all(cli::Command& command) {
  command.describe(
      "Linting, comparing and indexing have commands of their own: h3mlint, h3mdiff, h3mroundtrip and h3mindex.");

  // Reading and writing
  add_info(command);
  add_dump(command);
  add_build(command);
  add_convert(command);

  // Pictures, translation and archives
  add_minimap(command);
  add_draw(command);
  add_strings(command);
  add_list(command);
  add_extract(command);
  add_pack(command);

  // Analysis
  add_reach(command);
  add_balance(command);

  // Version control
  add_text(command);
  add_merge(command);
  add_git_setup(command);
}

}  // namespace
}  // namespace h3m::verbs

int main(int argc, char** argv) {
  return h3m::cli::run_main(argc, argv, "h3m", "Look into, convert and edit Heroes III maps and campaigns",
                            h3m::verbs::add_all);
}
