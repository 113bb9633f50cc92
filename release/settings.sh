# shellcheck shell=bash disable=SC2034
# What the scripts of this folder share. They read this file with `source`.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# Compilers, sources and libraries are kept here for all checkouts. It is safe to delete the folder.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/h3mkit
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
optimisation=-O2
header_packages=(libcli11-dev libtomlplusplus-dev nlohmann-json3-dev)

fail() {
  echo "release: $*" >&2
  exit 2
}

# use_target NAME: reads NAME/target.sh, and installs its compiler. A target is a folder with target.sh and
# toolchain.cmake.
use_target() {
  target=$1
  [[ -f $root/release/$target/target.sh ]] || fail "there is no target \"$target\"; name windows, linux or web"
  # shellcheck source=/dev/null
  source "$root/release/$target/target.sh"
  mkdir -p "$cache"
  {
    flock 9
    prepare_compiler
  } 9>"$cache/.$target-compiler.lock"
  toolchain=$root/release/$target/toolchain.cmake
  libraries=$cache/libraries/$target
}

project_version() { sed -nE 's/^project\(h3mkit VERSION ([0-9.]+).*/\1/p' "$root/CMakeLists.txt"; }

# install_from_conda_forge FOLDER PURPOSE PACKAGE...
install_from_conda_forge() {
  [[ ! -f $1/.complete ]] || return 0
  command -v micromamba >/dev/null ||
    fail "micromamba is missing. It is needed $2 from conda-forge. Install micromamba, and run this command again."
  rm -rf "$1"
  micromamba create --quiet --yes --prefix "$1" --override-channels --channel conda-forge "${@:3}"
  touch "$1/.complete"
}
