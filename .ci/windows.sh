#!/usr/bin/env bash
# Compiles the library, the rules and the commands for Windows. Debian has no Windows builds of most dependencies, so
# their portable headers are borrowed and nothing is linked.
set -euo pipefail
headers=build/windows/include
mkdir -p "$headers"
for name in CLI fmt nlohmann toml++ archive.h archive_entry.h libdeflate.h lzma lzma.h png.h pngconf.h pnglibconf.h \
  sqlite3.h xxhash.h zconf.h zlib.h; do
  ln -sfn "/usr/include/$name" "$headers/$name"
done
# Debian's iconv.h is part of glibc, and not portable. This is the interface as POSIX states it.
cat >"$headers/iconv.h" <<'HEADER'
#pragma once
#include <stddef.h>
extern "C" {
typedef void* iconv_t;
iconv_t iconv_open(const char*, const char*);
size_t iconv(iconv_t, char**, size_t*, char**, size_t*);
int iconv_close(iconv_t);
}
HEADER
bash .ci/units.sh | grep -E '/build/units/(lib|rules|tools)/' |
  xargs -d '\n' -n 1 -P "$(nproc)" env CCACHE_BASEDIR="$PWD" ccache x86_64-w64-mingw32-g++-posix -std=c++20 \
    -Wall -Wextra -Werror -Wno-missing-field-initializers -DH3MKIT_VERSION='"0"' -isystem "$headers" \
    -Ilib -Irules -Irules/include -Itools -S -o /dev/null
