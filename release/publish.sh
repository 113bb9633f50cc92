#!/usr/bin/env bash
# publish.sh TAG FOLDER: puts the downloads in the folder, with their checksums, into a draft of a release on GitHub.
set -euo pipefail
# shellcheck source=release/settings.sh
source "$(dirname "$0")/settings.sh"
version=$(project_version)
[[ $1 == "v$version" ]] || fail "the tag is $1, but CMakeLists.txt has the version $version"
cd "$2"
downloads=("h3mkit-$version-windows-x64.zip" "h3mkit-$version-linux-x64.tar.gz" h3mkit.html)
sha256sum "${downloads[@]}" >SHA256SUMS
notes="Open h3mkit.html in your browser, or unpack the download for your system and open \"Start here.html\"."
gh release create "$1" --draft --verify-tag --title "h3mkit $version" --notes "$notes" "${downloads[@]}" SHA256SUMS
