#include "h3m/diff/detail/compare/object_comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/compare/tree_comparison.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr int scenery_grain = 4;

/// A region with no more changes to scenery than this lists them.
constexpr std::size_t most_listed_pieces = 3;

/// An object in the old map and in the new one. Either side may be null.
struct ObjectPair {
  const Object* before;
  const Object* after;
};

std::string objects_in_words(std::size_t count) { return counted(count, "object"); }

class ObjectComparison {
 public:
  ObjectComparison(const Revision& before, const Revision& after, const Pairing& pairing, const Options& options)
      : before_(before), after_(after), pairing_(pairing), options_(options) {}

  std::vector<Change> run() && {
    for (const std::size_t index : pairing_.unmatched(Side::before)) compare({&before_.object(index), nullptr});
    for (std::size_t index = 0; index < after_.object_count(); ++index) {
      const std::size_t old_index = pairing_.old_of(index);
      compare({old_index != no_index ? &before_.object(old_index) : nullptr, &after_.object(index)});
    }
    for (const auto& [templates, pairs] : template_changes_) report_template_change(pairs);
    report_scenery(Kind::gameplay);
    report_scenery(Kind::cosmetic);
    sort_changes();
    report_order();
    report_numbering();
    std::erase_if(changes_, [&](const Change& change) { return !options_.kinds.contains(change.kind); });
    return std::move(changes_);
  }

 private:
  [[nodiscard]] const Revision& revision_of(ObjectPair pair) const { return pair.after != nullptr ? after_ : before_; }
  static const Object& latest(ObjectPair pair) { return pair.after != nullptr ? *pair.after : *pair.before; }
  [[nodiscard]] bool is_scenery(ObjectPair pair) const { return revision_of(pair).traits(latest(pair)).is_scenery; }

  [[nodiscard]] bool keeps_anchor(ObjectPair pair) const { return before_.anchor(*pair.before) == pair.after->anchor; }

  /// Where a piece of scenery counts among the regions: in the new map, unless its place is cut off.
  [[nodiscard]] Position region_place(ObjectPair pair) const {
    const Position at = revision_of(pair).anchor(latest(pair));
    return after_.map().contains(at) ? at : latest(pair).anchor;
  }

  /// A template with another entrance, or the same entrance and another anchor, moves nothing.
  [[nodiscard]] bool has_moved(ObjectPair pair) const {
    return !keeps_anchor(pair) && before_.spot(*pair.before) != after_.spot(*pair.after) &&
           before_.transform()(before_.view().position(*pair.before)) != after_.view().position(*pair.after);
  }

  [[nodiscard]] Op op_of(ObjectPair pair) const {
    if (pair.before == nullptr || pair.after == nullptr) return pair.before == nullptr ? Op::add : Op::remove;
    return has_moved(pair) ? Op::move : Op::modify;
  }

  /// Of its coming, going or moving.
  [[nodiscard]] Kind kind_of_placing(ObjectPair pair) const {
    const bool blocks = revision_of(pair).view().template_of(latest(pair)).blocked() != Mask{};
    return blocks || !is_scenery(pair) ? Kind::gameplay : Kind::cosmetic;
  }

  Change& report(ObjectPair pair, Op op, Kind kind, std::string_view field = {}) {
    Change& change =
        changes_.emplace_back(change_at(TreePath(revision_of(pair).view(), latest(pair)).location(), op, kind));
    if (is_scenery(pair)) change.topic = Topic::scenery;
    change.field = change.label = field;
    return change;
  }

  void compare(ObjectPair pair) {
    const Op op = op_of(pair);
    if (op != Op::modify && is_scenery(pair)) {
      scenery_.push_back(pair);
    } else if (op != Op::modify && options_.kinds.contains(Kind::gameplay)) {
      report_placing(pair);
    }
    if (op == Op::add || op == Op::remove) return;
    compare_templates(pair);
    if (pair.before->reserved != pair.after->reserved)
      report(pair, Op::modify, Kind::storage).summary = "other reserved bytes";
    if (!pair.after->body || (!may_link(*pair.after) && same_body_but_identifier(*pair.before, *pair.after))) return;
    compare_trees(before_.tree(*pair.before), after_.tree(*pair.after), {after_.view(), *pair.after}, options_.kinds,
                  changes_);
  }

  /// Whether a hero is in the gate of the same town as before.
  [[nodiscard]] bool stays_in_town(const Object& old_hero, const Object& new_hero) const {
    const Object* old_town = before_.view().town_visited_by(old_hero);
    const Object* new_town = after_.view().town_visited_by(new_hero);
    return old_town != nullptr && new_town != nullptr &&
           pairing_.new_of(before_.view().index_of(*old_town)) == after_.view().index_of(*new_town);
  }

  void report_placing(ObjectPair pair) {
    const Op op = op_of(pair);
    if (op == Op::move && stays_in_town(*pair.before, *pair.after)) return;
    Change& change = report(pair, op, kind_of_placing(pair));
    if (op != Op::move) {
      std::string content = content_of(revision_of(pair), latest(pair));
      if (!content.empty()) (op == Op::add ? change.after : change.before) = value_of(std::move(content));
      return;
    }
    change.before = value_of(before_.view().position(*pair.before));
    change.after = value_of(after_.view().position(*pair.after));
    const Object* visitor = after_.view().visitor_of(*pair.after);
    const std::size_t old_visitor = visitor != nullptr ? pairing_.old_of(after_.view().index_of(*visitor)) : no_index;
    if (old_visitor != no_index && stays_in_town(before_.object(old_visitor), *visitor)) {
      change.summary = "with " + after_.view().name(*visitor);
    }
  }

  void compare_templates(ObjectPair pair) {
    const TemplateTraits& was = before_.traits(*pair.before);
    const TemplateTraits& is = after_.traits(*pair.after);
    if (was.type != is.type && !is.is_scenery) {
      Change& change = report(pair, Op::modify, Kind::gameplay, "type");
      change.before = value_of(type_in_words(before_, *pair.before));
      change.after = value_of(type_in_words(after_, *pair.after));
      if (change.before.words == change.after.words) {
        change.before.words += fmt::format(" (subtype {})", before_.view().subclass(*pair.before));
        change.after.words += fmt::format(" (subtype {})", after_.view().subclass(*pair.after));
      }
    } else if (was.footprint != is.footprint || was.look != is.look || was.type != is.type ||
               (keeps_anchor(pair) && was.entrance != is.entrance)) {
      template_changes_[{pair.before->template_index, pair.after->template_index}].push_back(pair);
    }
  }

  static std::string type_in_words(const Revision& revision, const Object& object) {
    return name_of(revision.view().template_of(object), revision.origin().edition);
  }

  /// Objects that went from one template to another. If these are all that had it, the template was edited: one change.
  void report_template_change(const std::vector<ObjectPair>& pairs) {
    if (uses_.empty()) {
      uses_.resize(before_.map().templates.size());
      for (std::size_t index = 0; index < before_.object_count(); ++index) {
        if (pairing_.new_of(index) != no_index) ++uses_[before_.object(index).template_index];
      }
    }
    if (options_.itemise || pairs.size() == 1 || pairs.size() != uses_[pairs.front().before->template_index]) {
      for (const ObjectPair pair : pairs) report_look(pair);
      return;
    }
    Change& change = report_look(pairs.front());
    change.subject = type_in_words(after_, *pairs.front().after);
    for (const ObjectPair pair : pairs) change.places.push_back(after_.view().position(*pair.after));
  }

  Change& report_look(ObjectPair pair) {
    const ObjectTemplate& was = before_.view().template_of(*pair.before);
    const ObjectTemplate& is = after_.view().template_of(*pair.after);
    const bool same_footprint = before_.traits(*pair.before).footprint == after_.traits(*pair.after).footprint &&
                                (has_moved(pair) || before_.spot(*pair.before) == after_.spot(*pair.after));
    const auto words = [&](const Revision& revision, const ObjectTemplate& kind) {
      std::string look = same_footprint ? revision.view().text(kind.sprite) : footprint_in_words(kind);
      if (was.object_class != is.object_class) look += fmt::format(" ({})", name_of(kind, revision.origin().edition));
      if (was.subclass != is.subclass) look += fmt::format(" (subtype {})", kind.subclass);
      if (kind.flat && was.flat != is.flat) look += " (flat)";
      return value_of(look);
    };

    Change& change = report(pair, Op::modify, same_footprint ? Kind::cosmetic : Kind::gameplay,
                            same_footprint ? "sprite" : "footprint");
    change.before = words(before_, was);
    change.after = words(after_, is);
    return change;
  }

  void report_scenery(Kind kind) {
    if (!options_.kinds.contains(kind)) return;
    std::vector<ObjectPair> pairs;
    std::vector<Position> places;
    for (const ObjectPair pair : scenery_) {
      if (kind_of_placing(pair) != kind) continue;
      pairs.push_back(pair);
      places.push_back(region_place(pair));
    }
    for (const std::vector<std::size_t>& region : split_into_regions(places, scenery_grain)) {
      std::vector<ObjectPair> members;
      members.reserve(region.size());
      for (const std::size_t index : region) members.push_back(pairs[index]);
      if (options_.itemise || members.size() <= most_listed_pieces) {
        for (const ObjectPair pair : members) report_placing(pair);
      } else {
        report_scenery_region(members, kind);
      }
    }
  }

  void report_scenery_region(const std::vector<ObjectPair>& pairs, Kind kind) {
    Change change{.kind = kind, .topic = Topic::scenery, .subject = "Scenery"};
    std::map<Op, std::pair<std::size_t, Tally>> by_op;
    for (const ObjectPair pair : pairs) {
      auto& [count, tally] = by_op[op_of(pair)];
      ++count;
      const MapView& view = revision_of(pair).view();
      tally.add(
          known_name(Vocabulary::object_class, static_cast<std::int32_t>(view.type(latest(pair))), view.edition()));
      change.places.push_back(region_place(pair));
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
      if (old_index == no_index) continue;
      const Object& was = before_.object(old_index);
      const Object& is = after_.object(index);
      if (keeps_anchor({&was, &is}) && before_.traits(was).look == after_.traits(is).look) order.push_back(old_index);
    }
    if (std::is_sorted(order.begin(), order.end())) return;
    changes_.push_back(
        {.kind = Kind::cosmetic,
         .topic = Topic::objects,
         .subject = "Drawing order",
         .summary = objects_in_words(order.size() - longest_increasing_subsequence(order).size()) + " reordered",
         .cause = "saving the map"});
  }

  void report_numbering() {
    if (!options_.kinds.contains(Kind::storage)) return;
    std::size_t other_templates = 0;
    std::size_t other_identifiers = 0;
    for (std::size_t index = 0; index < before_.object_count(); ++index) {
      if (pairing_.new_of(index) == no_index) continue;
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
  std::vector<ObjectPair> scenery_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<ObjectPair>> template_changes_;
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
