#!/usr/bin/env bash
# Prints the files that together hold all code of the build, for checks that only read it. They are large units, and
# build/units/compile_commands.json has their flags.
set -euo pipefail
cmake --preset release -B build/units --log-level=WARNING -DH3MKIT_BUILD_TESTS=ON -DH3MKIT_WERROR=ON \
  -DH3MKIT_LARGE_UNITS=ON -DH3MKIT_PRECOMPILE=OFF >/dev/null
jq -r '.[].file | select(contains("/embedded/") | not)' build/units/compile_commands.json
