#include "merge/oracle.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <tuple>

namespace h3m::test {
namespace {

/// Its body without the identifier and the editable fields.
Body remainder_of(const TrackedObject& tracked) {
  Object object = tracked.object;
  for (const EditableField& field : editable_fields()) {
    if (field.is_in(object)) field.set(object, 0);
  }
  if (Identifier* identifier = identifier_field(object)) *identifier = 0;
  return object.body;
}

/// The edits to its body, its type and its link.
int count_edits(const TrackedObject& was, const TrackedObject& is) {
  const auto edited = std::ranges::count_if(
      editable_fields(), [&](const EditableField& field) { return field.differs(was.object, is.object); });
  return static_cast<int>(edited) + (remainder_of(was) != remainder_of(is) ? 1 : 0) + (was.target != is.target ? 1 : 0);
}

bool is_same_object(const TrackedObject& one, const TrackedObject& other) {
  return one.exists && other.exists && one.place == other.place &&
         one.object.template_index == other.object.template_index && count_edits(one, other) == 0;
}

class ScriptCombiner {
 public:
  ScriptCombiner(const TrackedMap& base, const TrackedMap& ours, const TrackedMap& theirs)
      : base_(base), ours_(ours), theirs_(theirs), both_(base) {}

  std::optional<Map> combine() && {
    combine_frames();
    combine_tiles();
    std::tie(both_.victory, both_.targets) =
        three_way([](const TrackedMap& map) { return std::pair(map.victory, map.targets); });
    for (Identity identity = 0; identity < both_.objects.size(); ++identity) {
      if (identity < base_.start->objects.size()) {
        combine_object(identity);
      } else {
        take_new_object(identity);
      }
    }
    const auto is_gone = [&](Identity target) { return target != nobody && !both_.objects[target].exists; };
    for (Identity identity = 0; identity < both_.objects.size(); ++identity) {
      if (both_.objects[identity].exists && (!both_.fits(identity) || is_gone(both_.objects[identity].target)))
        clash_ = true;
    }
    if (clash_ || std::ranges::any_of(both_.targets, is_gone, &HeaderTarget::object)) return std::nullopt;
    both_.order.resize(both_.objects.size());
    std::iota(both_.order.begin(), both_.order.end(), 0);
    return both_.to_map();
  }

 private:
  template <class Part>
  std::invoke_result_t<Part, const TrackedMap&> three_way(Part part) {
    if (part(ours_) == part(base_)) return part(theirs_);
    if (part(theirs_) != part(base_) && part(theirs_) != part(ours_)) clash_ = true;
    return part(ours_);
  }

  void combine_frames() {
    Frame& frame = both_.frame;
    std::tie(frame.size, frame.offset) =
        three_way([](const TrackedMap& map) { return std::pair(map.frame.size, map.frame.offset); });
    std::tie(frame.levels, frame.swapped) =
        three_way([](const TrackedMap& map) { return std::pair(map.frame.levels, map.frame.swapped); });
  }

  void combine_tiles() {
    for (const TrackedMap* side : {&ours_, &theirs_}) {
      for (const auto& [place, terrain] : side->painted) {
        if (both_.painted.emplace(place, terrain).first->second != terrain || !both_.frame.shows(place)) clash_ = true;
      }
    }
  }

  void combine_object(Identity identity) {
    const TrackedObject& was = base_.objects[identity];
    const TrackedObject& our = ours_.objects[identity];
    const TrackedObject& their = theirs_.objects[identity];
    TrackedObject& both = both_.objects[identity];
    if (our == was && their == was) return;
    if (!our.exists || !their.exists) {
      const TrackedObject& other = our.exists ? our : their;
      if (other.exists && !is_same_object(was, other)) clash_ = true;
      both.exists = false;
      return;
    }
    both.place = three_way([&](const TrackedMap& map) { return map.objects[identity].place; });
    both.target = three_way([&](const TrackedMap& map) { return map.objects[identity].target; });
    both.object.template_index =
        three_way([&](const TrackedMap& map) { return map.objects[identity].object.template_index; });
    both.object.body = three_way([&](const TrackedMap& map) { return remainder_of(map.objects[identity]); });
    if (Identifier* identifier = identifier_field(both.object)) *identifier = *identifier_field(was.object);
    for (const EditableField& field : editable_fields()) {
      if (!field.is_in(was.object)) continue;
      const bool we_edit = field.differs(was.object, our.object);
      if (we_edit && field.differs(was.object, their.object) && field.differs(our.object, their.object)) clash_ = true;
      field.copy(we_edit ? our.object : their.object, both.object);
    }
  }

  /// What both have added alike is there once.
  void take_new_object(Identity identity) {
    const TrackedObject& added = (ours_.objects[identity].exists ? ours_ : theirs_).objects[identity];
    const auto is_twin = [&](const TrackedObject& other) { return is_same_object(added, other); };
    if (!added.exists || std::ranges::any_of(std::span(both_.objects).subspan(base_.start->objects.size()), is_twin))
      return;
    Identifier* identifier = identifier_field((both_.objects[identity] = added).object);
    if (identifier != nullptr && *identifier != 0) *identifier = static_cast<Identifier>(0x7A000000 + identity);
  }

  const TrackedMap& base_;
  const TrackedMap& ours_;
  const TrackedMap& theirs_;
  TrackedMap both_;
  bool clash_ = false;
};

/// Finds the other ways to hand out the identities among the objects that one side has touched.
class ShorterScripts {
 public:
  ShorterScripts(const TrackedMap& base, const TrackedMap& side) : base_(base), side_(side) {
    for (Identity identity = 0; identity < side.objects.size(); ++identity) {
      const TrackedObject& was = base.objects[identity];
      const TrackedObject& is = side.objects[identity];
      if (was == is) continue;
      if (was.exists) olds_.push_back(identity);
      if (is.exists) news_.push_back(identity);
      if (was.exists && is.exists) true_saving_ += saving(identity, identity);
    }
  }

  /// The side itself, and then the shortest scripts.
  std::vector<TrackedMap> all() && {
    search(0);
    std::sort(found_.rbegin(), found_.rend());
    std::vector<TrackedMap> maps{side_};
    for (const auto& [saved, choice] : std::span(found_).first(std::min(most_tried, found_.size())))
      maps.push_back(relabelled(choice));
    return maps;
  }

 private:
  static constexpr int one_edit = 10;
  static constexpr std::size_t most_tried = 40;

  /// What it saves to read two objects as one, and not as a deletion and an addition. A step of two tiles is a little
  /// less than a far move. Another type is more than one edit, and another identifier is half of one.
  [[nodiscard]] int saving(Identity old_identity, Identity new_identity) const {
    const TrackedObject& was = base_.objects[old_identity];
    const TrackedObject& is = side_.objects[new_identity];
    int cost = one_edit * count_edits(was, is);
    const int steps = std::max(std::abs(was.place.x - is.place.x), std::abs(was.place.y - is.place.y));
    if (was.place != is.place) cost += was.place.z == is.place.z && steps <= 2 ? one_edit - 1 : one_edit;
    const ObjectTemplate& old_kind = base_.template_of(old_identity);
    const ObjectTemplate& new_kind = side_.template_of(new_identity);
    cost += old_kind.subclass != new_kind.subclass ? 3 * one_edit / 2
            : old_kind.sprite != new_kind.sprite   ? one_edit
                                                   : 0;
    const Identifier* identifier = identifier_field(was.object);
    if (side_.renumbering == 0 && identifier != nullptr && *identifier != *identifier_field(is.object))
      cost += one_edit / 2;
    return 2 * one_edit - cost;
  }

  void search(int saved) {
    if (chosen_.size() == news_.size()) {
      if (saved > true_saving_) found_.emplace_back(saved, chosen_);
      return;
    }
    const Identity next = news_[chosen_.size()];
    chosen_.push_back(nobody);
    search(saved);
    for (const Identity old : olds_) {
      if (std::ranges::count(chosen_, old) != 0 ||
          base_.template_of(old).object_class != side_.template_of(next).object_class ||
          base_.objects[old].object.body.kind() != side_.objects[next].object.body.kind()) {
        continue;
      }
      chosen_.back() = old;
      search(saved + saving(old, next));
      chosen_.back() = nobody;
    }
    chosen_.pop_back();
  }

  [[nodiscard]] TrackedMap relabelled(const std::vector<Identity>& choice) const {
    TrackedMap map = side_;
    std::map<Identity, Identity> labels;
    for (const Identity identity : news_) map.objects[identity].exists = false;
    Identity unused = side_.first_new;
    for (std::size_t index = 0; index < news_.size(); ++index) {
      const Identity label = labels[news_[index]] = choice[index] != nobody ? choice[index] : unused++;
      map.objects[label] = side_.objects[news_[index]];
    }
    const auto relabel = [&](Identity& target) { target = labels.contains(target) ? labels[target] : target; };
    for (TrackedObject& object : map.objects) relabel(object.target);
    for (HeaderTarget& target : map.targets) relabel(target.object);
    return map;
  }

  const TrackedMap& base_;
  const TrackedMap& side_;
  std::vector<Identity> olds_;
  std::vector<Identity> news_;
  std::vector<Identity> chosen_;  ///< For each of the first `news_`, the old object that it is read as.
  int true_saving_ = 0;
  std::vector<std::pair<int, std::vector<Identity>>> found_;  ///< Each choice that is shorter, with its saving.
};

}  // namespace

std::optional<Map> with_both_scripts(const TrackedMap& base, const TrackedMap& ours, const TrackedMap& theirs) {
  return ScriptCombiner(base, ours, theirs).combine();
}

bool fits_shorter_scripts(const Map& result, const TrackedMap& base, const TrackedMap& ours, const TrackedMap& theirs) {
  const std::vector<TrackedMap> their_readings = ShorterScripts(base, theirs).all();
  for (const TrackedMap& our_reading : ShorterScripts(base, ours).all()) {
    for (const TrackedMap& their_reading : their_readings) {
      const std::optional<Map> both = with_both_scripts(base, our_reading, their_reading);
      if (both && same_map(*both, result)) return true;
    }
  }
  return false;
}

}  // namespace h3m::test
