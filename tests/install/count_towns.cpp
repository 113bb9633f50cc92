#include <fmt/format.h>

#include <h3m/analysis/map_view.hpp>
#include <h3m/source/load.hpp>

int main(int argc, char** argv) try {
  const h3m::LoadedMap loaded = h3m::load_map(argc > 1 ? argv[1] : "-");
  const h3m::MapView view(loaded.map, loaded.text);
  fmt::print("{} has {} towns\n", view.text(view.header().name), view.towns().size());
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 2;
}
