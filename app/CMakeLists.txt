find_package(CLI11 REQUIRED)

add_executable(quadcover)
file(GLOB files CONFIGURE_DEPENDS *.cpp *.h)
target_sources(quadcover PRIVATE ${files})
target_link_libraries(quadcover PRIVATE quadcover_ui CLI11::CLI11)
target_compile_definitions(quadcover PRIVATE QUADCOVER_VERSION="${PROJECT_VERSION}")
# Nearly all of the compile time here is CLI11's, so it is spent once.
set_target_properties(quadcover PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(quadcover PRIVATE $<$<CONFIG:Release>:-O1>)
