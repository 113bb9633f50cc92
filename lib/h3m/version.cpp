#include "h3m/version.hpp"

namespace h3m {

std::string_view version() { return H3MKIT_VERSION; }

}  // namespace h3m
