#include "h3m/analysis/detail/objects_by_body.hpp"

namespace h3m::detail {
namespace {

/// With that of no body.
template <class... Kinds>
constexpr std::size_t count_of_kinds(BodyList<Kinds...>) {
  return sizeof...(Kinds) + 1;
}

}  // namespace

BodyBits::BodyBits(const MapView& view)
    : words_(view.features().size() / 64 + 1), bits_(words_ * count_of_kinds(Bodies{})) {
  for (std::size_t index = 0; const Object& object : view.features()) {
    bits_[object.body.kind() * words_ + index / 64] |= std::uint64_t{1} << index % 64;
    ++index;
  }
}

void BodySelection::add(BodyKind kind) {
  for (std::size_t word = 0; const std::uint64_t bits : bodies_.of(kind)) chosen_[word++] |= bits;
}

ObjectList BodySelection::in_file_order() const {
  ObjectList found;
  for (std::size_t word = 0; word < chosen_.size(); ++word) {
    for (std::uint64_t bits = chosen_[word]; bits != 0; bits &= bits - 1)
      found.push_back(features_[word * 64 + std::countr_zero(bits)]);
  }
  return found;
}

}  // namespace h3m::detail
