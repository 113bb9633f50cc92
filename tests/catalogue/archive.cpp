#include "catalogue/archive.hpp"

#include <gtest/gtest.h>

#include <random>
#include <utility>

#include "h3m/format/map_file.hpp"

namespace h3m::test {

void Archive::add(const std::string& name, const Map& map) const { write("secret-shelf/" + name, write_map(map)); }

void Archive::add_file(const std::string& name, const std::string& content) const {
  write("secret-shelf/" + name, content);
}

void Archive::update() const {
  const Outcome outcome = run({"h3mindex", "update", shelf().string()});
  EXPECT_LT(outcome.status, 2) << outcome.err;
}

Outcome Archive::site(std::vector<std::string> options) const {
  options.insert(options.begin(), {"h3mindex", "site", "-o", "site"});
  return run(options);
}

std::string Archive::publish(std::vector<std::string> options) const {
  update();
  const Outcome outcome = site(std::move(options));
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return outcome.err;
}

std::map<std::string, std::string> Archive::files() const {
  std::map<std::string, std::string> all;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path() / "site")) {
    if (entry.is_regular_file())
      all[entry.path().lexically_relative(path() / "site").generic_string()] = file_content(entry.path());
  }
  return all;
}

std::vector<std::string> Archive::pages_of(const std::string& title) const {
  std::vector<std::string> pages;
  for (const auto& [name, content] : files()) {
    if (name.starts_with("map/") && content.find("<title translate=\"no\">" + title + " · ") != std::string::npos)
      pages.push_back(name);
  }
  return pages;
}

std::string Archive::page_of(const std::string& title) const {
  const std::vector<std::string> pages = pages_of(title);
  EXPECT_EQ(pages.size(), 1U) << title;
  return pages.empty() ? "" : pages.front();
}

MapBuilder titled_map(const std::string& title, unsigned seed) {
  MapBuilder builder = two_player_map();
  std::mt19937 random(seed);
  for (int y = 1; y < 21; ++y) builder.with(piece(ObjectClass::treasure_chest), {static_cast<int>(random() % 36), y});
  return builder.edit([&](Map& map) { map.header.name = title; });
}

}  // namespace h3m::test
