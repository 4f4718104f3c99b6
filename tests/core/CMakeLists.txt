# The core's tests need no Qt. CTest runs each file as a test of its own.
find_package(GTest REQUIRED GLOBAL)

add_executable(quadcover_core_tests)
quadcover_add_sources(quadcover_core_tests .)
target_link_libraries(quadcover_core_tests PRIVATE
    quadcover_test_scenes GTest::gtest hwy::hwy PkgConfig::GeographicLib)
set_target_properties(quadcover_core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
target_compile_options(quadcover_core_tests PRIVATE $<$<CONFIG:Release>:-O1>)

# A file holds one suite.
file(GLOB_RECURSE suites CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/tests *_test.cpp)
foreach(suite IN LISTS suites)
    file(STRINGS ${PROJECT_SOURCE_DIR}/tests/${suite} first LIMIT_COUNT 1 REGEX "^TEST\\(")
    string(REGEX REPLACE "^TEST\\(([A-Za-z]+),.*" "\\1.*" filter "${first}")
    string(REPLACE "_test.cpp" "" name ${suite})
    add_test(NAME ${name} COMMAND quadcover_core_tests --gtest_filter=${filter})
endforeach()
