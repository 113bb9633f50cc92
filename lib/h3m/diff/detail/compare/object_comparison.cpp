#include "h3m/diff/detail/compare/object_comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/compare/tree_comparison.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr int scenery_grain = 4;

/// A region with no more changes to scenery than this lists them.
constexpr std::size_t most_listed_pieces = 3;

/// What became of one object. Either side may be null.
struct Fate {
  const Object* before;
  const Object* after;
};

std::string objects_in_words(std::size_t count) { return counted(count, "object"); }

class ObjectComparison {
 public:
  ObjectComparison(const Revision& before, const Revision& after, const Pairing& pairing, const Options& options)
      : before_(before), after_(after), pairing_(pairing), options_(options) {}

  std::vector<Change> run() && {
    for (const std::size_t index : pairing_.singles(Side::before)) compare({&before_.object(index), nullptr});
    for (std::size_t index = 0; index < after_.object_count(); ++index) {
      const std::size_t old_index = pairing_.old_of(index);
      compare({old_index != nowhere ? &before_.object(old_index) : nullptr, &after_.object(index)});
    }
    for (const auto& [templates, fates] : restyled_) report_restyled(fates);
    report_scenery(Kind::gameplay);
    report_scenery(Kind::cosmetic);
    sort_changes();
    report_order();
    report_numbering();
    std::erase_if(changes_, [&](const Change& change) { return !options_.kinds.contains(change.kind); });
    return std::move(changes_);
  }

 private:
  [[nodiscard]] const Revision& revision_of(Fate fate) const { return fate.after != nullptr ? after_ : before_; }
  static const Object& latest(Fate fate) { return fate.after != nullptr ? *fate.after : *fate.before; }
  [[nodiscard]] bool is_scenery(Fate fate) const { return revision_of(fate).likeness(latest(fate)).is_scenery; }

  [[nodiscard]] bool keeps_anchor(Fate fate) const { return before_.anchor(*fate.before) == fate.after->anchor; }

  /// Where a piece of scenery counts among the regions: in the new map, unless its place is cut off.
  [[nodiscard]] Position region_place(Fate fate) const {
    const Position at = revision_of(fate).anchor(latest(fate));
    return after_.map().contains(at) ? at : latest(fate).anchor;
  }

  /// A template with another entrance, or the same entrance and another anchor, moves nothing.
  [[nodiscard]] bool has_moved(Fate fate) const {
    return !keeps_anchor(fate) && before_.spot(*fate.before) != after_.spot(*fate.after) &&
           before_.transform()(before_.view().position(*fate.before)) != after_.view().position(*fate.after);
  }

  [[nodiscard]] Op op_of(Fate fate) const {
    if (fate.before == nullptr || fate.after == nullptr) return fate.before == nullptr ? Op::add : Op::remove;
    return has_moved(fate) ? Op::move : Op::modify;
  }

  /// Of its coming, going or moving.
  [[nodiscard]] Kind kind_of_placing(Fate fate) const {
    const bool blocks = revision_of(fate).view().template_of(latest(fate)).blocked() != Mask{};
    return blocks || !is_scenery(fate) ? Kind::gameplay : Kind::cosmetic;
  }

  Change& report(Fate fate, Op op, Kind kind, std::string_view field = {}) {
    Change& change =
        changes_.emplace_back(change_at(TreePath(revision_of(fate).view(), latest(fate)).location(), op, kind));
    if (is_scenery(fate)) change.topic = Topic::scenery;
    change.field = change.label = field;
    return change;
  }

  void compare(Fate fate) {
    const Op op = op_of(fate);
    if (op != Op::modify && is_scenery(fate)) {
      scenery_.push_back(fate);
    } else if (op != Op::modify && options_.kinds.contains(Kind::gameplay)) {
      report_placing(fate);
    }
    if (op == Op::add || op == Op::remove) return;
    compare_templates(fate);
    if (fate.before->reserved != fate.after->reserved)
      report(fate, Op::modify, Kind::storage).summary = "other reserved bytes";
    if (!fate.after->body || (!may_link(*fate.after) && same_body_but_identifier(*fate.before, *fate.after))) return;
    compare_trees(before_.tree(*fate.before), after_.tree(*fate.after), {after_.view(), *fate.after}, options_.kinds,
                  changes_);
  }

  /// Whether a hero is in the gate of the same town as before.
  [[nodiscard]] bool stays_in_town(const Object& old_hero, const Object& new_hero) const {
    const Object* old_town = before_.view().town_visited_by(old_hero);
    const Object* new_town = after_.view().town_visited_by(new_hero);
    return old_town != nullptr && new_town != nullptr &&
           pairing_.new_of(before_.view().index_of(*old_town)) == after_.view().index_of(*new_town);
  }

  void report_placing(Fate fate) {
    const Op op = op_of(fate);
    if (op == Op::move && stays_in_town(*fate.before, *fate.after)) return;
    Change& change = report(fate, op, kind_of_placing(fate));
    if (op != Op::move) {
      std::string content = content_of(revision_of(fate), latest(fate));
      if (!content.empty()) (op == Op::add ? change.after : change.before) = value_of(std::move(content));
      return;
    }
    change.before = value_of(before_.view().position(*fate.before));
    change.after = value_of(after_.view().position(*fate.after));
    const Object* visitor = after_.view().visitor_of(*fate.after);
    const std::size_t old_visitor = visitor != nullptr ? pairing_.old_of(after_.view().index_of(*visitor)) : nowhere;
    if (old_visitor != nowhere && stays_in_town(before_.object(old_visitor), *visitor)) {
      change.summary = "with " + after_.view().name(*visitor);
    }
  }

  void compare_templates(Fate fate) {
    const Likeness& was = before_.likeness(*fate.before);
    const Likeness& is = after_.likeness(*fate.after);
    if (was.sort != is.sort && !is.is_scenery) {
      Change& change = report(fate, Op::modify, Kind::gameplay, "type");
      change.before = value_of(type_in_words(before_, *fate.before));
      change.after = value_of(type_in_words(after_, *fate.after));
      if (change.before.words == change.after.words) {
        change.before.words += fmt::format(" (subtype {})", before_.view().subclass(*fate.before));
        change.after.words += fmt::format(" (subtype {})", after_.view().subclass(*fate.after));
      }
    } else if (was.footprint != is.footprint || was.look != is.look || was.sort != is.sort ||
               (keeps_anchor(fate) && was.entrance != is.entrance)) {
      restyled_[{fate.before->template_index, fate.after->template_index}].push_back(fate);
    }
  }

  static std::string type_in_words(const Revision& revision, const Object& object) {
    return name_of(revision.view().template_of(object), revision.origin().edition);
  }

  /// Objects that went from one template to another. If these are all that had it, the template was edited: one change.
  void report_restyled(const std::vector<Fate>& fates) {
    if (uses_.empty()) {
      uses_.resize(before_.map().templates.size());
      for (std::size_t index = 0; index < before_.object_count(); ++index) {
        if (pairing_.new_of(index) != nowhere) ++uses_[before_.object(index).template_index];
      }
    }
    if (options_.itemise || fates.size() == 1 || fates.size() != uses_[fates.front().before->template_index]) {
      for (const Fate fate : fates) report_look(fate);
      return;
    }
    Change& change = report_look(fates.front());
    change.subject = type_in_words(after_, *fates.front().after);
    for (const Fate fate : fates) change.places.push_back(after_.view().position(*fate.after));
  }

  Change& report_look(Fate fate) {
    const ObjectTemplate& was = before_.view().template_of(*fate.before);
    const ObjectTemplate& is = after_.view().template_of(*fate.after);
    const bool same_footprint = before_.likeness(*fate.before).footprint == after_.likeness(*fate.after).footprint &&
                                (has_moved(fate) || before_.spot(*fate.before) == after_.spot(*fate.after));
    const auto words = [&](const Revision& revision, const ObjectTemplate& kind) {
      std::string look = same_footprint ? revision.view().text(kind.sprite) : footprint_in_words(kind);
      if (was.object_class != is.object_class) look += fmt::format(" ({})", name_of(kind, revision.origin().edition));
      if (was.subclass != is.subclass) look += fmt::format(" (subtype {})", kind.subclass);
      if (kind.flat && was.flat != is.flat) look += " (flat)";
      return value_of(look);
    };

    Change& change = report(fate, Op::modify, same_footprint ? Kind::cosmetic : Kind::gameplay,
                            same_footprint ? "sprite" : "footprint");
    change.before = words(before_, was);
    change.after = words(after_, is);
    return change;
  }

  void report_scenery(Kind kind) {
    if (!options_.kinds.contains(kind)) return;
    std::vector<Fate> fates;
    std::vector<Position> places;
    for (const Fate fate : scenery_) {
      if (kind_of_placing(fate) != kind) continue;
      fates.push_back(fate);
      places.push_back(region_place(fate));
    }
    for (const std::vector<std::size_t>& region : split_into_regions(places, scenery_grain)) {
      std::vector<Fate> members;
      members.reserve(region.size());
      for (const std::size_t index : region) members.push_back(fates[index]);
      if (options_.itemise || members.size() <= most_listed_pieces) {
        for (const Fate fate : members) report_placing(fate);
      } else {
        report_scenery_region(members, kind);
      }
    }
  }

  void report_scenery_region(const std::vector<Fate>& fates, Kind kind) {
    Change change{.kind = kind, .topic = Topic::scenery, .subject = "Scenery"};
    std::map<Op, std::pair<std::size_t, Tally>> by_op;
    for (const Fate fate : fates) {
      auto& [count, tally] = by_op[op_of(fate)];
      ++count;
      const MapView& view = revision_of(fate).view();
      tally.add(
          known_name(Vocabulary::object_class, static_cast<std::int32_t>(view.type(latest(fate))), view.edition()));
      change.places.push_back(region_place(fate));
    }
    std::vector<std::string> parts;
    for (const auto& [op, sum] : by_op) {
      const std::string_view done = op == Op::add ? "added" : op == Op::remove ? "removed" : "moved";
      parts.push_back(fmt::format("{} {} ({})", with_separators(sum.first), done, sum.second.in_words(false)));
    }
    if (by_op.size() == 1) change.op = by_op.begin()->first;
    change.summary = joined(parts);
    change.position = *std::min_element(change.places.begin(), change.places.end());
    change.area = area_around(change.places);
    changes_.push_back(std::move(change));
  }

  /// Towns and heroes first, and like things together.
  void sort_changes() {
    const auto rank = [](const Change& change) {
      const int importance = change.subject.starts_with("Town") ? 0 : change.subject.starts_with("Hero") ? 1 : 2;
      const Position at = change.position.value_or(Position{});
      return std::tuple(change.topic, importance, std::string_view(change.subject), at.z, at.y, at.x);
    };
    std::vector<std::pair<decltype(rank(Change{})), std::size_t>> order;
    order.reserve(changes_.size());
    for (const Change& change : changes_) order.emplace_back(rank(change), order.size());
    std::sort(order.begin(), order.end());
    std::vector<Change> sorted;
    sorted.reserve(order.size() + 3);
    for (const auto& entry : order) sorted.push_back(std::move(changes_[entry.second]));
    changes_ = std::move(sorted);
  }

  /// The editor puts an object that is moved or replaced on top, so only the others count.
  void report_order() {
    std::vector<std::size_t> order;
    for (std::size_t index = 0; index < after_.object_count(); ++index) {
      const std::size_t old_index = pairing_.old_of(index);
      if (old_index == nowhere) continue;
      const Object& was = before_.object(old_index);
      const Object& is = after_.object(index);
      if (keeps_anchor({&was, &is}) && before_.likeness(was).look == after_.likeness(is).look)
        order.push_back(old_index);
    }
    if (std::is_sorted(order.begin(), order.end())) return;
    changes_.push_back({.kind = Kind::cosmetic,
                        .topic = Topic::objects,
                        .subject = "Drawing order",
                        .summary = objects_in_words(order.size() - longest_rising(order).size()) + " reordered",
                        .cause = "saving the map"});
  }

  void report_numbering() {
    if (!options_.kinds.contains(Kind::storage)) return;
    std::size_t other_templates = 0;
    std::size_t other_identifiers = 0;
    for (std::size_t index = 0; index < before_.object_count(); ++index) {
      if (pairing_.new_of(index) == nowhere) continue;
      const Object& was = before_.object(index);
      const Object& is = after_.object(pairing_.new_of(index));
      if (was.template_index != is.template_index) ++other_templates;
      if (identifier_field(was) != nullptr && *identifier_field(was) != *identifier_field(is)) ++other_identifiers;
    }
    const auto note = [&](std::string subject, std::string summary) {
      changes_.push_back({.kind = Kind::storage,
                          .topic = Topic::objects,
                          .subject = std::move(subject),
                          .summary = std::move(summary)});
    };
    if (other_templates > 0 || before_.map().templates != after_.map().templates) {
      note("Templates", fmt::format("a table of {} -> {}, other numbers for {}", before_.map().templates.size(),
                                    after_.map().templates.size(), objects_in_words(other_templates)));
    }
    if (other_identifiers > 0) note("Identifiers", "other numbers for " + objects_in_words(other_identifiers));
  }

  const Revision& before_;
  const Revision& after_;
  const Pairing& pairing_;
  const Options& options_;
  std::vector<Change> changes_;
  std::vector<Fate> scenery_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<Fate>> restyled_;
  std::vector<std::size_t> uses_;  ///< For each old template, how many of its objects are still there.
};

}  // namespace

void compare_objects(const Revision& before, const Revision& after, const Pairing& pairing, const Options& options,
                     std::vector<Change>& changes) {
  std::vector<Change> found = ObjectComparison(before, after, pairing, options).run();
  changes.insert(changes.end(), std::make_move_iterator(found.begin()), std::make_move_iterator(found.end()));
}

std::string content_of(const Revision& revision, const Object& object) {
  if (!object.body || object.body == default_body(revision.view().template_of(object), revision.map().edition))
    return {};
  return phrase_of_fields(revision.tree(object));
}

}  // namespace h3m::diff::detail
