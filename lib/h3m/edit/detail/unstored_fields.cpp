#include <map>

#include "h3m/edit/detail/narrowing.hpp"
#include "h3m/format/detail/field_path.hpp"
#include "h3m/names/detail/field_words.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

/// The values in a record that mean something, joined under the name of the outermost field that they are in.
class FieldValues final : public PathVisitor {
 public:
  std::map<std::string_view, std::string> values;

  void number(const Field& at, const std::int64_t& value, Range) override { add(at, std::to_string(value)); }
  void flag(const Field& at, const Flag& flag) override { add(at, flag ? "1" : "0"); }
  void presence(const Field& at, const Flag& present) override { flag(at, present); }
  void id(const Field& at, Vocabulary, const std::int32_t& id, Range range) override { number(at, id, range); }
  void text(const Field& at, const Text& text) override { add(at, text); }
  void position(const Field& at, const Position& tile) override { add(at, to_string(tile)); }
  void set(const Field& at, std::optional<Vocabulary>, const BitSet& set, std::size_t) override {
    add(at, as_chars(set.bytes()));
  }
  bool enter_list(const Field& at, const std::size_t& length, const ListShape& shape) override {
    // The header's lists of heroes only repeat the objects.
    return meaning_of(at).role != FieldRole::listed_heroes && PathVisitor::enter_list(at, length, shape);
  }

 private:
  void add(const Field& at, std::string_view value) {
    if (at.use == Use::storage || at.use == Use::identifier || at.use == Use::cosmetic) return;
    values[path.size() == 0 ? at.name : path[0].field.name].append(value).push_back('\0');
  }
};

/// The names of the fields that differ, in words; empty if none does.
template <class Record>
std::string differing_fields(const Record& wanted, const Record& stored, Edition edition) {
  if (wanted == stored) return {};
  FieldValues one;
  FieldValues other;
  visit_fields(wanted, edition, one);
  visit_fields(stored, edition, other);
  std::vector<std::string> names;
  for (const auto& [name, value] : one.values) {
    if (other.values[name] != value) names.push_back(field_in_words(name));
  }
  return listed(names);
}

/// Gives a header that was read back the list lengths of the source, and what the source says of ids beyond the target.
Header comparable_header(Header stored, const Header& wanted, Edition target) {
  stored.hero_settings.resize(wanted.hero_settings.size());
  stored.hota.hero_levels.resize(wanted.hota.hero_levels.size());
  // These are no rules of the map: they only say which HotA it needs.
  stored.hota.exact_release_only = wanted.hota.exact_release_only;
  if (!target.since_sod())
    stored.banned_spells.set(57, wanted.banned_spells.test(57));  // Only a SoD artifact gives it.
  return stored;
}

}  // namespace

void report_unstored_fields(Narrowing& work, const Map& stored) {
  const Edition source = work.map.edition;
  const auto loss = [&](const std::string& fields) { return fields + ": " + work.absent() + "; dropped"; };
  const Header header = comparable_header(stored.header, work.map.header, work.target);
  if (const std::string fields = differing_fields(work.map.header, header, source); !fields.empty())
    work.lose("The map's settings", loss(fields));

  for (std::size_t index = 0; index < work.map.events.size(); ++index) {
    const std::string fields = differing_fields(work.map.events[index], stored.events[index], source);
    if (!fields.empty())
      work.lose("Timed event " + work.original.text(work.map.events[index].name), loss(fields), ObjectClass::event);
  }

  auto kept = stored.objects.begin();
  for (std::size_t index = 0; index < work.removed.size(); ++index) {
    if (work.removed[index]) continue;
    const Body& wanted = work.map.objects[index].body;
    Body body = (kept++)->body;
    if (body.kind() != wanted.kind()) body = Body::of_kind(wanted.kind());
    if (auto* town = body.get<Town>()) town->special_buildings.resize(wanted.get<Town>()->special_buildings.size());
    if (const std::string fields = differing_fields(wanted, body, source); !fields.empty())
      work.lose(index, loss(fields));
  }
}

}  // namespace h3m::detail
