#!/usr/bin/env bash
# make_download.sh TARGET [CMAKE OPTION...]: makes the download in build/dist, and prints its path.
# shellcheck disable=SC2154 # The target names its platform.
set -euo pipefail
# shellcheck source=release/settings.sh
source "$(dirname "$0")/settings.sh"
use_target "$1" >&2
bash "$root/release/build_commands.sh" "$@" >&2

name=h3mkit-$(project_version)-$platform
staging=$root/build/$target/download
folder=$staging/$name
rm -rf "$staging"
mkdir -p "$folder/licenses" "$root/build/dist"

cp "$root/LICENSE" "$folder/licenses/h3mkit.txt"
cp "$libraries/versions.txt" "$folder/licenses"
while read -r package _; do
  cp "$cache/sources/$package/debian/copyright" "$folder/licenses/$package.txt"
done <"$cache/sources/versions.txt"
for package in "${header_packages[@]}"; do
  cp "/usr/share/doc/$package/copyright" "$folder/licenses/${package%-dev}.txt"
done
cp "$root/docs/unicode-license.txt" "$folder/licenses/unicode.txt"
cp /usr/share/common-licenses/Apache-2.0 "$folder/licenses/Apache-2.0.txt" # Some of them refer to it.
add_commands "$folder"
cp -r "$root/samples" "$folder"
[[ $target == web ]] || python3 "$root/release/make_manual.py" "$folder"

archive=$(cd "$staging" && pack "$name")
mv "$staging/$archive" "$root/build/dist"
echo "$root/build/dist/$archive"
