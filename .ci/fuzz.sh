#!/usr/bin/env bash
# Runs each reader, under ASan and UBSan, on a short, seeded series of mutations. It shares the build of the step asan.
set -euo pipefail
cmake --preset asan --log-level=WARNING >/dev/null
cmake --build --preset asan --target fuzzer >build/asan/log || { cat build/asan/log && exit 1; }

# fuzz READER RUNS
fuzz() {
  local inputs=build/asan/fuzz/$1
  rm -rf "$inputs" && mkdir -p "$inputs"
  H3MKIT_FUZZ_TARGET=$1 build/asan/tests/fuzzer -seed=1 -runs="$2" -max_total_time=20 -artifact_prefix="$inputs-" \
    "$inputs" 2>"$inputs.log" || { tail -n 60 "$inputs.log" && return 1; }
  echo "$1: $(tail -n 1 "$inputs.log")"
}
export -f fuzz
xargs -n 2 -P "$(nproc)" bash -c 'fuzz "$@"' - <<<"map 20000 campaign 5000 json 1000 lod 20000 po 20000 vcmi 20000 pcx 20000 def 5000"
