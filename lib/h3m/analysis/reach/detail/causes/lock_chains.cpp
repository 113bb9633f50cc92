#include "h3m/analysis/reach/detail/causes/lock_chains.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/reach/detail/causes/providers.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

constexpr std::size_t longest_chain = 6;

bool is_seer(const Lock& lock) { return lock.object->body.kind() == body_kind<SeersHut>; }

bool asks_for_a_fight(const Quest& quest) {
  return quest.type == QuestType::defeat_hero || quest.type == QuestType::defeat_monster;
}

/// The artifact for which `want` stands; `none` if it is something else.
ArtifactId artifact_wanted(const Lock& lock, Node need) {
  const auto index = static_cast<std::size_t>(std::ranges::find(lock.needs, need) - lock.needs.begin());
  const bool is_listed = lock.quest->type == QuestType::artifacts && index < lock.quest->artifacts.size();
  return is_listed && need != nodes::never ? lock.quest->artifacts[index].artifact : ArtifactId::none;
}

Explanation::Cause cause_without_provider(const Lock& lock, Node need) {
  using enum Explanation::Cause;
  if (lock.quest == nullptr) return missing_tent;
  const bool needs_a_thing = lock.quest->type == QuestType::artifacts || asks_for_a_fight(*lock.quest);
  return needs_a_thing && need != nodes::never ? missing_source : closed_quest;
}

std::string shortage_in_words(const MapView& view, const Shortage& shortage) {
  const std::string artifact = view.name(shortage.artifact);
  const std::string available = counted(shortage.available, "copy", "copies");
  if (shortage.earlier_quest == nullptr)
    return fmt::format("asks for {} copies of {}, but a player can get only {}", shortage.needed, artifact, available);
  return fmt::format("asks for {}, but a player can get only {}, and {} must be given {} first", artifact, available,
                     named_at(view, *shortage.earlier_quest), shortage.available == 1 ? "it" : "one");
}

}  // namespace

std::string named_at(const MapView& view, const Object& object) {
  return fmt::format("{} at {}", view.name(object), to_string(view.position(object)));
}

LockChains::LockChains(ReachabilityGraph& reach_graph, PlayerMask players, Means means)
    : reach_graph_(reach_graph),
      flood_(reach_graph.flood(means)),
      shortages_(reach_graph.shortages(means)),
      players_(players),
      blockers_(reach_graph, players, means) {}

const std::vector<const Object*>& LockChains::providers_of(Node need) const {
  const auto [entry, is_new] = providers_.try_emplace(need);
  if (is_new && need >= nodes::first_free)
    entry->second = detail::providers_of(reach_graph_.and_or_graph(), flood_, need, players_);
  return entry->second;
}

LockChains::UnmetNeed LockChains::unmet_need_of(const Lock& lock) const {
  // A key is of no use to the players who stand before the lock if only some other has it.
  const auto visitors = static_cast<PlayerMask>(reach_graph_.visitors(flood_, *lock.object) & players_);
  for (const Node need : lock.needs) {
    if (flood_.has(need, visitors != 0 ? visitors : players_)) continue;
    const Object* provider = blockers_.provider(need);
    if (provider == nullptr && !providers_of(need).empty()) provider = providers_of(need).front();
    return {need, provider, blockers_.before(need)};
  }
  const auto shortage = std::ranges::find(shortages_, &lock, &Shortage::lock);
  return shortage != shortages_.end() ? unmet_need_of(*shortage) : UnmetNeed{};
}

LockChains::UnmetNeed LockChains::unmet_need_of(const Shortage& shortage) const {
  const Node need = reach_graph_.locks().holding(shortage.artifact);
  for (const CountedArtifact::Copy& copy : reach_graph_.locks().counted().at(shortage.artifact).copies) {
    if (flood_.holders(copy.obtained) == 0) return {need, copy.source, blockers_.before(copy.obtained), &shortage};
  }
  return {need, nullptr, shortage.earlier_quest != nullptr ? shortage.lock : nullptr, &shortage};
}

std::string LockChains::tent_in_words(const UnmetNeed& unmet, bool behind_itself) const {
  if (unmet.provider == nullptr) return "whose tent is missing from the map";
  const std::string place = to_string(reach_graph_.view().position(*unmet.provider));
  if (!behind_itself) return "whose tent is at " + place;
  if (providers_of(unmet.need).size() == 1) return "whose only tent lies behind it at " + place;
  return "whose tents all lie behind it, such as the one at " + place;
}

std::string LockChains::quest_in_words(const Lock& lock, const UnmetNeed& unmet, bool behind_itself) const {
  const MapView& view = reach_graph_.view();
  const Quest& quest = *lock.quest;
  if (!quest.exists()) return "has no quest";
  if (quest.deadline == 0) return "has a quest that ends before the first day";
  const std::string place = unmet.provider != nullptr ? to_string(view.position(*unmet.provider)) : "";
  if (unmet.shortage != nullptr) {
    const std::string_view other = behind_itself ? "; another copy is behind it, at " : "; another copy is at ";
    return fmt::format("{}{}{}", shortage_in_words(view, *unmet.shortage), place.empty() ? "" : other, place);
  }
  const ArtifactId artifact = artifact_wanted(lock, unmet.need);
  const std::string demand = artifact != ArtifactId::none ? "asks for " + view.name(artifact)
                                                          : "asks the hero to " + demand_in_words(view, quest);
  if (unmet.provider == nullptr) return demand + (artifact != ArtifactId::none ? ", but the map has none" : "");
  if (asks_for_a_fight(quest)) return demand + (behind_itself ? ", but that enemy is behind it" : "");
  if (view.type(*unmet.provider) == ObjectClass::artifact && ArtifactId{view.subclass(*unmet.provider)} == artifact)
    return fmt::format("{}, {} at {}", demand, behind_itself ? "but that lies behind it," : "which lies", place);
  return fmt::format("{}, and for that a player must first get to {}{}", demand, named_at(view, *unmet.provider),
                     behind_itself ? ", which is behind it" : "");
}

LockChains::Chain LockChains::follow(const Lock& first) const {
  Chain chain;
  Explanation& why = chain.explanation;
  std::vector<Node> needs;
  for (const Lock* lock = &first; lock != nullptr && needs.size() < longest_chain;) {
    const UnmetNeed unmet = unmet_need_of(*lock);
    const std::string_view lead = is_seer(*lock)  ? "that is a reward of the"
                                  : needs.empty() ? "the way is closed by the"
                                                  : "the way there is closed by the";
    const std::string start = fmt::format("{} {}", lead, named_at(reach_graph_.view(), *lock->object));
    why.barriers.push_back(lock->object);
    why.keys.push_back(nullptr);
    if (unmet.need != nodes::never && std::ranges::find(needs, unmet.need) != needs.end()) {
      why.lines.push_back(start + ", so these wait for each other");
      why.cause = Explanation::Cause::cycle;
      break;
    }
    needs.push_back(unmet.need);
    why.keys.back() = unmet.provider;
    const bool waits_for_itself = unmet.blocker == lock && (!is_seer(*lock) || unmet.shortage != nullptr);
    why.lines.push_back(lock->quest == nullptr
                            ? start + ", " + tent_in_words(unmet, waits_for_itself)
                            : start + ", which " + quest_in_words(*lock, unmet, waits_for_itself && !is_seer(*lock)));
    if (waits_for_itself) {
      why.cause = Explanation::Cause::cycle;
      break;
    }
    if (unmet.blocker == nullptr) chain.sealed = unmet.provider;
    if (unmet.blocker == nullptr && unmet.provider == nullptr)
      why.cause =
          unmet.shortage != nullptr ? Explanation::Cause::closed_quest : cause_without_provider(*lock, unmet.need);
    lock = unmet.blocker;
  }
  return chain;
}

std::vector<const Lock*> LockChains::cycles() const {
  std::vector<const Lock*> found;
  std::unordered_map<const Lock*, const Lock*> came_from;  // The lock at which the walk began that first came here.
  for (const Lock& start : reach_graph_.locks().all()) {
    if (flood_.has(start.opened, players_)) continue;
    const Lock* lock = &start;
    while (lock != nullptr && came_from.emplace(lock, &start).second) lock = unmet_need_of(*lock).blocker;
    if (lock != nullptr && came_from[lock] == &start) found.push_back(lock);
  }
  return found;
}

std::string LockChains::cycle_in_words(const Lock& lock) const {
  const MapView& view = reach_graph_.view();
  const std::string name = view.name(*lock.object);
  const UnmetNeed unmet = unmet_need_of(lock);
  const bool behind_itself = unmet.blocker == &lock && !is_seer(lock);
  if (lock.quest != nullptr) {
    const bool is_complete = behind_itself || (unmet.shortage != nullptr && unmet.provider == nullptr);
    return fmt::format("{} {}{}", name, quest_in_words(lock, unmet, behind_itself),
                       is_complete ? "" : ", but that is possible only after this quest");
  }
  const std::string place = unmet.provider != nullptr ? " at " + to_string(view.position(*unmet.provider)) : "";
  if (behind_itself) return fmt::format("{} needs the tent{}, but that tent is behind it", name, place);
  return fmt::format("{} needs the tent{}, but the way to that tent opens only after it is open", name, place);
}

}  // namespace h3m::detail
