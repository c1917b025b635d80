include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(application_id org.staylife.StayLife)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/StayLife)

install(TARGETS staylife)
install(TARGETS staylife_library EXPORT StayLife INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ../core/api/staylife.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/staylife)
install(EXPORT StayLife NAMESPACE StayLife:: FILE StayLifeConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(StayLifeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/StayLifeConfigVersion.cmake DESTINATION ${package_folder})

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES ${application_id}.desktop DESTINATION ${data}/applications)
install(FILES ${application_id}.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES ${application_id}.xml DESTINATION ${data}/mime/packages)
install(FILES ../resources/icons/staylife.svg DESTINATION ${data}/icons/hicolor/scalable/apps
    RENAME ${application_id}.svg)
file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/staylife.1.gz PATHS ${CMAKE_CURRENT_SOURCE_DIR}/staylife.1
    FORMAT raw COMPRESSION GZip)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS staylife.1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/staylife.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ../README.md copyright DESTINATION ${data}/doc/staylife)
install(DIRECTORY ../docs ../resources/examples DESTINATION ${data}/doc/staylife)

set(CPACK_PACKAGE_CONTACT "The StayLife developers" CACHE STRING "The package's maintainer, as Name <address>")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME staylife)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "fatigue lives of cables, anchor rods and hangers")
set(CPACK_PACKAGE_DESCRIPTION "StayLife tells an engineer how long a bridge cable, anchor rod, hanger or
chimney detail lasts under vortex shedding, and what would make it last.
The package holds the program, its manual, and the library with its header.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# What is loaded at run time escapes dpkg-shlibdeps. Debian names these packages after their libraries.
# With the reference BLAS instead of OpenBLAS, a solid takes many times as long.
string(REGEX REPLACE "^.*\\.so\\." "libgmsh" gmsh_package ${gmsh_file})
string(REGEX REPLACE "^.*\\.so\\." "libcholmod" cholmod_package ${cholmod_file})
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "${gmsh_package}, ${cholmod_package}, libopenblas0-pthread | libopenblas0, qt6-qpa-plugins, fonts-liberation2, fonts-dejavu-core")
foreach(file IN LISTS record_files)
    # HDF5's package has a suffix that its library's name does not show, so each owner is asked for.
    execute_process(COMMAND dpkg-query --search ${file} OUTPUT_VARIABLE owner ERROR_QUIET)
    if(owner MATCHES "^([^:]+):")
        string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${CMAKE_MATCH_1}")
    endif()
endforeach()
include(CPack)
