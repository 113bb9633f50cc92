#!/usr/bin/env bash
# Builds the readers with clang, ASan and UBSan, and runs each on a short, seeded series of mutations.
set -euo pipefail
cmake --preset fuzz --log-level=WARNING >/dev/null
cmake --build --preset fuzz >build/fuzz/log || { cat build/fuzz/log && exit 1; }
for run in map:20000 campaign:5000 json:1000 lod:20000 po:20000 pcx:20000 def:5000; do
  target=${run%:*}
  inputs=$(mktemp -d)
  H3MKIT_FUZZ_TARGET=$target build/fuzz/tests/fuzzer -seed=1 -runs="${run#*:}" -max_total_time=20 \
    -artifact_prefix=build/fuzz/ "$inputs" 2>build/fuzz/log || { tail -n 60 build/fuzz/log && exit 1; }
  echo "$target: $(tail -n 1 build/fuzz/log)"
  rm -r "$inputs"
done
