# What the library links, here and in the installed package. Everything comes from the system or from vcpkg.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PNG REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(LibArchive REQUIRED)
find_package(fmt REQUIRED)
pkg_check_modules(libdeflate REQUIRED IMPORTED_TARGET GLOBAL libdeflate)
pkg_check_modules(libxxhash REQUIRED IMPORTED_TARGET GLOBAL libxxhash)
# Some systems describe toml++ only to pkg-config, and others only to CMake.
pkg_check_modules(tomlplusplus IMPORTED_TARGET GLOBAL tomlplusplus)
if(NOT TARGET PkgConfig::tomlplusplus)
  unset(tomlplusplus_FOUND CACHE)
  find_package(tomlplusplus REQUIRED)
  add_library(PkgConfig::tomlplusplus INTERFACE IMPORTED GLOBAL)
  target_link_libraries(PkgConfig::tomlplusplus INTERFACE tomlplusplus::tomlplusplus)
endif()

if(NOT EMSCRIPTEN)  # The web page has no index.
  find_package(SQLite3 REQUIRED)
  if(SQLite3_VERSION AND SQLite3_VERSION VERSION_LESS 3.38)
    message(FATAL_ERROR "h3mkit needs SQLite 3.38 or newer, and ${SQLite3_INCLUDE_DIR} has SQLite ${SQLite3_VERSION}. "
      "Debian 12 and Ubuntu 24.04 are new enough; Ubuntu 22.04 is not. See docs/install.md.")
  endif()
  if(NOT TARGET SQLite3::SQLite3)  # Newer versions of CMake use this name, and warn about the old one.
    add_library(SQLite3::SQLite3 INTERFACE IMPORTED GLOBAL)
    target_link_libraries(SQLite3::SQLite3 INTERFACE SQLite::SQLite3)
  endif()
  pkg_check_modules(libutf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)
  pkg_check_modules(re2 REQUIRED IMPORTED_TARGET GLOBAL re2)
  # RE2 asks for -pthread everywhere. Threads::Threads adds it only where the system needs it.
  set_property(TARGET PkgConfig::re2 PROPERTY INTERFACE_COMPILE_OPTIONS "")
  if(NOT TARGET Snowball::stemmer)  # It describes itself neither to CMake nor to pkg-config.
    find_path(Snowball_INCLUDE_DIR libstemmer.h REQUIRED)
    find_library(Snowball_LIBRARY stemmer REQUIRED)
    add_library(Snowball::stemmer UNKNOWN IMPORTED GLOBAL)
    set_target_properties(Snowball::stemmer PROPERTIES
      IMPORTED_LOCATION "${Snowball_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${Snowball_INCLUDE_DIR}")
  endif()
endif()
