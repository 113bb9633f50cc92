# `cmake --install`, the CMake package, and CPack.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/h3mkit")
install(TARGETS h3m h3m_rules EXPORT h3mkit INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY lib/h3m rules/include/h3m TYPE INCLUDE
  FILES_MATCHING PATTERN "*.hpp" PATTERN detail EXCLUDE PATTERN statistics EXCLUDE)
install(EXPORT h3mkit NAMESPACE h3mkit:: FILE h3mkitTargets.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(h3mkitConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/h3mkitConfig.cmake cmake/Dependencies.cmake "${PROJECT_BINARY_DIR}/h3mkitConfigVersion.cmake"
  DESTINATION "${package_folder}")
install(FILES README.md CONTRIBUTING.md LICENSE TYPE DOC)
install(DIRECTORY docs samples TYPE DOC)
install(DIRECTORY rules/sql DESTINATION "${CMAKE_INSTALL_DOCDIR}/rules")

foreach(command IN LISTS H3MKIT_COMMANDS)
  install(TARGETS ${command}_command)
  if(CMAKE_CROSSCOMPILING OR WIN32)
    continue()
  endif()
  # Each command prints its own manual page and completion, so neither can fall behind its options.
  set(manual "${PROJECT_BINARY_DIR}/share/${command}.1")
  set(completion "${PROJECT_BINARY_DIR}/share/${command}")
  add_custom_command(OUTPUT "${manual}" "${completion}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${PROJECT_BINARY_DIR}/share"
    COMMAND ${command}_command --print-manual > "${manual}"
    COMMAND ${command}_command --print-completion > "${completion}"
    DEPENDS ${command}_command)
  add_custom_target(${command}_manual ALL DEPENDS "${manual}" "${completion}")
  add_dependencies(commands ${command}_manual)
  install(FILES "${manual}" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES "${completion}" DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endforeach()

if(WIN32)
  set(CPACK_GENERATOR ZIP)
elseif(EXISTS /etc/debian_version)
  set(CPACK_GENERATOR DEB TGZ)
else()
  set(CPACK_GENERATOR TGZ)
endif()
set(CPACK_STRIP_FILES ON)
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_PACKAGE_CONTACT "The h3mkit developers")
set(CPACK_PACKAGE_DESCRIPTION "Commands and a C++ library for .h3m maps and .h3c campaigns of every edition.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libarchive13)  # It is loaded on first use, which dpkg-shlibdeps cannot see.
# Only programs that link the library need these.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "pkg-config, libarchive-dev, libdeflate-dev, libfmt-dev, liblzma-dev, \
libpng-dev, libre2-dev, libsqlite3-dev, libstemmer-dev, libtomlplusplus-dev, libutf8proc-dev, libxxhash-dev, zlib1g-dev")
include(CPack)
