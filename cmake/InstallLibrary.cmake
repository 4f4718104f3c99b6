include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The core for other programs. It is shared, so that they need none of its libraries' headers, and
# it exports only what the installed headers declare.
add_library(quadcover_library SHARED $<TARGET_OBJECTS:quadcover_core> $<TARGET_OBJECTS:quadcover_cgal>)
set_target_properties(quadcover_library PROPERTIES
    OUTPUT_NAME quadcover EXPORT_NAME Core VERSION ${PROJECT_VERSION} SOVERSION 1 LINKER_LANGUAGE CXX
    LINK_DEPENDS ${PROJECT_SOURCE_DIR}/cmake/exports.map)
target_link_libraries(quadcover_library PRIVATE quadcover_core)
target_link_options(quadcover_library PRIVATE
    LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map LINKER:--no-undefined)
target_compile_features(quadcover_library INTERFACE cxx_std_20)

install(TARGETS quadcover_library EXPORT QuadCover INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/quadcover DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/QuadCover)
install(EXPORT QuadCover NAMESPACE QuadCover:: FILE QuadCoverConfig.cmake DESTINATION ${config_folder})
write_basic_package_version_file(QuadCoverConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/QuadCoverConfigVersion.cmake DESTINATION ${config_folder})
