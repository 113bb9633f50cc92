#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "h3m/format/fields.hpp"
#include "h3m/index/detail/rows/extraction.hpp"

namespace h3m::index::detail {
namespace {

/// What to call an element of a list that holds texts. Other lists do not name a place.
std::string_view element_noun(std::string_view list) {
  if (list == "rumors") return "rumor";
  if (list == "events") return "town event";
  if (list == "scenarios") return "region";
  if (list == "scripts") return "script";
  if (list == "campaign_variables") return "campaign variable";
  if (list == "custom_heroes") return "custom hero";
  return "";
}

/// Adds a row for each text in the records that it visits.
class TextRows final : public FieldVisitor {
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
    const bool in_cut_scene = at.name == "text" && !path_.empty() && place.starts_with("region");
    const std::string_view field = in_cut_scene || at.name.empty() ? innermost_name() : at.name;
    const std::string_view kind = is_code ? "code" : at.use == Use::prose ? "prose" : "label";
    rows_.add_numbered(Table::texts,
                       {object_, rows_.name(place), number, rows_.name(field), rows_.name(kind), decode_(text)});
  }

  bool enter_record(const Field& at, bool) override { return enter(at, std::nullopt); }
  bool enter_list(const Field& at, const std::size_t&, const ListShape& shape) override {
    return enter(at, shape.keys);
  }
  void leave_record() override { path_.pop_back(); }
  void leave_list() override { path_.pop_back(); }

 private:
  struct Step {
    Field field;
    std::optional<Vocabulary> keys;
  };

  bool enter(const Field& at, std::optional<Vocabulary> keys) {
    if (at.use == Use::storage) return false;
    path_.push_back({at, keys});
    return true;
  }

  [[nodiscard]] std::string_view innermost_name() const {
    const auto named =
        std::find_if(path_.rbegin(), path_.rend(), [](const auto& step) { return !step.field.name.empty(); });
    return named != path_.rend() ? named->field.name : "text";
  }

  [[nodiscard]] std::pair<std::string, Cell> where() const {
    if (path_.size() < 2) return {std::string(place_), place_number_};
    const auto& [list, keys] = path_[0];
    const Field& element = path_[1].field;
    if (keys) {
      const std::string name = name_of(*keys, static_cast<std::int32_t>(element.index), edition_);
      return {fmt::format("{} {}", noun_for(*keys), name), Cell()};
    }
    const std::string_view noun = element_noun(list.name);
    if (noun.empty()) return {std::string(place_), place_number_};
    return {std::string(noun), element.name.empty() ? Cell(element.index + 1) : Cell()};
  }

  Rows& rows_;
  Edition edition_;
  Decode decode_;
  Cell object_;
  std::string_view place_;
  Cell place_number_;
  std::vector<Step> path_;
};

}  // namespace

void add_text_rows(Extraction& map) {
  const Edition edition = map.view.edition();
  TextRows texts(map.rows, edition, [&](std::string_view bytes) { return map.string(bytes); });
  texts.start({}, "header");
  visit_fields(map.view.header(), edition, texts);
  for (const Object& object : map.view.map().objects) {
    if (!object.body) continue;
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
