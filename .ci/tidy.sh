#!/usr/bin/env bash
# clang-tidy, with clang's own warnings, on every unit of the build, and on the programs that stand outside it.
set -euo pipefail
tidy=(clang-tidy-19 --quiet --config-file=.clang-tidy)
jq -r '.[].file | select(contains("/embedded/") | not)' build/release/compile_commands.json |
  xargs -d '\n' -n 1 -P "$(nproc)" "${tidy[@]}" -p build/release 2> >(grep -v 'warnings\? generated' >&2)
find examples tests/install -name '*.cpp' -print0 |
  xargs -0 -I FILE -P "$(nproc)" "${tidy[@]}" FILE -- -std=c++20 -Ilib -Irules/include
