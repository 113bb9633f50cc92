#include "h3m/diff/detail/match/key.hpp"

#include <xxhash.h>

namespace h3m::diff::detail {

Key key_part(std::string_view bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

}  // namespace h3m::diff::detail
