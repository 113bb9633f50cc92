#!/usr/bin/env bash
# Uses the project as others do: installed, packaged, and as a dependency of their own programs.
set -euo pipefail
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
quietly() { "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log" && exit 1; }; }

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

echo "the installed headers need no others"
(cd prefix/include && find h3m -name '*.hpp' -printf '#include <%p>\n') >headers.cpp
g++ -std=c++20 -fsyntax-only -Iprefix/include headers.cpp

build_outside() {
  quietly cmake -G Ninja -S "$checkout/$1" -B "$2" "${@:3}"
  quietly cmake --build "$2"
}

echo "a program that uses find_package"
build_outside tests/install found -DCMAKE_PREFIX_PATH="$scratch/prefix"
[[ $(found/count_towns samples/two-rivers.h3m) == "Two Rivers has 3 towns" ]]

echo "a program with a rule of its own"
build_outside examples/custom_rule rule -DCMAKE_PREFIX_PATH="$scratch/prefix"
rule/custom_rule samples/two-rivers.h3m >findings
grep -q town-unnamed findings

# This build is also the one that shows that clang compiles and links the commands without a warning.
echo "a program that uses FetchContent, with clang"
build_outside tests/install fetched -DH3MKIT_URL="file://$checkout" -DH3MKIT_TAG="$(git -C "$checkout" rev-parse HEAD)" \
  -DCMAKE_CXX_COMPILER=clang++-19 -DH3MKIT_WERROR=ON -DH3MKIT_BUILD_TOOLS=ON
fetched/_deps/h3mkit-build/bin/h3mlint samples/two-rivers.h3m
[[ $(fetched/count_towns samples/two-rivers.h3m) == "Two Rivers has 3 towns" ]]
