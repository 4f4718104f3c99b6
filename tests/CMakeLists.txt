find_package(hwy REQUIRED)

add_library(quadcover_test_scenes STATIC)
quadcover_add_sources(quadcover_test_scenes scenes)
target_link_libraries(quadcover_test_scenes PUBLIC quadcover_core PRIVATE PkgConfig::GeographicLib)
target_compile_definitions(quadcover_test_scenes PUBLIC QUADCOVER_SOURCE="${PROJECT_SOURCE_DIR}")
add_subdirectory(core)

add_test(NAME install COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
    -DCORE_ONLY=${QUADCOVER_CORE_ONLY} "-DFLAGS=${CMAKE_CXX_FLAGS}" -P ${CMAKE_CURRENT_SOURCE_DIR}/install_test.cmake)

if(QUADCOVER_PYTHON)
    add_test(NAME python COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/python/with-wheel ${Python_EXECUTABLE} ${PROJECT_BINARY_DIR}
        -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/python)
endif()

if(QUADCOVER_CORE_ONLY)
    return()
endif()

# One program holds every other suite, which links once. CTest runs each file as a test of its own.
add_executable(quadcover_tests)
quadcover_add_sources(quadcover_tests support io ui app)
set_target_properties(quadcover_tests PROPERTIES AUTOMOC ON)
target_link_libraries(quadcover_tests PRIVATE
    quadcover_ui quadcover_test_scenes Qt6::Test Qt6::Network PkgConfig::GeographicLib ZLIB::ZLIB GDAL::GDAL PkgConfig::ProjAndHdf5)
quadcover_compile_by_folder(quadcover_tests)
target_compile_options(quadcover_tests PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_definitions(quadcover_tests PRIVATE QUADCOVER_PROGRAM="$<TARGET_FILE:quadcover>"
    QUADCOVER_LUPDATE="$<TARGET_FILE:Qt6::lupdate>"
    QUADCOVER_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
add_dependencies(quadcover_tests quadcover)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} io/*_test.cpp ui/*_test.cpp app/*_test.cpp)
foreach(suite IN LISTS suites)
    string(REPLACE "_test.cpp" "" name ${suite})
    add_test(NAME ${name} COMMAND quadcover_tests ${suite})
endforeach()

add_subdirectory(bench)
add_subdirectory(fuzz)
