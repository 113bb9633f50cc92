#!/usr/bin/env bash
# Uses the project as others do: installed, packaged, and as a dependency of their own programs.
set -euo pipefail
checkout=$PWD
scratch=$(mktemp -d)
trap 'wait; rm -rf "$scratch"' EXIT
quietly() {
  local log
  log=$("$@" 2>&1) || { echo "$log" && exit 1; }
}

build_outside() {
  quietly cmake -G Ninja -S "$checkout/$1" -B "$scratch/$2" "${@:3}"
  quietly cmake --build "$scratch/$2"
}

# This build takes longest, so it runs beside the other checks.
build_outside tests/install fetched -DH3MKIT_URL="file://$checkout" -DH3MKIT_TAG="$(git rev-parse HEAD)" \
  -DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_CXX_COMPILER_LAUNCHER="env;CCACHE_BASEDIR=$scratch;ccache" \
  -DH3MKIT_WERROR=ON -DH3MKIT_LARGE_UNITS=ON &
fetching=$!

quietly cmake --build --preset release
quietly cmake --install build/release --prefix "$scratch/prefix"
quietly cpack --config build/release/CPackConfig.cmake -B "$scratch/packages"
cp -r samples "$scratch"
cd "$scratch"

echo "the installed commands"
prefix/bin/h3mlint samples/two-rivers.h3m
status=0
prefix/bin/h3mlint samples/two-rivers-broken.h3m >findings 2>&1 || status=$?
((status == 1))
grep -q hero-duplicate findings
for command in h3m h3mlint h3mdiff h3mroundtrip h3mindex; do
  grep -q '^\.SH' "prefix/share/man/man1/$command.1"
  bash -n "prefix/share/bash-completion/completions/$command"
done

echo "the packages"
dpkg-deb --field packages/*.deb Depends >depends
grep -q libarchive depends
grep -q libsqlite3 depends
tar -tf packages/*.tar.gz >listing
grep -q bin/h3mlint listing

echo "the installed headers"
bash "$checkout/.ci/headers.sh" prefix/include

echo "a program that uses find_package"
build_outside tests/install found -DCMAKE_PREFIX_PATH="$scratch/prefix"
[[ $(found/count_towns samples/two-rivers.h3m) == "Two Rivers has 3 towns" ]]

echo "a program with a rule of its own"
build_outside examples/custom_rule rule -DCMAKE_PREFIX_PATH="$scratch/prefix"
rule/custom_rule samples/two-rivers.h3m >findings
grep -q town-unnamed findings

echo "a program that uses FetchContent, with clang"
wait "$fetching"
[[ $(fetched/count_towns samples/two-rivers.h3m) == "Two Rivers has 3 towns" ]]
