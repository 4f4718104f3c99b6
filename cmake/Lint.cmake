# Describes the sources to clang-tidy a folder at a time. File by file it would spend nearly all of
# its time in the same library headers. The static analyzer looks into included sources only under
# a file named UnifiedSource*. The target is never built.
add_library(quadcover_lint OBJECT EXCLUDE_FROM_ALL)
target_link_libraries(quadcover_lint PRIVATE quadcover_ui Qt6::Svg Qt6::Test GDAL::GDAL)
target_include_directories(quadcover_lint SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/tests/quadcover_tests_autogen/include)
target_compile_definitions(quadcover_lint PRIVATE HWY_COMPILE_ONLY_STATIC QUADCOVER_VERSION="" QUADCOVER_PROGRAM="" QUADCOVER_TEST_DATA="")

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} app/*.cpp core/*.cpp ui/*.cpp tests/*.cpp)
foreach(file IN LISTS files)
    string(REGEX MATCH "^[a-z]+(/[a-z]+/)?" unit ${file})
    string(MAKE_C_IDENTIFIER ${unit} unit)
    list(APPEND units ${unit})
    string(APPEND includes_of_${unit} "#include \"${file}\"\n")
endforeach()
list(REMOVE_DUPLICATES units)
foreach(unit IN LISTS units)
    set(path ${PROJECT_BINARY_DIR}/lint/UnifiedSource-${unit}.cpp)
    file(CONFIGURE OUTPUT ${path} CONTENT "${includes_of_${unit}}")
    target_sources(quadcover_lint PRIVATE ${path})
endforeach()
