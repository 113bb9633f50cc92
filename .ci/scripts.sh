#!/usr/bin/env bash
# The type checkers, on the source that is not C++.
set -euo pipefail
shellcheck --external-sources run .ci/run .ci/*.sh action/*.sh release/*.sh release/*/*.sh tests/downloads/*.sh
find lib tools action release tests -name '*.py' -print0 | xargs -0 -r mypy --strict --cache-dir build/mypy
# The viewer's scripts share one page, so they are one program.
find lib/h3m/viewer/page '(' -name '*.js' -o -name '*.d.ts' ')' -print0 |
  xargs -0 tsc --allowJs --checkJs --strict --noEmit --target es2021 --lib es2021,dom,dom.iterable --typeRoots build/none
