#!/usr/bin/env bash
# The type checkers, on the source that is not C++.
set -euo pipefail
shellcheck --external-sources run .ci/run .ci/*.sh action/*.sh release/*.sh release/*/*.sh tests/downloads/*.sh
find lib tools action release tests -name '*.py' -print0 | xargs -0 -r mypy --strict --cache-dir build/mypy

# check_page LIBRARIES FIND ARGUMENT...: the scripts that share a page or a worker are one program.
check_page() {
  find "${@:2}" '(' -name '*.js' -o -name '*.d.ts' ')' -print0 |
    xargs -0 tsc --allowJs --checkJs --strict --noEmit --target es2021 --lib "es2021,$1" --typeRoots build/none
}
check_page dom,dom.iterable lib/h3m/viewer/page
for host in lib/h3m/catalogue/page tools/web/page; do
  [[ ! -d $host ]] || check_page dom,dom.iterable lib/h3m/viewer/page "$host" ! -name embedded_source.js
done
check_page webworker tools/web/worker tools/web/page/messages.d.ts
