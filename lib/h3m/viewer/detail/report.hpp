#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/model/values.hpp"

/// What a page shows. page/data.d.ts has the same types, and says what each member means. All strings are UTF-8 and
/// may hold any text from a map, except the views, which are words of this program.
namespace h3m::viewer {

struct MapData;

struct Span {
  std::string_view role;
  std::string text;
};

using Line = std::vector<Span>;

struct Related {
  std::string_view role;
  Position position;
  std::string label;
};

/// A finding or a change.
struct Item {
  std::string_view mark;
  std::string_view kind;
  std::string topic;
  Line line;
  std::vector<Line> details;
  bool details_are_code = false;
  bool is_automatic = false;
  std::vector<Item> members;
  std::size_t count = 1;
  std::vector<Position> places;
  bool places_are_old = false;
  bool is_region = false;
  std::optional<Position> from;
  std::vector<Related> related;
  std::vector<int> area;
  std::string suppression;
};

/// A map, or another file that has items.
struct Entry {
  std::string path;
  std::string name;
  std::string edition;
  int size = 0;
  std::string thumbnail;
  std::string error;
  std::vector<std::string> summary;
  std::vector<std::shared_ptr<const MapData>> maps;
  Position shift;
  std::vector<Item> items;
};

struct Topic {
  std::string name;
  std::string summary;
  std::string explanation;
  std::string advice;
};

struct Report {
  std::string_view subject;
  std::string title;
  std::string summary;
  std::vector<std::string_view> kinds;
  std::vector<Topic> topics;
  std::vector<Entry> entries;
};

}  // namespace h3m::viewer
