# Two components: "programs" for people, and "library" for find_package(Frisson).
include(CMakePackageConfigHelpers)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Frisson")
install(TARGETS frisson_core EXPORT FrissonTargets COMPONENT library)
install(DIRECTORY core DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/frisson" COMPONENT library
    FILES_MATCHING PATTERN *.h PATTERN device EXCLUDE PATTERN runtime EXCLUDE)
install(EXPORT FrissonTargets NAMESPACE Frisson:: DESTINATION "${package_folder}" COMPONENT library)
list(JOIN FRISSON_MEDIA_MODULES " " FRISSON_MEDIA_MODULES)
configure_package_config_file(cmake/FrissonConfig.cmake.in FrissonConfig.cmake INSTALL_DESTINATION "${package_folder}")
write_basic_package_version_file(FrissonConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/FrissonConfig.cmake" "${PROJECT_BINARY_DIR}/FrissonConfigVersion.cmake"
    DESTINATION "${package_folder}" COMPONENT library)
install(FILES packaging/copyright DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/libfrisson-dev" COMPONENT library)
install(DIRECTORY examples DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/libfrisson-dev" COMPONENT library)

if(NOT FRISSON_BUILD_PROGRAMS)
    return()
endif()

# The command line describes itself, so its manual page and its completion cannot go stale.
add_custom_command(OUTPUT frisson.1.gz frisson-studio.1.gz frisson.bash
    COMMAND frisson describe man > frisson.1
    COMMAND frisson describe bash > frisson.bash
    COMMAND gzip -9nf frisson.1
    COMMAND gzip -9nc "${PROJECT_SOURCE_DIR}/packaging/frisson-studio.1" > frisson-studio.1.gz
    DEPENDS frisson packaging/frisson-studio.1)
add_custom_target(manual ALL DEPENDS frisson.1.gz)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(data "${CMAKE_INSTALL_DATADIR}")
install(TARGETS frisson frisson-studio)
install(FILES packaging/org.frisson.Studio.desktop DESTINATION "${data}/applications")
install(FILES packaging/org.frisson.Studio.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES packaging/org.frisson.Studio.xml DESTINATION "${data}/mime/packages")
install(FILES resources/icons/frisson.svg DESTINATION "${data}/icons/hicolor/scalable/apps" RENAME org.frisson.Studio.svg)
install(FILES packaging/frisson-128.png DESTINATION "${data}/icons/hicolor/128x128/apps" RENAME org.frisson.Studio.png)
install(FILES packaging/70-frisson-knobs.rules DESTINATION lib/udev/rules.d)
install(FILES "${PROJECT_BINARY_DIR}/frisson.1.gz" "${PROJECT_BINARY_DIR}/frisson-studio.1.gz"
    DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${PROJECT_BINARY_DIR}/frisson.bash" DESTINATION "${data}/bash-completion/completions" RENAME frisson)
install(FILES README.md CHANGELOG.md CONTRIBUTING.md CITATION.cff packaging/copyright DESTINATION "${data}/doc/frisson")
install(DIRECTORY docs DESTINATION "${data}/doc/frisson")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Frisson maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "${PROJECT_DESCRIPTION}")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS_PRIVATE_DIRS "${PROJECT_BINARY_DIR}/lib/frisson")

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME frisson)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION "Levels from curves of tension, a sound library ranked by feeling, continuous\nannotation of video, and playtest studies. With a command line.")
# What is loaded at run time, and so is not found from the programs' libraries.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "ca-certificates, fonts-inter, libasound2-plugins, libegl-mesa0, \
libegl1, libgl1-mesa-dri, qt6-svg-plugins | libqt6svg6 (<< 6.5), qt6-qpa-plugins, qt6-translations-l10n")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS "desktop-file-utils, hicolor-icon-theme, shared-mime-info")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libfrisson-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The engine as a static C++20 library without Qt, for find_package(Frisson).")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libcairo2-dev, libcurl4-openssl-dev, libssl-dev, libstemmer-dev, \
libavcodec-dev, libavformat-dev, libavro-dev, libswresample-dev, libicu-dev, libmpg123-dev, libebur128-dev, libfftw3-dev, libpango1.0-dev, libpugixml-dev, \
libmysofa-dev, librubberband-dev, libsndfile1-dev, libsoxr-dev, libsqlite3-dev, libtbb-dev, libtinygltf-dev, libutf8proc-dev, \
libzip-dev, libzstd-dev, nlohmann-json3-dev, pkg-config, zlib1g-dev")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_RECOMMENDS frisson) # For the runtime of the models.
include(CPack)
