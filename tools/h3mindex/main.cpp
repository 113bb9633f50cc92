#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {
namespace {

void add_all(cli::Command& command) {
  command.describe("The index is an ordinary SQLite file, which the sqlite3 shell and DB Browser open too.");
  add_update(command);
  add_query(command);
  add_search(command);
  add_dupes(command);
  add_similar(command);
  add_site(command);
  add_schema(command);
  add_forget(command);
  command.example("h3mindex update Maps", "Index a folder into maps.db");
  command.example("h3mindex query \"SELECT path, name FROM maps WHERE players = 2 AND water = 0\"", "Ask it in SQL");
  command.example("h3mindex search red dragon", "Find words in the text of all maps");
  command.example("h3mindex dupes", "List copies, translations and revisions");
  command.example("h3mindex site -o catalogue", "Write a catalogue for players");
}

}  // namespace
}  // namespace h3m::index::verbs

int main(int argc, char** argv) {
  h3m::index::skip_memory_statistics();
  return h3m::cli::run_main(argc, argv, "h3mindex", "Keep a collection of maps in SQLite and answer questions about it",
                            h3m::index::verbs::add_all);
}
