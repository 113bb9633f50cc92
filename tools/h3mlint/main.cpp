#include "h3mlint/actions.hpp"

int main(int argc, char** argv) {
  using namespace h3m::lint_command;
  return h3m::cli::run_main(argc, argv, "h3mlint", "Find what is wrong with Heroes III maps",
                            [](h3m::cli::Command& command) {
                              auto& arguments = command.keep<Arguments>();
                              define_arguments(command, arguments);
                              command.action([&arguments](h3m::cli::Context& context) {
                                check_combination(arguments);
                                const Job job(arguments, context);
                                if (arguments.asks_about_rules()) return describe_rules(job, context);
                                if (arguments.write_baseline) return write_baseline(job, context);
                                return arguments.dry_run ? preview_fixes(job, context) : report_findings(job, context);
                              });
                            });
}
