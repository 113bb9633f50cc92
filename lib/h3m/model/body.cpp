#include "h3m/model/body.hpp"

#include "h3m/model/detail/slabs.hpp"

namespace h3m {

void* Body::Box::operator new(std::size_t size) { return detail::slab_allocate(size); }

void Body::Box::operator delete(void* box) { detail::slab_free(box); }

IdSet<SkillId> usual_witch_skills() {
  static const IdSet<SkillId> usual = [] {
    auto skills = IdSet<SkillId>::first(28);
    skills.erase(SkillId::leadership);
    skills.erase(SkillId::necromancy);
    return skills;
  }();
  return usual;
}

Body Body::of_kind(BodyKind kind) {
  Body body;
  detail::Bodies::dispatch(kind, [&]<class T>(std::type_identity<T>) {
    static_assert(sizeof(BoxOf<T>) <= detail::largest_in_slab && alignof(BoxOf<T>) <= alignof(void*));
    body.box_ = std::make_unique_for_overwrite<BoxOf<T>>();  // Every member has its own default.
    body.box_->kind = kind;
  });
  return body;
}

Body::Body(const Body& other) {
  if (!other) return;
  *this = of_kind(other.kind());
  other.visit([&]<class T>(const T& value) { *get<T>() = value; });
}

bool Body::operator==(const Body& other) const {
  bool same = kind() == other.kind();
  if (same && box_) visit([&]<class T>(const T& value) { same = value == *other.get<T>(); });
  return same;
}

}  // namespace h3m
