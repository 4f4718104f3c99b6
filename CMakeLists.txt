cmake_minimum_required(VERSION 3.25)
project(QuadCover VERSION 0.1.0 LANGUAGES CXX C
    DESCRIPTION "Measure how much of a region a set of sensor disks covers")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(QUADCOVER_WERROR "Treat compiler warnings as errors" OFF)
option(QUADCOVER_TESTS "Offer the tests and the benchmarks as targets" ON)

add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${QUADCOVER_WERROR}>:-Werror>)
# A fused multiply-add rounds differently, and results must repeat bit for bit on any processor.
add_compile_options(-ffp-contract=off -fno-math-errno -fno-semantic-interposition)

include(cmake/Sources.cmake)
find_package(PkgConfig REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg Charts Test Network LinguistTools)

add_subdirectory(core)
add_subdirectory(core/io)
add_subdirectory(ui)
add_subdirectory(app)
include(cmake/Install.cmake)
include(cmake/Package.cmake)
if(QUADCOVER_TESTS)
    enable_testing()
    add_subdirectory(tests)
    include(cmake/Lint.cmake)
endif()
