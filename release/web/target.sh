# shellcheck shell=bash disable=SC2034,SC2154
# One web page with the library as WebAssembly. Debian's Emscripten is too old for the code, and conda-forge's is not.

platform=web
compiler=em++
compiler_folder=$cache/emscripten-4.0.9
# With this, the page is small and fast enough. -O2 takes longer to build, and needs a newer Binaryen than comes along.
optimisation=-O1

prepare_compiler() {
  install_from_conda_forge "$compiler_folder" "to install Emscripten" emscripten=4.0.9
  PATH=$PATH:$compiler_folder/bin
  export H3MKIT_EMSCRIPTEN=$compiler_folder/lib/emscripten-4.0.9
}

# add_commands FOLDER
add_commands() {
  cp "$root/build/$target"/bin/h3mkit.{js,wasm} "$1"
  cp "$H3MKIT_EMSCRIPTEN/LICENSE" "$1/licenses/emscripten.txt"
  cp "$H3MKIT_EMSCRIPTEN/system/lib/libc/musl/COPYRIGHT" "$1/licenses/musl.txt"
  cp "$H3MKIT_EMSCRIPTEN/system/lib/libcxx/LICENSE.TXT" "$1/licenses/libcxx.txt"
  echo "emscripten 4.0.9" >>"$1/licenses/versions.txt"
  # Only the index and the command line use these.
  rm -f "$1"/licenses/{libcli11,re2,snowball,sqlite3,unicode,utf8proc}.txt
  sed -i -E '/^(cli11|re2|snowball|sqlite3|utf8proc) /d' "$1/licenses/versions.txt"
}

# pack NAME: makes the page of the folder NAME of the current folder, and prints its name.
pack() {
  python3 "$root/release/web/make_page.py" "$1" "$(project_version)" h3mkit.html
  echo h3mkit.html
}
