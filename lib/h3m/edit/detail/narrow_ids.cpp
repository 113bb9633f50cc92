#include <fmt/format.h>

#include <algorithm>

#include "h3m/edit/detail/narrowing.hpp"
#include "h3m/format/detail/meanings.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

bool target_has(Vocabulary vocabulary, std::int32_t id, Edition source, Edition target) {
  const auto has = [&](const auto* facts) { return facts != nullptr && target.includes(facts->since); };
  if (id == -1) return true;
  switch (vocabulary) {
    case Vocabulary::creature: {
      const CreatureFacts* facts = facts_of(CreatureId{id}, source);
      return has(facts) && (!facts->war_machine || editions::sod.includes(source));  // Only mods let them fight.
    }
    case Vocabulary::artifact: return has(facts_of(ArtifactId{id}, source));
    case Vocabulary::hero:
    case Vocabulary::portrait:
    case Vocabulary::faction:
    case Vocabulary::skill:
    case Vocabulary::resource: return id >= 0 && id < *id_count(vocabulary, target);
    default: return true;
  }
}

/// Sets each id that the target lacks to "none". Sets lose such members without a report, because what does
/// not exist need not be banned or allowed.
class IdPruner final : public FieldEditor {
 public:
  explicit IdPruner(const Narrowing& work) : work_(work) {}

  void id(const Field& at, Vocabulary vocabulary, std::int32_t& id, Range) override {
    if (work_.has(vocabulary, id)) return;
    if (at.use == Use::play || vocabulary == Vocabulary::portrait) {
      std::string name = vocabulary == Vocabulary::portrait ? "a portrait" : name_of(vocabulary, id, work_.map.edition);
      if (std::find(dropped_.begin(), dropped_.end(), name) == dropped_.end()) dropped_.push_back(std::move(name));
    }
    id = -1;
  }

  void set(const Field&, std::optional<Vocabulary> vocabulary, BitSet& set, std::size_t) override {
    for (std::size_t bit = 0, end = vocabulary ? set.extent() : 0; bit < end; ++bit) {
      if (set.test(bit) && !target_has(*vocabulary, static_cast<std::int32_t>(bit), work_.map.edition, work_.target))
        set.set(bit, false);
    }
  }

  /// Skips what is removed as a whole: HotA's scripts, and hero settings if the target has none.
  bool enter_record(const Field& at, bool) override { return meaning_of(at).role != FieldRole::scripts; }
  bool enter_list(const Field& at, std::size_t&, const ListShape&) override {
    return meaning_of(at).role != FieldRole::hero_table || work_.target.since_sod();
  }

  /// What has been dropped since the last call, in words; empty if nothing has.
  std::string take_dropped() { return listed(std::exchange(dropped_, {})); }

 private:
  const Narrowing& work_;
  std::vector<std::string> dropped_;
};

}  // namespace

bool Narrowing::has(Vocabulary vocabulary, std::int32_t id) const {
  const bool may_be_of_wog = keeps_erm && (vocabulary == Vocabulary::creature || vocabulary == Vocabulary::artifact);
  return target_has(vocabulary, id, map.edition, target) || (may_be_of_wog && editions::sod.includes(map.edition) &&
                                                             target_has(vocabulary, id, editions::wog, editions::wog));
}

void narrow_ids(Narrowing& work) {
  const Edition source = work.map.edition;
  IdPruner pruner(work);
  const auto loss = [&](const std::string& dropped) { return fmt::format("{}: {}; dropped", dropped, work.absent()); };
  edit_fields(work.map.header, source, pruner);
  if (const std::string dropped = pruner.take_dropped(); !dropped.empty())
    work.lose("The map's settings", loss(dropped));
  for (std::size_t index = 0; index < work.removed.size(); ++index) {
    if (work.removed[index]) continue;
    edit_fields(work.map.objects[index].body, source, pruner);
    if (const std::string dropped = pruner.take_dropped(); !dropped.empty()) work.lose(index, loss(dropped));
  }
}

}  // namespace h3m::detail
