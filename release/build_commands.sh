#!/usr/bin/env bash
# build_commands.sh TARGET [CMAKE OPTION...]: builds the commands, or the module of the web page, in build/TARGET/bin.
set -euo pipefail
# shellcheck source=release/settings.sh
source "$(dirname "$0")/settings.sh"
use_target "$1"
bash "$root/release/build_dependencies.sh" "$target"

export PKG_CONFIG_LIBDIR=$libraries/lib/pkgconfig PKG_CONFIG_PATH=""
# With the checkout as its base, ccache also finds what another checkout has compiled.
export CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1
# CMake looks for the encoder of liblzma, which is left out.
cmake -S "$root" -B "$root/build/$target" -G Ninja --log-level=WARNING --no-warn-unused-cli --toolchain "$toolchain" \
  -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE="$optimisation -DNDEBUG" -DCMAKE_CXX_COMPILER_LAUNCHER=ccache \
  -DCMAKE_FIND_ROOT_PATH="$libraries" -DCMAKE_PREFIX_PATH="$libraries" \
  -DCMAKE_FIND_ROOT_PATH_MODE_{INCLUDE,LIBRARY,PACKAGE}=ONLY -DLIBLZMA_HAS_{AUTO_DECODER,EASY_ENCODER,LZMA_PRESET}=ON \
  -DH3MKIT_INSTALL=OFF -DH3MKIT_LARGE_UNITS=ON -DH3MKIT_WERROR=OFF "${@:2}" >/dev/null
cmake --build "$root/build/$target" --parallel "$jobs" --target commands -- -k 0
