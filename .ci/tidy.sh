#!/usr/bin/env bash
# clang-tidy, with clang's own warnings, on every unit of the build, and on the programs that stand outside it.
# Version 22 skips the system's headers, on which version 19 spends most of its time.
set -euo pipefail
tidy=(clang-tidy-22 --quiet --config-file=.clang-tidy)
bash .ci/units.sh | xargs -d '\n' -n 1 -P "$(nproc)" "${tidy[@]}" -p build/units
find examples tests/install -name '*.cpp' -print0 |
  xargs -0 -I FILE -P "$(nproc)" "${tidy[@]}" FILE -- -std=c++20 -Ilib -Irules/include
