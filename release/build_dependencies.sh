#!/usr/bin/env bash
# build_dependencies.sh TARGET: builds the dependencies into CACHE/libraries/TARGET, unless they are there already.
set -euo pipefail
# shellcheck source=release/settings.sh
source "$(dirname "$0")/settings.sh"
use_target "$1"
bash "$root/release/fetch_sources.sh"

versions() {
  cat "$cache/sources/versions.txt"
  dpkg-query -W -f '${source:Package} ${Version}\n' "${header_packages[@]}"
}

mkdir -p "$cache/libraries"
exec 9>"$libraries.lock"
flock 9
# shellcheck disable=SC2154 # The target names its compiler.
key=$({ versions | cut -d ' ' -f 1,2 && "$compiler" --version && cat "$toolchain" "$root"/release/dependencies/*; } | sha256sum)
if [[ ! -f $libraries/key || $(<"$libraries/key") != "$key" ]]; then
  echo "release: building the dependencies for $target, once"
  rm -rf "$libraries"
  cmake -S "$root/release/dependencies" -B "$libraries/build" -G Ninja --log-level=WARNING --toolchain "$toolchain" \
    -DSOURCES="$cache/sources" -DCMAKE_INSTALL_PREFIX="$libraries" -DCMAKE_INSTALL_MESSAGE=NEVER \
    -DCMAKE_C_COMPILER_LAUNCHER=ccache -DCMAKE_CXX_COMPILER_LAUNCHER=ccache >/dev/null
  log=$(cmake --build "$libraries/build" --parallel "$jobs" --target install -- -k 0 2>&1) ||
    fail "the dependencies do not build:"$'\n'"$log"
  rm -rf "$libraries/build"
  echo "$key" >"$libraries/key"
fi
versions | sort >"$libraries/versions.txt"
