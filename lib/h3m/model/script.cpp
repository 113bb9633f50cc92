#include "h3m/model/script.hpp"

namespace h3m::script {

// These types contain each other, so they can be compared only once all are complete.
bool Expression::operator==(const Expression&) const = default;
bool Test::operator==(const Test&) const = default;
bool Block::operator==(const Block&) const = default;
bool Action::operator==(const Action&) const = default;

}  // namespace h3m::script
