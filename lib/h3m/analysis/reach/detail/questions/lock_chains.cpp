#include "h3m/analysis/reach/detail/questions/lock_chains.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/reach/detail/questions/providers.hpp"

namespace h3m::detail {
namespace {

constexpr std::size_t longest_story = 6;

std::string named_at(const MapView& view, const Object& object) {
  return fmt::format("{} at {}", view.name(object), to_string(view.position(object)));
}

}  // namespace

LockChains::LockChains(World& world, PlayerMask players)
    : world_(world), flood_(world.flood(Means::travel)), players_(players), blockers_(world, players) {}

const std::vector<const Object*>& LockChains::providers_of(Node want) const {
  const auto [entry, is_new] = providers_.try_emplace(want);
  if (is_new && want >= nodes::first_free)
    entry->second = detail::providers_of(world_.network(), flood_, want, players_);
  return entry->second;
}

LockChains::Lack LockChains::lack_of(const Lock& lock) const {
  // A key is of no use to the players who stand before the lock if only some other has it.
  const auto callers = static_cast<PlayerMask>(world_.visitors(flood_, *lock.object) & players_);
  for (const Node want : lock.wants) {
    if (!flood_.has(want, callers != 0 ? callers : players_))
      return {want, blockers_.provider(want), blockers_.before(want)};
  }
  return {};
}

std::string LockChains::in_words(const Lock& lock, const Lack& lack, bool behind_itself) const {
  const MapView& view = world_.view();
  const std::string place = lack.provider != nullptr ? to_string(view.position(*lack.provider)) : "";
  if (lock.quest == nullptr) {
    if (lack.provider == nullptr) return "whose tent is missing from the map";
    if (!behind_itself) return "whose tent is at " + place;
    if (providers_of(lack.want).size() == 1) return "whose only tent lies behind it at " + place;
    return "whose tents lie behind it, such as the one at " + place;
  }
  if (!lock.quest->exists()) return "which has no quest";
  std::string demand = "whose quest is to " + demand_in_words(view, *lock.quest);
  if (lock.quest->deadline == 0) return demand + ", but has expired on the first day";
  if (lack.provider == nullptr) {
    const auto wanted =
        static_cast<std::size_t>(std::find(lock.wants.begin(), lock.wants.end(), lack.want) - lock.wants.begin());
    if (lock.quest->type != QuestType::artifacts || wanted >= lock.quest->artifacts.size()) return demand;
    return fmt::format("{}; nothing on the map gives {}", demand, view.name(lock.quest->artifacts[wanted].artifact));
  }
  if (lock.quest->type == QuestType::defeat_hero || lock.quest->type == QuestType::defeat_monster)
    return behind_itself ? demand + ", behind it" : demand;
  return fmt::format("{}; that takes {}{}", demand, named_at(view, *lack.provider),
                     behind_itself ? ", which lies behind it" : "");
}

LockChains::Story LockChains::tell(const Lock& first, bool introduced) const {
  Story story;
  std::vector<Node> told;
  for (const Lock* lock = &first; lock != nullptr && told.size() < longest_story;) {
    Lack lack = lack_of(*lock);
    const std::string name = named_at(world_.view(), *lock->object);
    const bool is_seer = lock->object->body.kind() == body_kind<SeersHut>;
    const std::string lead = is_seer        ? "that is a reward of the"
                             : told.empty() ? "the way is closed by the"
                                            : "the way there is closed by the";
    if (std::find(told.begin(), told.end(), lack.want) != told.end() && lack.want != nodes::never) {
      story.lines.push_back(fmt::format("{} {}, which closes the circle", lead, name));
      break;
    }
    if (const auto& providers = providers_of(lack.want); lack.provider == nullptr && !providers.empty())
      story.sealed = lack.provider = providers.front();
    const bool behind_itself = lack.blocker == lock && !is_seer;
    story.lines.push_back(fmt::format("{} {}, {}", told.empty() && introduced ? "the chain begins with the" : lead,
                                      name, in_words(*lock, lack, behind_itself)));
    told.push_back(lack.want);
    lock = behind_itself ? nullptr : lack.blocker;
  }
  return story;
}

std::vector<const Object*> LockChains::cycles() const {
  std::vector<const Object*> found;
  std::unordered_map<const Lock*, const Lock*> came_from;  // The lock at which the walk began that first came here.
  for (const Lock& start : world_.locks().all()) {
    if (flood_.has(start.opened, players_)) continue;
    const Lock* lock = &start;
    while (lock != nullptr && came_from.emplace(lock, &start).second) lock = lack_of(*lock).blocker;
    if (lock != nullptr && came_from[lock] == &start) found.push_back(lock->object);
  }
  return found;
}

}  // namespace h3m::detail
