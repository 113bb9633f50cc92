#pragma once

#include "support/stories.hpp"
