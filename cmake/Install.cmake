include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The core for other programs. It is shared, so that they need none of its libraries' headers, and
# it exports only what the installed headers declare.
add_library(quadcover_library SHARED $<TARGET_OBJECTS:quadcover_core> $<TARGET_OBJECTS:quadcover_cgal>)
set_target_properties(quadcover_library PROPERTIES
    OUTPUT_NAME quadcover EXPORT_NAME Core VERSION ${PROJECT_VERSION} SOVERSION 0 LINKER_LANGUAGE CXX
    LINK_DEPENDS ${PROJECT_SOURCE_DIR}/cmake/exports.map)
target_link_libraries(quadcover_library PRIVATE quadcover_core)
target_link_options(quadcover_library PRIVATE
    LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map LINKER:--no-undefined)
target_compile_features(quadcover_library INTERFACE cxx_std_20)
add_dependencies(quadcover quadcover_library)

install(TARGETS quadcover)
install(TARGETS quadcover_library EXPORT QuadCover INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES core/coverage.h core/errors.h core/planning.h core/point.h core/scene.h
    DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/quadcover)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/QuadCover)
install(EXPORT QuadCover NAMESPACE QuadCover:: FILE QuadCoverConfig.cmake DESTINATION ${config_folder})
write_basic_package_version_file(QuadCoverConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/QuadCoverConfigVersion.cmake DESTINATION ${config_folder})

set(id org.quadcover.QuadCover)
install(FILES resources/desktop/${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/desktop/${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES resources/desktop/${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/quadcover.svg RENAME ${id}.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

set(manual_page ${PROJECT_BINARY_DIR}/quadcover.1.gz)
add_custom_command(OUTPUT ${manual_page} DEPENDS resources/desktop/quadcover.1
    COMMAND gzip -9n < ${PROJECT_SOURCE_DIR}/resources/desktop/quadcover.1 > ${manual_page})
add_custom_target(quadcover_manual_page DEPENDS ${manual_page})
add_dependencies(quadcover quadcover_manual_page)
install(FILES ${manual_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(doc_folder ${CMAKE_INSTALL_DATADIR}/doc/quadcover)
install(FILES README.md LICENSE resources/desktop/copyright DESTINATION ${doc_folder})
install(DIRECTORY docs DESTINATION ${doc_folder})
