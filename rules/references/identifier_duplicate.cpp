#include <map>
#include <set>

#include "h3m/analysis/detail/identifiers.hpp"
#include "h3m/analysis/detail/map_parts.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// What refers to each identifier.
class IdentifierLinks : public MapPartVisitor {
 public:
  explicit IdentifierLinks(const MapView& map) {
    walk(map);
    for (const Object& object : map.features()) {
      if (const Identifier* identifier = identifier_field(object)) taken_.insert(*identifier);
    }
  }

  [[nodiscard]] const MapPart* user_of(Identifier identifier) const {
    const auto found = users_.find(identifier);
    return found != users_.end() ? &found->second : nullptr;
  }

  /// An identifier that no object has, no link points to, and no earlier call has given.
  Identifier take_unused() const {
    while (taken_.contains(next_) || users_.contains(next_)) ++next_;
    return next_++;
  }

 private:
  void number(const Field& field, const std::int64_t& value, Range) override {
    const bool is_unlinked_dwelling =
        value == 0 && part(field).object != nullptr && faction_choice_of(*part(field).object) != nullptr;
    if (field.use == Use::link && !is_unlinked_dwelling) users_.emplace(static_cast<Identifier>(value), part(field));
  }

  std::map<Identifier, MapPart> users_;
  std::set<Identifier> taken_;
  mutable Identifier next_ = 1;
};

std::function<void(Map&)> renumbering(const MapView& map, Objects objects) {
  std::vector<std::pair<std::size_t, Identifier>> changes;
  for (const Object& object : objects)
    changes.emplace_back(map.index_of(object), map.derived<IdentifierLinks>().take_unused());
  return [changes](Map& fixed) {
    for (const auto& [index, identifier] : changes) *identifier_field(fixed.objects[index]) = identifier;
  };
}

}  // namespace

extern const Rule identifier_duplicate{
    .id = "identifier-duplicate",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "Two towns, heroes or monsters have the same identifier.",
    .explanation =
        "Quests, random dwellings and scripts find their object by this hidden number. It is a warning if one of them "
        "uses the number, because it may get the wrong object.",
    .advice =
        "Delete all but one of the objects and place them again. Then choose the object again in the quest or "
        "dwelling.",
    .fix = "Gives new numbers to objects that nothing refers to.",
    .check = [](const MapView& map, Report& report) {
      for (const Objects duplicates : map.derived<IdentifierIndex>().duplicates()) {
        const Object& object = duplicates.front();
        const MapPart* user = map.derived<IdentifierLinks>().user_of(*identifier_field(object));
        if (user == nullptr && !report.wants(Severity::note)) continue;
        const Object& duplicate = duplicates[1];
        report.at(duplicate, "{} has the same identifier as {} at {}{}", map.name(duplicate), map.name(object),
                  to_string(map.position(object)),
                  user != nullptr ? fmt::format(", so {} may use the wrong one", name_of(*user, map)) : "");
        report.related(object);
        if (duplicates.size() > 2) report.detail("{} objects share it", duplicates.size());
        if (user != nullptr) {
          report.severity(Severity::warning);
        } else {
          report.fix(renumbering(map, duplicates.subspan(1)));
        }
      }
    }};

}  // namespace h3m::lint::rules
