#!/usr/bin/env bash
# Makes both downloads, and compares what they print and write with the native build.
set -euo pipefail
./run h3m --version >/dev/null
for target in windows linux; do
  # Only this step compiles the code for Windows, so there a warning is an error.
  [[ $target == windows ]] && strict=ON || strict=OFF
  # -O1 builds faster than the -O2 of a release. The release workflow repeats the comparison.
  download=$(bash release/make_download.sh "$target" -DH3MKIT_WERROR="$strict" -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG")
  bash tests/downloads/check.sh build/release/bin "$download"
done
