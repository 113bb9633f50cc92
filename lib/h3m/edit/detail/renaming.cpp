#include "h3m/edit/detail/renaming.hpp"

#include "h3m/format/fields.hpp"

namespace h3m::detail {
namespace {

class IdLister final : public FieldVisitor {
 public:
  explicit IdLister(Vocabulary vocabulary) : vocabulary_(vocabulary) {}

  void id(const Field& at, Vocabulary vocabulary, const std::int32_t& id, Range) override {
    if (vocabulary == vocabulary_ && at.use == Use::play) ids.insert(id);
  }

  std::set<std::int32_t> ids;

 private:
  Vocabulary vocabulary_;
};

class IdRenamer final : public FieldEditor {
 public:
  IdRenamer(Vocabulary vocabulary, std::int32_t from, std::int32_t to)
      : vocabulary_(vocabulary), from_(from), to_(to) {}

  void id(const Field&, Vocabulary vocabulary, std::int32_t& id, Range) override {
    if (vocabulary == vocabulary_ && id == from_) id = to_;
  }

 private:
  Vocabulary vocabulary_;
  std::int32_t from_;
  std::int32_t to_;
};

}  // namespace

std::set<std::int32_t> ids_in_use(const Map& map, Vocabulary vocabulary) {
  IdLister lister(vocabulary);
  visit_fields(map.header, map.edition, lister);
  for (const Object& object : map.objects) {
    const ObjectTemplate& kind = map.template_of(object);
    if (subclass_vocabulary(kind.object_class) == vocabulary) lister.ids.insert(kind.subclass);
    if (object.body) visit_fields(object.body, map.edition, lister);
  }
  return std::move(lister.ids);
}

void rename_in_fields(Map& map, Vocabulary vocabulary, std::int32_t from, std::int32_t to) {
  IdRenamer renamer(vocabulary, from, to);
  edit_fields(map.header, map.edition, renamer);
  for (Object& object : map.objects) {
    if (object.body) edit_fields(object.body, map.edition, renamer);
  }
}

}  // namespace h3m::detail
