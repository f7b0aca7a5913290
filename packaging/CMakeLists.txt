# What `cmake --install` installs, and the .deb that `cpack` makes of it.
set(REIMAGINE_MAINTAINER "The Reimagine authors <maintainers@reimagine.invalid>"
    CACHE STRING "The .deb's maintainer. Whoever publishes the package gives an address that takes mail")

add_executable(make-manual manual.cpp)
target_link_libraries(make-manual PRIVATE cli)
target_compile_options(make-manual PRIVATE -O0)
target_compile_definitions(make-manual PRIVATE REIMAGINE_MANUAL_FRAME="${CMAKE_CURRENT_SOURCE_DIR}/reimagine.1.in")

# Debian's copyright file has the licence's text indented, with a dot for each empty line.
file(READ ../LICENSE licence)
string(REGEX REPLACE "^.*(Permission is hereby.*[^\n])\n*$" " \\1" licence "${licence}")
string(REPLACE "\n\n" "\n.\n" licence "${licence}")
string(REPLACE "\n" "\n " licence "${licence}")
string(TIMESTAMP package_date "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(copyright copyright @ONLY)
configure_file(changelog changelog @ONLY)

add_custom_command(
  OUTPUT reimagine.1.gz changelog.gz reimagine.bash _reimagine reimagine.fish
  COMMAND make-manual ${CMAKE_INSTALL_DATADIR}
  COMMAND gzip -9nkf reimagine.1 changelog
  DEPENDS make-manual reimagine.1.in ${CMAKE_CURRENT_BINARY_DIR}/changelog
  VERBATIM)
add_custom_target(man-page ALL DEPENDS reimagine.1.gz)

install(TARGETS reimagine)
install(TARGETS reimagine-oiio reimagine-unpackers DESTINATION ${CMAKE_INSTALL_LIBDIR}/reimagine)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/reimagine.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
set(made ${CMAKE_CURRENT_BINARY_DIR})
install(FILES ${made}/reimagine.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME reimagine)
install(FILES ${made}/_reimagine DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
install(FILES ${made}/reimagine.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
install(DIRECTORY ../scenes DESTINATION ${CMAKE_INSTALL_DATADIR}/reimagine PATTERN src EXCLUDE)
install(DIRECTORY ../docs TYPE DOC)
install(DIRECTORY ../reference-images TYPE DOC FILES_MATCHING PATTERN *.png)
install(FILES ../README.md TYPE DOC)
install(FILES ${made}/copyright ${made}/changelog.gz TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT ${REIMAGINE_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION
    "Renders the scenes and animations of Impulse's Turbo Silver and Imagine at any\nresolution, and compares renders with reference pictures.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, ffmpeg, povray")
include(CPack)
