include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/fogdemo)
install(TARGETS fogdemo_fog EXPORT fogdemo)
install(DIRECTORY src/fog DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/fogdemo
    FILES_MATCHING PATTERN *.h PATTERN models EXCLUDE PATTERN fog_texture_rows.h EXCLUDE)
install(EXPORT fogdemo NAMESPACE fogdemo:: FILE fogdemoTargets.cmake DESTINATION ${package_dir})
write_basic_package_version_file(fogdemoConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES packaging/fogdemoConfig.cmake ${PROJECT_BINARY_DIR}/fogdemoConfigVersion.cmake DESTINATION ${package_dir})
if(NOT FOGDEMO_APP)
    return()
endif()

install(TARGETS fogdemo)
install(DIRECTORY assets missions DESTINATION ${CMAKE_INSTALL_DATADIR}/fogdemo)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs ${PROJECT_BINARY_DIR}/licences TYPE DOC)
if(TARGET manual)
    install(DIRECTORY ${PROJECT_BINARY_DIR}/manual TYPE DOC)
endif()
install(FILES packaging/fogdemo.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/fogdemo.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/fogdemo.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The fogdemo project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Flies through Tribes 2 and Torque missions with the game's own fog,\nedits that fog live, and compares it with other fog models.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# SDL loads these while running, so no scan of the program finds them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl1, libgl1-mesa-dri")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libglm-dev)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS xdg-utils)  # It opens the manual.
include(CPack)
