# Static builds of all that h3mkit links, for any toolchain, from the source packages unpacked in SOURCES. Only the
# parts that h3mkit uses are built. The libraries' own configure steps are not run: they take longer than compiling.
cmake_minimum_required(VERSION 3.25)
project(h3mkit_dependencies C CXX)

set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_compile_options(-O2 -w)
add_compile_definitions(NDEBUG)
if(NOT WIN32)  # The linker for Windows cannot leave out such sections.
  add_compile_options(-ffunction-sections -fdata-sections)
endif()

# Adds the files that match the patterns in a folder of SOURCES to a library.
function(add_files name folder)
  if(NOT TARGET ${name})
    add_library(${name} STATIC)
    install(TARGETS ${name} ARCHIVE DESTINATION lib)
  endif()
  foreach(pattern IN LISTS ARGN)
    file(GLOB files "${SOURCES}/${folder}/${pattern}")
    if(NOT files)
      message(FATAL_ERROR "${SOURCES}/${folder} has no ${pattern}")
    endif()
    target_sources(${name} PRIVATE ${files})
  endforeach()
endfunction()

function(add_headers folder)
  list(TRANSFORM ARGN PREPEND "${SOURCES}/${folder}/")
  file(COPY ${ARGN} DESTINATION "${CMAKE_INSTALL_PREFIX}/include")
endfunction()

include_directories("${CMAKE_INSTALL_PREFIX}/include")

if(NOT EMSCRIPTEN)  # The web page has no index.
  add_files(sqlite3 sqlite3/joined sqlite3.c)
  add_headers(sqlite3/joined sqlite3.h)
  # Where an option changes what a query means, it is the same as in Debian's SQLite.
  target_compile_definitions(sqlite3 PRIVATE SQLITE_ENABLE_COLUMN_METADATA SQLITE_ENABLE_DBSTAT_VTAB SQLITE_ENABLE_FTS5
    SQLITE_ENABLE_MATH_FUNCTIONS SQLITE_LIKE_DOESNT_MATCH_BLOBS SQLITE_MAX_VARIABLE_NUMBER=250000 SQLITE_SOUNDEX
    SQLITE_USE_URI SQLITE_OMIT_LOAD_EXTENSION HAVE_USLEEP)
  target_compile_options(sqlite3 PRIVATE -O1)  # -O2 takes minutes on this one file.

  add_files(re2 re2 re2/*.cc util/rune.cc util/strutil.cc)
  file(COPY "${SOURCES}/re2/re2/re2.h" "${SOURCES}/re2/re2/stringpiece.h"
    DESTINATION "${CMAKE_INSTALL_PREFIX}/include/re2")
  target_include_directories(re2 PRIVATE "${SOURCES}/re2")
  target_compile_definitions(re2 PRIVATE NOMINMAX)
  set_target_properties(re2 PROPERTIES CXX_STANDARD 17)

  add_files(stemmer snowball libstemmer/libstemmer_utf8.c runtime/*.c src_c/stem_UTF_8_*.c)
  add_headers(snowball/include libstemmer.h)

  add_files(utf8proc utf8proc utf8proc.c)
  add_headers(utf8proc utf8proc.h)
  target_compile_definitions(utf8proc PRIVATE UTF8PROC_STATIC)
endif()

add_files(z zlib adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c uncompr.c zutil.c)
add_headers(zlib zconf.h zlib.h)

add_files(deflate libdeflate/lib *.c x86/*.c)
add_headers(libdeflate libdeflate.h)

add_files(xxhash xxhash xxhash.c)
add_headers(xxhash xxhash.h)

add_files(png libpng1.6 png.c pngerror.c pngget.c pngmem.c pngr*.c pngset.c pngtrans.c pngw*.c)
add_headers(libpng1.6 png.h pngconf.h)
file(COPY_FILE "${SOURCES}/libpng1.6/scripts/pnglibconf.h.prebuilt" "${CMAKE_INSTALL_PREFIX}/include/pnglibconf.h")

add_files(fmt fmtlib src/format.cc)
add_headers(fmtlib include/fmt)
target_compile_features(fmt PRIVATE cxx_std_20)

add_files(lzma xz-utils/src/liblzma check/check.c check/crc*_fast.c check/crc*_table.c check/sha256.c
  common/common.c common/*_common.c common/*_decoder.c common/block_util.c common/index.c common/index_hash.c
  common/vli_size.c delta/delta_common.c delta/delta_decoder.c lz/lz_decoder.c lzma/*_decoder.c simple/*.c)
add_headers(xz-utils/src/liblzma/api lzma lzma.h)
foreach(folder ../common check common delta lz lzma rangecoder simple)
  target_include_directories(lzma PRIVATE "${SOURCES}/xz-utils/src/liblzma/${folder}")
endforeach()
set(filters ARM ARM64 ARMTHUMB DELTA IA64 LZMA1 LZMA2 POWERPC SPARC X86)
list(TRANSFORM filters PREPEND HAVE_DECODER_)
target_compile_definitions(lzma PRIVATE ${filters} HAVE_DECODERS HAVE_CHECK_CRC32 HAVE_CHECK_CRC64 HAVE_CHECK_SHA256
  HAVE_INTTYPES_H HAVE_STDBOOL_H HAVE_STDINT_H)

# Only libarchive uses bzip2 and zstd, so they are part of its library.
add_files(archive bzip2 blocksort.c bzlib.c compress.c crctable.c decompress.c huffman.c randtable.c)
add_files(archive libzstd/lib common/*.c decompress/*.c)
set(parts acl blake2s_ref blake2sp_ref check_magic cryptor entry entry_sparse entry_xattr hmac options ppmd7 ppmd8 rb
  read read_add_passphrase read_set_options string_sprintf util virtual
  read_support_filter_bzip2 read_support_filter_gzip read_support_filter_xz read_support_filter_zstd
  read_support_format_7zip read_support_format_rar read_support_format_rar5 read_support_format_tar
  read_support_format_zip)
if(WIN32)
  list(APPEND parts windows)
endif()
list(TRANSFORM parts REPLACE ".+" "archive_\\0.c")
add_files(archive libarchive/libarchive ${parts})
add_headers(libarchive/libarchive archive.h archive_entry.h)
target_sources(archive PRIVATE archive_names.c)
target_include_directories(archive PRIVATE
  . "${SOURCES}/libarchive/libarchive" "${SOURCES}/bzip2" "${SOURCES}/libzstd/lib")
target_compile_definitions(archive PRIVATE PLATFORM_CONFIG_H="archive_config.h" LIBARCHIVE_STATIC ZSTD_DISABLE_ASM)

# These have only headers, so Debian's -dev packages serve every target.
file(COPY /usr/include/CLI /usr/include/nlohmann /usr/include/toml++ DESTINATION "${CMAKE_INSTALL_PREFIX}/include")

# What cmake/Dependencies.cmake looks for. A third argument is for the compiler.
function(describe_to_pkg_config name flags)
  file(WRITE "${CMAKE_INSTALL_PREFIX}/lib/pkgconfig/${name}.pc" "Name: ${name}\nDescription: ${name}\nVersion: 0\n"
    "Cflags: \"-I${CMAKE_INSTALL_PREFIX}/include\" ${ARGN}\nLibs: \"-L${CMAKE_INSTALL_PREFIX}/lib\" ${flags}\n")
endfunction()
describe_to_pkg_config(libdeflate -ldeflate)
describe_to_pkg_config(libutf8proc -lutf8proc -DUTF8PROC_STATIC)
describe_to_pkg_config(libxxhash -lxxhash)
describe_to_pkg_config(re2 -lre2)
describe_to_pkg_config(tomlplusplus "")

function(describe_to_cmake name library)
  configure_file(package.cmake.in "${CMAKE_INSTALL_PREFIX}/lib/cmake/${name}/${name}Config.cmake" @ONLY)
endfunction()
describe_to_cmake(fmt "${CMAKE_INSTALL_PREFIX}/lib/libfmt.a")
describe_to_cmake(CLI11 "")
describe_to_cmake(nlohmann_json "")
