find_package(benchmark REQUIRED)

add_executable(quadcover_bench)
quadcover_add_sources(quadcover_bench .)
target_link_libraries(quadcover_bench PRIVATE quadcover_io benchmark::benchmark)
