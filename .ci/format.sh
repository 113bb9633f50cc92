#!/usr/bin/env bash
# clang-format on all C++.
set -euo pipefail
find lib rules tools tests examples -name '*.[ch]pp' -print0 | xargs -0 clang-format-19 --dry-run --Werror
