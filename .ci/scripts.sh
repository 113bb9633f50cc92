#!/usr/bin/env bash
# The type checkers, on the source that is not C++.
set -euo pipefail
shellcheck --external-sources run .ci/run .ci/*.sh action/*.sh release/*.sh release/*/*.sh tests/downloads/*.sh
find lib tools action release tests/downloads -name '*.py' -print0 | xargs -0 -r mypy --strict --cache-dir build/mypy
# One at a time: each script is alone on its page.
find lib tools -name '*.js' -print0 | xargs -0 -r -n 1 tsc --allowJs --checkJs --strict --noEmit --skipLibCheck \
  --target es2020 --lib es2020,dom,dom.iterable --typeRoots build/none
