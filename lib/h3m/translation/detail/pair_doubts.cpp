#include "h3m/translation/detail/pair_doubts.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <unordered_map>

#include "h3m/diff/detail/match/list_matching.hpp"
#include "h3m/diff/detail/match/object_matching.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"

namespace h3m::detail {
namespace {

using diff::detail::gameplay_key;
using diff::detail::Key;
using diff::detail::key_of;
using diff::detail::no_index;
using diff::detail::no_key;
using diff::detail::Node;
using diff::detail::Pairing;
using diff::detail::Revision;
using diff::detail::Side;

/// The things of both sides, grouped by one key. Those with `no_key` are in no group.
class KeyGroups {
 public:
  KeyGroups(std::array<std::size_t, 2> counts, const std::function<Key(std::size_t side, std::size_t index)>& key) {
    for (std::size_t side = 0; side < 2; ++side) {
      for (std::size_t index = 0; index < counts[side]; ++index) {
        const Key found = key(side, index);
        members_[side].push_back({found, sizes_[found][side]++});
      }
    }
  }

  [[nodiscard]] Key own_key(const IndexPair& pair) const { return members_[0][pair.own].key; }

  [[nodiscard]] bool agree(const IndexPair& pair) const {
    return own_key(pair) != no_key && own_key(pair) == members_[1][pair.other].key;
  }

  /// Both have one key, and nothing else has it.
  [[nodiscard]] bool are_alone(const IndexPair& pair) const {
    return agree(pair) && sizes_.at(own_key(pair)) == std::array<std::size_t, 2>{1, 1};
  }

  /// Both sides have equally many with the key, and these two have the same place among them.
  [[nodiscard]] bool are_in_order(const IndexPair& pair) const {
    const std::array<std::size_t, 2>& size = sizes_.at(own_key(pair));
    return agree(pair) && size[0] == size[1] && members_[0][pair.own].rank == members_[1][pair.other].rank;
  }

  /// Neither has the key of anything on the other side.
  [[nodiscard]] bool have_no_match(const IndexPair& pair) const {
    return sizes_.at(own_key(pair))[1] == 0 && sizes_.at(members_[1][pair.other].key)[0] == 0;
  }

 private:
  struct Member {
    Key key;
    std::size_t rank;
  };

  std::array<std::vector<Member>, 2> members_;
  std::unordered_map<Key, std::array<std::size_t, 2>> sizes_;
};

std::vector<IndexPair> pairs_in(const Pairing& pairing) {
  std::vector<IndexPair> pairs;
  for (std::size_t index = 0; index < pairing.old_count(); ++index) {
    if (pairing.new_of(index) != no_index) pairs.push_back({index, pairing.new_of(index)});
  }
  return pairs;
}

const Node* first_text(const Node& element, Use use) {
  const auto found = std::ranges::find_if(element.children,
                                          [&](const Node& field) { return field.use == use && !field.bytes.empty(); });
  return found != element.children.end() ? &*found : nullptr;
}

Key meaning_of_node(const Node* node) { return node != nullptr ? diff::detail::meaning_key(*node) : no_key; }

class ElementPairer {
 public:
  ElementPairer(const Node& list, const Node& other_list)
      : lists_{&list, &other_list},
        identities_(grouped([](const Node& element) { return meaning_of_node(diff::detail::identity_of(element)); })),
        gameplay_(grouped(gameplay_key)),
        labels_(grouped([](const Node& element) { return meaning_of_node(first_text(element, Use::label)); })),
        words_(grouped([](const Node& element) { return meaning_of_node(first_text(element, Use::prose)); })) {}

  [[nodiscard]] std::vector<IndexPair> pair() const {
    Pairing pairing = diff::detail::match_elements(*lists_[0], *lists_[1]);
    // An element with other words and other values is a new one to the diff. Here it is worth a translator's look.
    if (pairing.old_count() == pairing.new_count() && !lists_[0]->meaning->first_is_id)
      pairing.join_equal([](Side, std::size_t) { return key_of(no_key); });
    std::vector<IndexPair> pairs = pairs_in(pairing);
    if (keeps_its_order(pairs)) {
      pairs.clear();
      for (std::size_t index = 0; index < lists_[0]->children.size(); ++index) pairs.push_back({index, index});
    }
    std::unordered_map<Key, std::vector<IndexPair*>> by_order_alone;
    for (IndexPair& pair : pairs) {
      if (is_proven(pair)) continue;
      if (gameplay_.are_in_order(pair) && identities_.own_key(pair) == no_key) {
        by_order_alone[gameplay_.own_key(pair)].push_back(&pair);
      } else {
        pair.doubt = gameplay_.agree(pair) ? "the list has changed, and it has other entries like this one"
                                           : "more than the text is different here";
      }
    }
    for (const auto& [key, group] : by_order_alone) {
      if (lengths_fit(group)) continue;
      for (IndexPair* pair : group) pair->doubt = "paired by the order alone, and the lengths of the texts do not fit";
    }
    return pairs;
  }

 private:
  [[nodiscard]] KeyGroups grouped(Key (*key)(const Node&)) const {
    return {{lists_[0]->children.size(), lists_[1]->children.size()},
            [&](std::size_t side, std::size_t index) { return key(lists_[side]->children[index]); }};
  }

  /// The diff believes equal words. Where only one of several equal names is translated, they mislead it.
  [[nodiscard]] bool keeps_its_order(const std::vector<IndexPair>& pairs) const {
    if (lists_[0]->children.size() != lists_[1]->children.size() || lists_[0]->meaning->first_is_id) return false;
    for (std::size_t index = 0; index < lists_[0]->children.size(); ++index) {
      if (!gameplay_.agree({index, index})) return false;
    }
    return std::ranges::none_of(pairs, [&](const IndexPair& pair) {
      return pair.own != pair.other && gameplay_.agree(pair) && (labels_.are_alone(pair) || words_.are_alone(pair));
    });
  }

  [[nodiscard]] bool is_proven(const IndexPair& pair) const {
    if (identities_.own_key(pair) != no_key) return identities_.agree(pair);
    if (gameplay_.are_alone(pair) || words_.are_alone(pair)) return true;
    return labels_.are_alone(pair) && (gameplay_.agree(pair) || gameplay_.have_no_match(pair));
  }

  /// A translation makes all texts longer or shorter by about the same factor.
  [[nodiscard]] bool lengths_fit(const std::vector<IndexPair*>& group) const {
    constexpr double widest_spread = 3;
    constexpr double short_text = 20;  // The length of a few words says nothing.
    double least = std::numeric_limits<double>::max();
    double most = 0;
    for (const IndexPair* pair : group) {
      const Node* own = first_text(lists_[0]->children[pair->own], Use::prose);
      const Node* other = first_text(lists_[1]->children[pair->other], Use::prose);
      if (own == nullptr || other == nullptr || own->bytes == other->bytes) continue;
      const double factor = (static_cast<double>(other->bytes.size()) + short_text) /
                            (static_cast<double>(own->bytes.size()) + short_text);
      least = std::min(least, factor);
      most = std::max(most, factor);
    }
    return most / widest_spread <= least;
  }

  std::array<const Node*, 2> lists_;
  KeyGroups identities_;
  KeyGroups gameplay_;
  KeyGroups labels_;
  KeyGroups words_;
};

class ObjectPairer {
 public:
  ObjectPairer(const Revision& own, const Revision& other, const std::array<std::vector<bool>, 2>& has_text)
      : sides_{&own, &other},
        has_text_(has_text),
        match_(diff::detail::match_objects(own, other)),
        places_(grouped([](const Revision& map, const Object& object) {
          return key_of(map.spot(object), map.traits(object).family);
        })),
        contents_(grouped(content_key)),
        contents_in_place_(grouped([](const Revision& map, const Object& object) {
          return key_of(map.spot(object), content_key(map, object));
        })) {}

  std::vector<IndexPair> pair() && {
    // The diff follows an object far, or along with its group, only if its text is the same too.
    const auto spot = [&](Side side, std::size_t index) { return map_of(side).spot(map_of(side).object(index)); };
    const auto content = [&](Side side, std::size_t index) {
      return has_text_[static_cast<std::size_t>(side)][index] ? content_key(map_of(side), map_of(side).object(index))
                                                              : no_key;
    };
    for (const diff::detail::Transform& move : match_.group_moves) {
      match_.pairing.join_equal([&](Side side, std::size_t index) {
        const Key key = content(side, index);
        return key != no_key ? key_of(side == Side::before ? move(spot(side, index)) : spot(side, index), key) : no_key;
      });
    }
    match_.pairing.join_few(content, spot);
    std::vector<IndexPair> pairs = pairs_in(match_.pairing);
    std::erase_if(pairs, [&](const IndexPair& pair) { return !has_text_[0][pair.own] || !has_text_[1][pair.other]; });
    for (IndexPair& pair : pairs) pair.doubt = doubt_about(pair);
    return pairs;
  }

 private:
  [[nodiscard]] const Revision& map_of(Side side) const { return *sides_[static_cast<std::size_t>(side)]; }

  static Key content_key(const Revision& map, const Object& object) {
    return key_of(map.traits(object).type, gameplay_key(map.tree(object)));
  }

  [[nodiscard]] KeyGroups grouped(Key (*key)(const Revision&, const Object&)) const {
    return {{sides_[0]->object_count(), sides_[1]->object_count()}, [&](std::size_t side, std::size_t index) {
              return has_text_[side][index] ? key(*sides_[side], sides_[side]->object(index)) : no_key;
            }};
  }

  [[nodiscard]] std::string_view doubt_about(const IndexPair& pair) const {
    const Object& own = sides_[0]->object(pair.own);
    const Object& other = sides_[1]->object(pair.other);
    const auto* hero = own.body.get<Hero>();
    if (hero != nullptr && hero->hero != other.body.get<Hero>()->hero) return "it is another hero";
    if (hero != nullptr && hero->hero != HeroId::none) return {};
    if (sides_[0]->traits(own).type != sides_[1]->traits(other).type) return "the object is of another kind";

    const Key identifier = sides_[0]->identifier_key(own);
    if (match_.identifiers_hold && identifier != no_key && identifier == sides_[1]->identifier_key(other)) return {};
    if (places_.are_alone(pair) || contents_in_place_.are_in_order(pair)) return {};
    if (places_.agree(pair)) return "several such objects are on this tile";

    const auto leads_there = [&](const diff::detail::Transform& move) {
      return move(sides_[0]->spot(own)) == sides_[1]->spot(other);
    };
    if (contents_.agree(pair) && std::ranges::any_of(match_.group_moves, leads_there)) return {};
    // Without their text, one sign is like another, and so are most events.
    const bool is_only_text = own.body.get<Sign>() != nullptr || own.body.get<MapEvent>() != nullptr;
    return contents_.are_alone(pair) && !is_only_text ? "" : "the object is in another place";
  }

  std::array<const Revision*, 2> sides_;
  const std::array<std::vector<bool>, 2>& has_text_;
  diff::detail::ObjectMatch match_;
  KeyGroups places_;
  KeyGroups contents_;
  KeyGroups contents_in_place_;
};

}  // namespace

std::vector<IndexPair> pair_elements(const Node& list, const Node& other_list) {
  return ElementPairer(list, other_list).pair();
}

std::vector<IndexPair> pair_objects(const Revision& own, const Revision& other,
                                    const std::array<std::vector<bool>, 2>& has_text) {
  return ObjectPairer(own, other, has_text).pair();
}

std::string_view doubt_about_records(const Node& record, const Node& other) {
  return record.is(FieldRole::quest) && gameplay_key(record) != gameplay_key(other) ? "the quest is different" : "";
}

}  // namespace h3m::detail
