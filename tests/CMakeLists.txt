find_package(hwy REQUIRED)

# One program holds every suite, which links once. CTest runs each file as a test of its own.
add_executable(quadcover_tests)
quadcover_add_sources(quadcover_tests support core ui app)
set_target_properties(quadcover_tests PROPERTIES AUTOMOC ON)
target_link_libraries(quadcover_tests PRIVATE
    quadcover_ui Qt6::Test Qt6::Network hwy::hwy PkgConfig::GeographicLib ZLIB::ZLIB GDAL::GDAL)
quadcover_compile_by_folder(quadcover_tests)
target_compile_options(quadcover_tests PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_definitions(quadcover_tests PRIVATE QUADCOVER_PROGRAM="$<TARGET_FILE:quadcover>"
    QUADCOVER_SOURCE="${PROJECT_SOURCE_DIR}" QUADCOVER_LUPDATE="$<TARGET_FILE:Qt6::lupdate>"
    QUADCOVER_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
add_dependencies(quadcover_tests quadcover)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(suite IN LISTS suites)
    string(REPLACE "_test.cpp" "" name ${suite})
    add_test(NAME ${name} COMMAND quadcover_tests ${suite})
endforeach()

add_test(NAME install COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
    "-DFLAGS=${CMAKE_CXX_FLAGS}" -P ${CMAKE_CURRENT_SOURCE_DIR}/install_test.cmake)

add_subdirectory(bench)
add_subdirectory(fuzz)
