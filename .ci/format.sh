#!/usr/bin/env bash
# clang-format on all C++, and a search for an include that compiles here but not on newer systems.
set -euo pipefail
folders=(lib rules tools tests examples)
find "${folders[@]}" -name '*.[ch]pp' -print0 | xargs -0 -n 100 -P "$(nproc)" clang-format-19 --dry-run --Werror
if grep -rnIE 'include *[<"]fmt/core\.h' "${folders[@]}" docs; then
  echo "Include <fmt/format.h>. Since {fmt} 12, <fmt/core.h> does not declare fmt::format."
  exit 1
fi
