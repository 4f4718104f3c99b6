# pybind11 and NumPy come from the system's packages, so its Python goes before any other on the path.
find_program(Python_EXECUTABLE python3 HINTS /usr/bin)
find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module GLOBAL)
find_package(pybind11 2.10 CONFIG REQUIRED GLOBAL)

pybind11_add_module(quadcover_python NO_EXTRAS native.cpp)
set_target_properties(quadcover_python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python)
target_link_libraries(quadcover_python PRIVATE quadcover_core)
target_link_options(quadcover_python PRIVATE LINKER:--exclude-libs,ALL)
target_compile_definitions(quadcover_python PRIVATE QUADCOVER_VERSION="${PROJECT_VERSION}")
target_compile_options(quadcover_python PRIVATE $<$<CONFIG:Release>:-O1>)
