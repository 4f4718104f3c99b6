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
option(QUADCOVER_CORE_ONLY "Build the library alone, with neither Qt nor GDAL" OFF)
option(QUADCOVER_TESTS "Offer the tests and the benchmarks as targets" ON)

add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${QUADCOVER_WERROR}>:-Werror>)
# A fused multiply-add rounds differently, and results must repeat bit for bit on any processor.
add_compile_options(-ffp-contract=off -fno-math-errno -fno-semantic-interposition)

include(cmake/Sources.cmake)
find_package(PkgConfig REQUIRED)

add_subdirectory(core)
include(cmake/InstallLibrary.cmake)
if(NOT QUADCOVER_CORE_ONLY)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg Charts Test Network LinguistTools)
    # moc 6.4 cannot parse <concepts>, and skips it if its include guard is defined.
    set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    add_subdirectory(core/io)
    add_subdirectory(ui)
    add_subdirectory(app)
    include(cmake/InstallProgram.cmake)
    include(cmake/Package.cmake)
endif()
if(QUADCOVER_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(QUADCOVER_TESTS AND NOT QUADCOVER_CORE_ONLY)
    include(cmake/Lint.cmake)
endif()
