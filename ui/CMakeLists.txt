find_package(GIF REQUIRED GLOBAL)

add_library(quadcover_ui STATIC)
quadcover_add_sources(quadcover_ui .)
set_target_properties(quadcover_ui PROPERTIES AUTOMOC ON)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg
    ${PROJECT_SOURCE_DIR}/resources/formulas/*.svg)
qt_add_resources(quadcover_ui icons BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons} PREFIX /)
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(quadcover_ui manual BASE ${PROJECT_SOURCE_DIR} PREFIX /manual
    FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE ${pages})
target_link_libraries(quadcover_ui PUBLIC quadcover_io Qt6::Widgets PRIVATE Qt6::Svg Qt6::Charts GIF::GIF PkgConfig::GeographicLib)
target_compile_definitions(quadcover_ui PRIVATE QUADCOVER_VERSION="${PROJECT_VERSION}")
target_compile_options(quadcover_ui PRIVATE $<$<CONFIG:Release>:-O2>)
quadcover_compile_by_folder(quadcover_ui)
quadcover_precompile(quadcover_ui <QtWidgets>)
