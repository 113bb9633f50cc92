#include "support/random_map.hpp"

#include <algorithm>
#include <random>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/names/names.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

/// Fills whatever it is shown, but keeps to the values after which the rest can still be read.
class Randomiser final : public FieldEditor {
 public:
  explicit Randomiser(std::uint32_t seed) : random_(seed) {}

  std::int64_t between(std::int64_t lowest, std::int64_t highest) {
    return lowest + static_cast<std::int64_t>(random_() % (highest - lowest + 1));
  }

  void number(const Field& at, std::int64_t& value, Range range) override {
    if (at.name == "sub_version" || at.name == "background" || at.name == "region_count") return;
    if (at.name == "size") {
      value = between(1, 6);
    } else if (at.name == "more") {
      value = open_.back().index + 1 < open_[open_.size() - 2].length ? between(1, 3) : 0;
    } else if (at.use == Use::storage && at.name.ends_with("_count")) {
      value = between(0, 40);
    } else {
      value = between(0, 3) == 0 ? between(std::max<std::int64_t>(range.lowest, -1), 1)
                                 : between(range.lowest, range.highest);
    }
  }

  void flag(const Field& at, Flag& flag) override {
    if (at.name != "stock_background")
      flag.byte = static_cast<std::uint8_t>(between(0, 7) == 0 ? between(2, 255) : between(0, 1));
  }

  void presence(const Field& at, Flag& present) override {
    flag(at, present);
    if (at.name == "scripts") present = true;
    if (is_deep() || (at.name.empty() && at.index > 2 && between(0, 40) != 0)) present = false;
  }

  void id(const Field&, Vocabulary vocabulary, std::int32_t& id, Range range) override {
    using enum Vocabulary;
    if (vocabulary == format || vocabulary == campaign_format) return;
    const bool nests = vocabulary == action_type || vocabulary == test_type || vocabulary == expression_type;
    if (nests && is_deep()) return;  // The defaults hold nothing more.
    const bool decides_layout = nests || vocabulary == extended_quest || vocabulary == question_style ||
                                vocabulary == start_option || vocabulary == bonus_type;
    const std::vector<std::string_view> names = all_names(vocabulary, editions::sod);
    const std::int32_t known = *find_id(vocabulary, names[between(0, std::ssize(names) - 1)], editions::sod);
    const bool fits = known >= range.lowest && known <= range.highest;
    id = decides_layout || (fits && between(0, 9) != 0)
             ? known
             : static_cast<std::int32_t>(between(range.lowest, range.highest));
    if (vocabulary == artifact && between(0, 5) == 0)
      id = static_cast<std::int32_t>(between(0, 1) == 0 ? ArtifactId::none : ArtifactId::spell_scroll);
  }

  void set(const Field&, std::optional<Vocabulary>, BitSet& set, std::size_t capacity) override {
    set = {};
    for (std::size_t bit = 0; bit < capacity; ++bit) set.set(bit, between(0, 3) == 0);
  }

  void text(const Field&, Text& text) override {
    const bool plain = between(0, 1) == 0;
    text.resize(between(0, 12));
    for (char& letter : text) letter = static_cast<char>(plain ? between('a', 'z') : between(0, 255));
  }

  void position(const Field&, Position& at) override {
    at = {static_cast<int>(between(0, 255)), static_cast<int>(between(0, 255)), static_cast<int>(between(0, 2))};
  }

  void bytes(const Field&, std::span<std::uint8_t> run) override {
    const bool zero = between(0, 2) == 0;
    for (std::uint8_t& byte : run) byte = static_cast<std::uint8_t>(zero ? 0 : between(0, 255));
  }

  void blob(const Field& at, Bytes& run) override {
    run.resize(between(0, 130));
    bytes(at, run);
  }

  void tiles(const Field& at, std::vector<Tile>& tiles, std::size_t, std::size_t) override {
    for (Tile& tile : tiles) bytes(at, {reinterpret_cast<std::uint8_t*>(&tile), sizeof tile});
  }

  bool enter_record(const Field& at, bool) override {
    open_.push_back({at.index});
    return true;
  }

  bool enter_list(const Field& at, std::size_t& length, const ListShape& shape) override {
    if (at.name == "objects") return false;
    length = std::clamp(is_deep() ? 0 : between(0, 3), shape.length.lowest, shape.length.highest);
    open_.push_back({at.index, length});
    return true;
  }

  void leave_record() override { open_.pop_back(); }
  void leave_list() override { open_.pop_back(); }

 private:
  struct Open {
    std::size_t index = 0;
    std::size_t length = 0;
  };

  [[nodiscard]] bool is_deep() const { return open_.size() > 12; }

  std::mt19937_64 random_;
  std::vector<Open> open_;
};

/// One object for each kind of body that the edition has, and one without.
void add_every_body(Map& map, Randomiser& randomiser) {
  std::vector<bool> seen(256);
  for (std::int32_t type = 0; type < 232; ++type) {
    for (const std::int32_t subclass : {0, subclasses::trapper_lodge}) {
      ObjectTemplate kind{.object_class = ObjectClass{type}, .subclass = subclass};
      const BodyKind body = body_kind_for(kind, map.edition);
      if (seen[body]) continue;
      seen[body] = true;
      edit_fields(kind, map.edition, randomiser);
      kind.object_class = ObjectClass{type};
      kind.subclass = subclass;
      Object object{.template_index = static_cast<std::uint32_t>(map.templates.size()), .body = Body::of_kind(body)};
      randomiser.position("anchor", object.anchor);
      randomiser.bytes("reserved", object.reserved);
      edit_fields(object.body, map.edition, randomiser);
      map.templates.push_back(kind);
      map.objects.push_back(object);
    }
  }
}

}  // namespace

Map random_map(Edition edition, std::uint32_t seed) {
  Randomiser randomiser(seed);
  Map map;
  map.edition = edition;
  edit_fields(map, randomiser);
  add_every_body(map, randomiser);
  return map;
}

Campaign random_campaign(CampaignFormat format, std::uint32_t sub_version, std::uint32_t seed) {
  Randomiser randomiser(seed);
  Campaign campaign;
  CampaignHeader& header = campaign.header;
  header.format = format;
  header.sub_version = sub_version;
  header.background = static_cast<std::uint8_t>(randomiser.between(1, 24));
  header.scenarios.resize(region_count(header.background));
  edit_fields(header, randomiser);
  header.tail.clear();
  const std::vector<Edition> editions = all_editions();
  for (Scenario& scenario : header.scenarios) {
    if (campaign.maps.size() == 2) scenario.stored_size = 0;
    if (scenario.has_map())
      campaign.maps.push_back(random_map(editions[randomiser.between(0, std::ssize(editions) - 1)], seed + 1));
  }
  return campaign;
}

}  // namespace h3m::test
