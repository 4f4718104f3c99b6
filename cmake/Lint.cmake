# Describes the sources to clang-tidy as a few large units, so names in unnamed namespaces must differ
# within each. File by file it would spend nearly all of its time in the same library headers.
# The target is never built.
add_library(quadcover_lint OBJECT EXCLUDE_FROM_ALL)
target_link_libraries(quadcover_lint PRIVATE quadcover_ui quadcover_test_scenes GTest::gtest Qt6::Svg Qt6::Charts Qt6::Test Qt6::Network quadcover_rapidjson GDAL::GDAL QuaZip::QuaZip LibArchive::LibArchive PkgConfig::uchardet PkgConfig::ProjAndHdf5)
target_include_directories(quadcover_lint SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/tests/quadcover_tests_autogen/include)
target_compile_definitions(quadcover_lint PRIVATE HWY_COMPILE_ONLY_STATIC QUADCOVER_VERSION="" QUADCOVER_PROGRAM="" QUADCOVER_TEST_DATA=""
    QUADCOVER_LUPDATE="")

if(QUADCOVER_PYTHON)
    target_link_libraries(quadcover_lint PRIVATE pybind11::headers Python::Module)
endif()

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} app/*.cpp core/*.cpp ui/*.cpp tests/*.cpp)
if(NOT QUADCOVER_PYTHON)
    list(FILTER files EXCLUDE REGEX "^app/python/")
endif()
foreach(file IN LISTS files)
    string(REGEX MATCH "^(core/io|tests/bench|tests/core|tests/release|[a-z]+)" unit ${file})
    if(file MATCHES "^(app/python/|core/(methods/cgal/|geometry/diameter|methods/baselines/delaunay))")
        set(unit cgal)
    endif()
    string(MAKE_C_IDENTIFIER ${unit} unit)
    list(APPEND units ${unit})
    string(APPEND includes_of_${unit} "#include \"${file}\"\n")
endforeach()
list(REMOVE_DUPLICATES units)
foreach(unit IN LISTS units)
    set(path ${PROJECT_BINARY_DIR}/lint/${unit}.cpp)
    file(CONFIGURE OUTPUT ${path} CONTENT "${includes_of_${unit}}")
    target_sources(quadcover_lint PRIVATE ${path})
endforeach()
