#!/usr/bin/env bash
# Unpacks Debian's source package of each dependency into CACHE/sources/NAME, and lists the versions in
# CACHE/sources/versions.txt. Once a day it looks for newer revisions. The system's own package lists stay as they are.
set -euo pipefail
# shellcheck source=release/settings.sh
source "$(dirname "$0")/settings.sh"

packages=(bzip2 fmtlib libarchive libdeflate libpng1.6 libzstd re2 snowball sqlite3 utf8proc xxhash xz-utils zlib)
sources=$cache/sources
apt=$cache/apt
options=(-o Dir::Etc::SourceList="$apt/sources.list" -o Dir::Etc::SourceParts=/dev/null -o Dir::State::Lists="$apt/lists"
  -o Dir::Cache="$apt/cache" -o APT::Sandbox::User="$(id -un)")

update_lists() {
  mkdir -p "$apt/lists/partial" "$apt/cache/archives/partial"
  # shellcheck disable=SC2016 # apt fills in these fields.
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Identifier: Packages' |
    sed -nE 's|^.* bookworm(-updates\|-security)? main$|deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] &|p' |
    sort -u >"$apt/sources.list"
  [[ -s $apt/sources.list ]] || fail "the downloads are built on Debian 12, and apt on this system does not use it"
  apt-get "${options[@]}" update -qq || echo "release: some lists of source packages could not be updated"
}

# The versions that apt lists, newest first.
versions_of() {
  local version sorted=() place
  while read -r version; do
    place=0
    while ((place < ${#sorted[@]})) && dpkg --compare-versions "${sorted[place]}" gt "$version"; do ((++place)); done
    sorted=("${sorted[@]:0:place}" "$version" "${sorted[@]:place}")
  done < <(apt-cache "${options[@]}" madison "$1" | awk -F ' *[|] *' '/Sources$/ {print $2}' | sort -u)
  echo "${sorted[@]}"
}

# download PACKAGE CHOICE, where CHOICE is =VERSION or /SUITE.
download() {
  rm -rf "$apt/download"
  mkdir "$apt/download"
  (cd "$apt/download" && apt-get "${options[@]}" source -qq --only-source "$1$2") >"$apt/log" 2>&1 || return
  rm -rf "${sources:?}/$1"
  mv "$apt/download"/*/ "$sources/$1"
  sed -n '/^Version: /{s///p;q}' "$apt/download"/*.dsc >"$sources/$1/.version"
}

# A mirror may list a revision that it does not have. Then an older one is taken, and the list of versions says so.
fetch() {
  local package=$1 file=$sources/$1/.version versions version
  read -ra versions < <(versions_of "$package")
  for version in "${versions[@]}"; do
    if [[ -f $file ]] && dpkg --compare-versions "$(<"$file")" ge "$version"; then break; fi
    if download "$package" "=$version"; then break; fi
  done
  [[ -f $file ]] || download "$package" /bookworm || fail "could not fetch $package:"$'\n'"$(tail "$apt/log")"
  version=$(<"$file")
  if dpkg --compare-versions "$version" lt "${versions[0]:-}"; then
    version+=" (the newer ${versions[0]} could not be fetched)"
    echo "release: using $package $version" >&2
  fi
  echo "$package $version"
}

mkdir -p "$sources"
exec 9>"$sources/.lock"
flock 9
if [[ -z $(find "$sources" -maxdepth 1 -name versions.txt -mtime -1) ]] ||
  [[ $(cut -d ' ' -f 1 "$sources/versions.txt" | xargs) != "${packages[*]}" ]]; then
  update_lists
  for package in "${packages[@]}"; do fetch "$package"; done >"$sources/versions.new"
  mv "$sources/versions.new" "$sources/versions.txt"
fi

# prepare PACKAGE FUNCTION: runs the function in the package's folder, once.
prepare() {
  [[ ! -f $sources/$1/.prepared ]] || return 0
  (cd "$sources/$1" && "$2" && touch .prepared) >"$apt/log" 2>&1 ||
    fail "could not prepare the source of $1:"$'\n'"$(tail "$apt/log")"
}

# Debian has SQLite's own source files. SQLite's build joins them into the one file that every compiler accepts.
join_sqlite() { (mkdir -p joined && cd joined && ../configure --enable-fts5 --disable-tcl && make sqlite3.c); }

# Debian leaves out RE2's tables. Their scripts need Debian's own Python, with python3-six and unicode-data.
make_re2_tables() { PATH=/usr/bin:$PATH make -B REBUILD_TABLES=1 re2/{perl_groups,unicode_casefold,unicode_groups}.cc; }

# The stemmers are written in Snowball's own language, and its compiler turns them into C.
translate_stemmers() {
  make libstemmer/{libstemmer_utf8.c,modules_utf8.h} &&
    grep -o 'src_c/stem_UTF_8_[a-z]*[.]c' libstemmer/mkinc_utf8.mak | xargs make CFLAGS=-O0
}

prepare sqlite3 join_sqlite
prepare re2 make_re2_tables
prepare snowball translate_stemmers
