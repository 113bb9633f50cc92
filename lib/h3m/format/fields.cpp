#include "h3m/format/fields.hpp"

#include "h3m/format/detail/backends/visiting.hpp"
#include "h3m/format/detail/records/describe_campaign.hpp"
#include "h3m/format/detail/records/describe_map.hpp"

namespace h3m {
namespace {

template <class Record, class Receiver>
void walk_fields(const Record& record, Edition edition, Receiver& receiver) {
  detail::Visiting backend(receiver);
  detail::Io io(backend, edition);
  describe(io, const_cast<Record&>(record));
}

}  // namespace

template <class Record>
void visit_fields(const Record& record, Edition edition, FieldVisitor& visitor) {
  walk_fields(record, edition, visitor);
}

template <class Record>
void edit_fields(Record& record, Edition edition, FieldEditor& editor) {
  walk_fields(record, edition, editor);
}

#define H3M_WALKABLE(Record)                                         \
  template void visit_fields(const Record&, Edition, FieldVisitor&); \
  template void edit_fields(std::add_lvalue_reference_t<Record>, Edition, FieldEditor&)

H3M_WALKABLE(Header);
H3M_WALKABLE(PlayerSlot);
H3M_WALKABLE(Victory);
H3M_WALKABLE(Loss);
H3M_WALKABLE(CustomHero);
H3M_WALKABLE(HeroSettings);
H3M_WALKABLE(Rumor);
H3M_WALKABLE(Scripts);
H3M_WALKABLE(script::Script);
H3M_WALKABLE(script::Variable);
H3M_WALKABLE(ObjectTemplate);
H3M_WALKABLE(Body);
H3M_WALKABLE(Quest);
H3M_WALKABLE(TimedEvent);
H3M_WALKABLE(TownEvent);

#undef H3M_WALKABLE

void visit_fields(const Map& map, FieldVisitor& visitor) { walk_fields(map, map.edition, visitor); }

void edit_fields(Map& map, FieldEditor& editor) { walk_fields(map, map.edition, editor); }

void visit_fields(const CampaignHeader& header, FieldVisitor& visitor) {
  walk_fields(header, header.edition(), visitor);
}

void edit_fields(CampaignHeader& header, FieldEditor& editor) { walk_fields(header, header.edition(), editor); }

}  // namespace h3m
