#!/usr/bin/env bash
# clang-format on all C++, and a search for code that works here but not on other systems.
set -euo pipefail
folders=(lib rules tools tests examples)
find "${folders[@]}" -name '*.[ch]pp' -print0 | xargs -0 -n 100 -P "$(nproc)" clang-format-19 --dry-run --Werror
if grep -rnIE 'include *[<"]fmt/core\.h' "${folders[@]}" docs; then
  echo "Include <fmt/format.h>. Since {fmt} 12, <fmt/core.h> does not declare fmt::format."
  exit 1
fi
if grep -rnw thread_local lib rules tools --exclude=per_thread.hpp; then
  echo "Use per_thread from lib/h3m/detail/per_thread.hpp. Under MinGW, a thread_local with a destructor crashes."
  exit 1
fi
