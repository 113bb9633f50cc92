#pragma once

// This header has moved. The old path stays for programs that use it.
#include "h3m/game/pcx.hpp"
