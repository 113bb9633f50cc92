#include <algorithm>

#include "h3m/format/detail/backends/visiting.hpp"
#include "h3m/format/detail/json_notation.hpp"
#include "h3m/format/detail/records/describe_packing.hpp"
#include "h3m/format/gzip.hpp"
#include "h3m/format/json.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/detail/json_writer.hpp"

namespace h3m {
namespace {

using Layout = JsonWriter::Layout;

bool all_zero(ByteView bytes) {
  return std::all_of(bytes.begin(), bytes.end(), [](std::uint8_t byte) { return byte == 0; });
}

/// A string if the bytes are valid in their encoding; else a list of the valid stretches and the bytes between them.
void write_exact_text(JsonWriter& json, std::string_view bytes, Encoding encoding) {
  if (const auto whole = decode_exactly(bytes, encoding)) {
    json.value(*whole);
    return;
  }
  json.begin_array(Layout::one_line);
  std::string stretch;
  while (!bytes.empty()) {
    std::optional<std::string> character;
    std::size_t size = 0;
    while (!character && size < std::min<std::size_t>(4, bytes.size()))
      character = decode_exactly(bytes.substr(0, ++size), encoding);
    if (character) {
      stretch += *character;
    } else {
      if (!stretch.empty()) json.value(std::exchange(stretch, {}));
      json.value(static_cast<std::uint8_t>(bytes.front()));
    }
    bytes.remove_prefix(character ? size : 1);
  }
  if (!stretch.empty()) json.value(stretch);
  json.end_array();
}

/// Writes the fields that it is shown as members of the object that is open.
class JsonDumper final : public FieldVisitor {
 public:
  /// With a map, its objects and templates get comments that say what they are.
  JsonDumper(JsonWriter& json, const TextDecoder& decoder, const Map* map = nullptr)
      : json_(json), decoder_(decoder), map_(map) {}

  void edition(Edition edition) override { edition_ = edition; }

  void number(const Field& at, const std::int64_t& value, Range) override {
    single(at, [&] { json_.value(value); });
  }

  void flag(const Field& at, const Flag& flag) override {
    single(at, [&] { flag.byte > 1 ? json_.value(flag.byte) : json_.value(flag.byte == 1); });
  }

  void id(const Field& at, Vocabulary vocabulary, const std::int32_t& id, Range) override {
    single(at, [&] { write_id(vocabulary, id); });
  }

  void set(const Field& at, std::optional<Vocabulary> vocabulary, const BitSet& set, std::size_t) override {
    single(at, [&] {
      json_.begin_array(Layout::one_line);
      for (std::size_t bit = 0, end = set.extent(); bit < end; ++bit) {
        if (set.test(bit)) write_id(vocabulary, static_cast<std::int32_t>(bit));
      }
      json_.end_array();
    });
  }

  void text(const Field& at, const Text& text) override {
    const Encoding own = decoder_.encoding_of(text);
    single(at, [&] {
      if (own == decoder_.encoding()) return write_exact_text(json_, text, own);
      json_.begin_object(Layout::one_line).field("encoding", label(own)).key("text");
      write_exact_text(json_, text, own);
      json_.end_object();
    });
  }

  void position(const Field& at, const Position& tile) override {
    single(at, [&] { json_.value(tile); });
  }

  void bytes(const Field& at, ByteView run) override {
    if (at.use != Use::storage || !all_zero(run)) single(at, [&] { json_.value(detail::to_hex(run)); });
  }

  void blob(const Field& at, const Bytes& run) override {
    single(at, [&] {
      if (run.empty() || !all_zero(run)) {
        json_.value(detail::to_hex(run));
      } else {
        json_.begin_object(Layout::one_line).field("zeros", run.size()).end_object();
      }
    });
  }

  void tiles(const Field& at, const std::vector<Tile>& tiles, std::size_t size, std::size_t levels) override {
    single(at, [&] {
      json_.begin_array();
      for (std::size_t level = 0; level < levels; ++level) {
        json_.begin_array();
        for (std::size_t y = 0; y < size; ++y)
          json_.value(detail::tiles_to_text(std::span(tiles).subspan((level * size + y) * size, size)));
        json_.end_array();
      }
      json_.end_array();
    });
  }

  void presence(const Field& at, const Flag& present) override {
    if (!present && !levels_.back().keys) single(at, [&] { json_.null(); });
    if (present.byte <= 1) return;
    write_key(at);
    json_.begin_object().field("present", present.byte).key("value");
    levels_.back().wrapped = true;
  }

  bool enter_record(const Field& at, bool brief) override {
    write_key(at);
    json_.begin_object(brief ? Layout::one_line : Layout::block);
    write_comment(at);
    levels_.push_back({at.name});
    return true;
  }

  void leave_record() override {
    json_.end_object();
    levels_.pop_back();
    end_value();
  }

  bool enter_list(const Field& at, const std::size_t&, const ListShape& shape) override {
    write_key(at);
    const Layout layout = shape.brief ? Layout::one_line : Layout::block;
    shape.keys ? json_.begin_object(layout) : json_.begin_array(layout);
    levels_.push_back({at.name, shape.keys});
    return true;
  }

  void leave_list() override {
    levels_.back().keys ? json_.end_object() : json_.end_array();
    levels_.pop_back();
    end_value();
  }

 private:
  struct Level {
    std::string_view name;
    std::optional<Vocabulary> keys;
    bool wrapped = false;  ///< The member being written is inside {"present": ..., "value": ...}.
  };

  template <class Write>
  void single(const Field& at, Write write) {
    write_key(at);
    write();
    end_value();
  }

  /// Empty unless the name leads back to this very id.
  [[nodiscard]] std::string_view unique_name(std::optional<Vocabulary> vocabulary, std::int32_t id) const {
    const std::string_view name = vocabulary ? known_name(*vocabulary, id, edition_) : "";
    return !name.empty() && find_id(*vocabulary, name, edition_) == id ? name : "";
  }

  void write_id(std::optional<Vocabulary> vocabulary, std::int32_t id) {
    const std::string_view name = unique_name(vocabulary, id);
    name.empty() ? json_.value(id) : json_.value(name);
  }

  void write_key(const Field& at) {
    const Level& level = levels_.back();
    if (level.wrapped) return;
    if (!at.name.empty()) json_.key(at.name);
    if (!level.keys) return;
    const std::string_view name = unique_name(level.keys, static_cast<std::int32_t>(at.index));
    json_.key(name.empty() ? std::to_string(at.index) : std::string(name));
  }

  void end_value() {
    if (std::exchange(levels_.back().wrapped, false)) json_.end_object();
  }

  void write_comment(const Field& at) {
    if (map_ == nullptr || levels_.size() != 2) return;
    if (levels_.back().name == "templates") {
      json_.field("comment", std::to_string(at.index) + ": " + name_of(map_->templates[at.index], edition_));
    } else if (levels_.back().name == "objects" && map_->objects[at.index].template_index < map_->templates.size()) {
      json_.field("comment", name_of(map_->template_of(map_->objects[at.index]), edition_));
    }
  }

  JsonWriter& json_;
  const TextDecoder& decoder_;
  const Map* map_;
  Edition edition_;
  std::vector<Level> levels_{1};
};

void dump_map(JsonWriter& json, const Map& map, const TextDecoder& text) {
  json.field("encoding", label(text.encoding()));
  JsonDumper dumper(json, text, &map);
  visit_fields(map, dumper);
  Container container = map.container;
  derive_zlib_settings(container);
  detail::Visiting backend(dumper);
  detail::Io io(backend);
  describe_container(io, "container", container);
}

JsonWriter start_dump(std::string_view type) {
  JsonWriter json(JsonWriter::Style::indented);
  json.begin_object().field("dump_version", dump_version).field("type", type);
  return json;
}

}  // namespace

std::string to_json(const Map& map, const TextDecoder& text) {
  JsonWriter json = start_dump("map");
  dump_map(json, map, text);
  return json.end_object().take();
}

std::string to_json(const Campaign& campaign, const TextDecoder& header_text, std::span<const TextDecoder> map_texts) {
  JsonWriter json = start_dump("campaign");
  json.field("encoding", label(header_text.encoding()));
  JsonDumper dumper(json, header_text);
  visit_fields(campaign.header, dumper);

  json.key("maps").begin_array();
  for (std::size_t index = 0; index < campaign.maps.size(); ++index) {
    dump_map(json.begin_object(), campaign.maps[index], index < map_texts.size() ? map_texts[index] : header_text);
    json.end_object();
  }
  json.end_array();

  detail::CampaignPacking packing{campaign.header_container, {}, campaign.stray, campaign.wrapper};
  for (const Scenario& scenario : campaign.header.scenarios) packing.section_sizes.push_back(scenario.section_size);
  derive_zlib_settings(packing.header_container);
  derive_zlib_settings(packing.wrapper);
  detail::Visiting backend(dumper);
  detail::Io(backend).field("packing", packing);
  return json.end_object().take();
}

}  // namespace h3m
