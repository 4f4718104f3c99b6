find_package(GDAL CONFIG REQUIRED GLOBAL)
find_package(GEOS CONFIG REQUIRED GLOBAL)
find_package(ZLIB REQUIRED GLOBAL)
find_package(QuaZip-Qt6 CONFIG REQUIRED GLOBAL)
find_package(LibArchive REQUIRED GLOBAL)
include(${PROJECT_SOURCE_DIR}/cmake/RapidJson.cmake)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)
# They are asked for a datum shift, and for the links in a netCDF file.
pkg_check_modules(ProjAndHdf5 REQUIRED IMPORTED_TARGET GLOBAL proj hdf5)

add_library(quadcover_io STATIC)
quadcover_add_sources(quadcover_io .)
qt_add_resources(quadcover_io examples BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/examples/caribbean.wkt PREFIX /)
file(GLOB world ${PROJECT_SOURCE_DIR}/resources/world/*.gz)
qt_add_resources(quadcover_io world BASE ${PROJECT_SOURCE_DIR}/resources FILES ${world} PREFIX /
    OPTIONS --no-compress)
target_link_libraries(quadcover_io PUBLIC quadcover_core Qt6::Core GEOS::geos_c PRIVATE quadcover_rapidjson GDAL::GDAL ZLIB::ZLIB QuaZip::QuaZip LibArchive::LibArchive PkgConfig::uchardet PkgConfig::ProjAndHdf5)
# GCC 12 reports overlaps inside std::string's own functions once it has inlined them.
target_compile_options(quadcover_io PRIVATE $<$<CONFIG:Release>:-O2> -Wno-restrict)
quadcover_compile_by_folder(quadcover_io)
quadcover_precompile(quadcover_io <QtCore>)
include(${PROJECT_SOURCE_DIR}/cmake/Translations.cmake)
