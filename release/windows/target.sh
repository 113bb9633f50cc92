# shellcheck shell=bash disable=SC2034,SC2154
# 64-bit Windows, with Debian's MinGW-w64.

platform=windows-x64
compiler=x86_64-w64-mingw32-g++-posix

prepare_compiler() {
  command -v "$compiler" >/dev/null || fail "$compiler is missing; install g++-mingw-w64-x86-64-posix"
}

# add_commands FOLDER
add_commands() {
  local program others
  for program in "$root/build/$target"/bin/*.exe; do
    others=$(x86_64-w64-mingw32-objdump -p "$program" | sed -n 's/^\tDLL Name: //p' |
      grep -viE '^(advapi32|kernel32|msvcrt|shell32|user32)\.dll$' || true)
    [[ -z $others ]] || fail "$program needs libraries that Windows may not have: $others"
    cp "$program" "$1"
  done
  cp /usr/share/doc/mingw-w64-common/copyright "$1/licenses/mingw-w64.txt"
  cp /usr/share/doc/gcc-mingw-w64-base/copyright "$1/licenses/gcc-runtime.txt"
  dpkg-query -W -f '${source:Package} ${Version}\n' mingw-w64-common gcc-mingw-w64-base >>"$1/licenses/versions.txt"
}

# pack NAME: packs the folder NAME of the current folder, and prints the name of the archive.
pack() {
  cmake -E tar cf "$1.zip" --format=zip "$1"
  echo "$1.zip"
}
