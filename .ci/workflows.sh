#!/usr/bin/env bash
# actionlint on the workflows and, through samples.yml, on action.yml. Debian does not have it; conda-forge does.
set -euo pipefail
# shellcheck source=release/settings.sh
source release/settings.sh
install_from_conda_forge "$cache/actionlint" "to install actionlint" actionlint
"$cache/actionlint/bin/actionlint" .github/workflows/*.yml
