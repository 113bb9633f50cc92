#include <fmt/format.h>

#include <functional>

#include "h3m/format/detail/backends/idle_backend.hpp"
#include "h3m/format/detail/field_path.hpp"
#include "h3m/format/detail/records/describe_map.hpp"
#include "h3m/index/detail/rows/extraction.hpp"

namespace h3m::index::detail {
namespace {

using h3m::detail::FieldRole;

/// What to call an element of a list that holds texts. Other lists do not name a place.
std::string_view element_noun(FieldRole list) {
  switch (list) {
    case FieldRole::rumors: return "rumor";
    case FieldRole::events: return "town event";
    case FieldRole::scenarios: return "region";
    case FieldRole::scripts: return "script";
    case FieldRole::campaign_variables: return "campaign variable";
    case FieldRole::custom_heroes: return "custom hero";
    default: return "";
  }
}

struct TextFinder : h3m::detail::IdleBackend {
  bool found = false;

  void text(Field, const Text& text) { found = found || !text.empty(); }
};

/// Most bodies have none, and this is much faster than a visit.
bool has_text(const Body& body, Edition edition) {
  TextFinder finder;
  h3m::detail::Io io(finder, edition);
  describe(io, const_cast<Body&>(body));
  return finder.found;
}

/// Adds a row for each text in the records that it visits.
class TextRows final : public h3m::detail::PathVisitor {
 public:
  using Decode = std::function<Cell(std::string_view)>;

  TextRows(Rows& rows, Edition edition, Decode decode) : rows_(rows), edition_(edition), decode_(std::move(decode)) {}

  /// Where the texts of the next record are, unless a list inside it says better.
  void start(Cell object, std::string_view place, Cell number = {}) {
    object_ = object;
    place_ = place;
    place_number_ = number;
  }

  void text(const Field& at, const Text& text) override {
    const bool is_code = at.use == Use::code && is_erm_script(text);
    if (text.empty() || (at.use != Use::prose && at.use != Use::label && !is_code)) return;
    const auto [place, number] = where();
    const bool in_cut_scene = path.size() > 0 && path.role(path.size() - 1) == FieldRole::cut_scene;
    const std::string_view field = in_cut_scene ? path.named_field(path.size() - 1).name : at.name;
    const std::string_view kind = is_code ? "code" : at.use == Use::prose ? "prose" : "label";
    rows_.add_numbered(Table::texts, {{"object", object_},
                                      {"place", rows_.name(place)},
                                      {"place_number", number},
                                      {"field", rows_.name(field)},
                                      {"kind", rows_.name(kind)},
                                      {"string", decode_(text)}});
  }

 private:
  [[nodiscard]] std::pair<std::string, Cell> where() const {
    if (path.size() < 2) return {std::string(place_), place_number_};
    if (path[0].keys) return {fmt::format("{} {}", noun_for(*path[0].keys), path.key(1, edition_)), Cell()};
    const std::string_view noun = element_noun(path.role(0));
    if (noun.empty()) return {std::string(place_), place_number_};
    return {std::string(noun), path[1].is_element() ? Cell(path[1].field.index + 1) : Cell()};
  }

  Rows& rows_;
  Edition edition_;
  Decode decode_;
  Cell object_;
  std::string_view place_;
  Cell place_number_;
};

}  // namespace

void add_text_rows(MapRowBuilder& map) {
  const Edition edition = map.view.edition();
  TextRows texts(map.rows, edition, [&](std::string_view bytes) { return map.string(bytes); });
  texts.start({}, "header");
  visit_fields(map.view.header(), edition, texts);
  for (const Object& object : map.view.map().objects) {
    if (!object.body || !has_text(object.body, edition)) continue;
    texts.start(map.id(&object), "");
    visit_fields(object.body, edition, texts);
  }
  for (std::size_t number = 0; const TimedEvent& event : map.view.map().events) {
    texts.start({}, "timed event", ++number);
    visit_fields(event, edition, texts);
  }
}

void add_text_rows(Rows& rows, const CampaignHeader& header, const TextDecoder& decoder) {
  TextRows texts(rows, header.edition(), [&](std::string_view bytes) { return rows.string(decoder(bytes)); });
  texts.start({}, "header");
  visit_fields(header, texts);
}

}  // namespace h3m::index::detail
