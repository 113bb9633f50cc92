#include "h3m/model/container.hpp"

namespace h3m {

Bytes editor_gzip_header() { return {0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 11}; }

}  // namespace h3m
