#include <algorithm>

#include "detail/event_names.hpp"
#include "h3m/analysis/detail/script_references.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

class KnownScripts {
 public:
  explicit KnownScripts(const Scripts& scripts) {
    for (std::int32_t kind = 0; const std::vector<script::Script>& list : scripts.scripts) {
      for (const script::Script& script : list) known_.emplace_back(ScriptKind{kind}, script.id);
      ++kind;
    }
    std::sort(known_.begin(), known_.end());
  }

  [[nodiscard]] bool lacks(ScriptKind kind, std::int32_t id) const {
    return !std::binary_search(known_.begin(), known_.end(), std::pair(kind, id));
  }
  [[nodiscard]] bool lacks(ScriptKind kind, const Maybe<ScriptLink>& link) const {
    return link && lacks(kind, link->script);
  }

 private:
  std::vector<std::pair<ScriptKind, std::int32_t>> known_;
};

void check_object_links(const MapView& map, Report& report, const KnownScripts& known) {
  for (const ObjectClass type : {ObjectClass::pandoras_box, ObjectClass::event}) {
    for (const Object& object : map.of(type)) {
      const Maybe<ScriptLink>& link = contents_of(object)->script;
      if (known.lacks(ScriptKind::hero, link))
        report.at(object, "{} runs script {}, which does not exist, so nothing happens", map.name(object),
                  link->script);
    }
  }
  for (const PlacedQuest& placed : map.derived<Quests>().all) {
    const Quest& quest = placed.quest;
    if (quest.type == QuestType::extended && quest.extended == ExtendedQuest::script &&
        known.lacks(ScriptKind::quest, quest.script.script)) {
      report.at(placed.object, "{} runs script {}, which does not exist, so its quest cannot be completed",
                map.name(placed.object), quest.script.script);
    }
  }
}

void check_event_links(const MapView& map, Report& report, const KnownScripts& known) {
  for (const TimedEvent& event : map.map().events) {
    if (known.lacks(ScriptKind::player, event.script))
      report
          .add("The timed {} runs script {}, which does not exist, so nothing happens", event_in_words(map, event),
               event.script->script)
          .key(key_of_event(map, event));
  }
  for (const Object& town : map.towns()) {
    for (const TownEvent& entry : town.body.get<Town>()->events) {
      if (!known.lacks(ScriptKind::town, entry.event.script)) continue;
      report.at(town, "In {}, the {} runs script {}, which does not exist, so nothing happens", map.name(town),
                event_in_words(map, entry.event), entry.event.script->script);
    }
  }
}

}  // namespace

extern const Rule script_missing{
    .id = "script-missing",
    .severity = Severity::warning,
    .summary = "An event, a box, a quest or a script runs a HotA script that does not exist.",
    .explanation =
        "Nothing happens, and a quest that needs the script cannot be completed. Boxes and events, timed events, town "
        "events and quests each have their own list of scripts.",
    .advice = "Choose the script again, or use the ordinary effect.",
    .check = [](const MapView& map, Report& report) {
      if (!map.edition().since_hota(9)) return;
      const KnownScripts known(*map.header().hota.scripts);
      check_object_links(map, report, known);
      check_event_links(map, report, known);
      for (const ScriptReference& reference : map.derived<ScriptReferences>().all) {
        if (reference.kind != ScriptReference::Kind::script || !known.lacks(reference.list, reference.id)) continue;
        report
            .add("The {} runs script {}, which does not exist, so that step does nothing",
                 script_in_words(map, *reference.user), reference.id)
            .key(script_in_words(map, *reference.user));
      }
    }};

}  // namespace h3m::lint::rules
