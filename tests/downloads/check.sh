#!/usr/bin/env bash
# check.sh NATIVE_FOLDER DOWNLOAD [--corpus FOLDER]: runs compare.py under Wine, or with glibc 2.17.
# shellcheck disable=SC2154 # The target names the folder of its compiler.
set -euo pipefail
# shellcheck source=release/settings.sh
source "$(dirname "$0")/../../release/settings.sh"
compare=(python3 -B "$root/tests/downloads/compare.py" "$@")

if [[ $2 != *.zip ]]; then
  use_target linux
  exec "${compare[@]}" --glibc "$compiler_folder/x86_64-conda-linux-gnu/sysroot/lib64"
fi

# A drop needs a window, and so a screen.
[[ -n ${H3MKIT_OWN_SCREEN:-} ]] || exec env H3MKIT_OWN_SCREEN=1 xvfb-run --auto-servernum bash "$0" "$@"

# Wine must download nothing, add nothing to the user's menus, and start no real browser.
export WINEPREFIX=$cache/wine WINEDEBUG=-all LC_ALL=C.UTF-8
export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winebrowser.exe="
mkdir -p "$WINEPREFIX"
exec 9>"$WINEPREFIX.lock"
flock 9
# The server of this prefix stays between the commands, which saves a second for each.
wineserver --persistent 9>&-
trap 'wineserver --kill; wineserver --wait' EXIT
wineboot >/dev/null 2>&1 9>&-
"${compare[@]}" 9>&-
