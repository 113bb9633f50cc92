# shellcheck shell=bash disable=SC2034,SC2154
# 64-bit Linux with glibc 2.17 or newer. Debian has no compiler for so old a glibc, and conda-forge has one.

platform=linux-x64
compiler=x86_64-conda-linux-gnu-g++
compiler_folder=$cache/gcc-13-glibc-2.17

prepare_compiler() {
  install_from_conda_forge "$compiler_folder" "to install GCC for glibc 2.17" gxx_linux-64=13 sysroot_linux-64=2.17
  PATH=$PATH:$compiler_folder/bin
}

# add_commands FOLDER
add_commands() {
  local program others
  for program in "$root/build/$target"/bin/*; do
    cp "$program" "$1"
    # The compiler writes its own folder into each program, as a place to look for libraries.
    cmake -DPROGRAM="$1/${program##*/}" -P "$root/release/linux/remove_rpath.cmake" >/dev/null
    others=$(readelf --dynamic "$1/${program##*/}" | grep -E 'NEEDED|RPATH|RUNPATH' |
      grep -vE '\[(ld-linux-x86-64|lib(c|dl|m|pthread|rt))\.so\.[0-9]\]' || true)
    [[ -z $others ]] || fail "$program needs more than glibc: $others"
  done
  cp "$compiler_folder/share/licenses/libstdc++/RUNTIME.LIBRARY.EXCEPTION" "$1/licenses/gcc-runtime.txt"
  echo "gcc $("$compiler" -dumpfullversion)" >>"$1/licenses/versions.txt"
}

# pack NAME: packs the folder NAME of the current folder, and prints the name of the archive.
pack() {
  tar --create --gzip --sort=name --owner=0 --group=0 --numeric-owner --file "$1.tar.gz" "$1"
  echo "$1.tar.gz"
}
