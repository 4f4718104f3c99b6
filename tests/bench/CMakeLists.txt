find_package(benchmark REQUIRED)

add_executable(quadcover_bench)
quadcover_add_sources(quadcover_bench .)
target_link_libraries(quadcover_bench PRIVATE quadcover_ui Qt6::Test benchmark::benchmark hwy::hwy GDAL::GDAL PkgConfig::GeographicLib)
target_compile_definitions(quadcover_bench PRIVATE QUADCOVER_PROGRAM="$<TARGET_FILE:quadcover>")
add_dependencies(quadcover_bench quadcover)
quadcover_compile_by_folder(quadcover_bench)
