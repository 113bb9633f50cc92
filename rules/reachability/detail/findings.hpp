#pragma once

#include "detail/routes.hpp"
