set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CGAL_DATA_DIR unused)
find_package(CGAL 5.5 REQUIRED)
find_package(TBB REQUIRED)
find_package(hwy REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
pkg_check_modules(NLopt REQUIRED IMPORTED_TARGET GLOBAL nlopt)
pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET GLOBAL geographiclib)

# CGAL's flags forbid the compiler to assume a rounding mode, which would slow all other code.
add_library(quadcover_cgal OBJECT geometry/diameter.cpp methods/baselines/delaunay.cpp methods/cgal/cgal.cpp methods/cgal/region_boundary.cpp)
target_include_directories(quadcover_cgal PRIVATE ${PROJECT_SOURCE_DIR} include)
target_link_libraries(quadcover_cgal PRIVATE CGAL::CGAL)
# GCC 12 reports array bounds inside CGAL's own headers once it has inlined them.
target_compile_options(quadcover_cgal PRIVATE $<$<CONFIG:Release>:-O2> -Wno-array-bounds)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
get_target_property(cgal_sources quadcover_cgal SOURCES)
list(REMOVE_ITEM sources ${cgal_sources})
list(FILTER sources EXCLUDE REGEX "^io/")

add_library(quadcover_core STATIC ${sources} $<TARGET_OBJECTS:quadcover_cgal>)
target_include_directories(quadcover_core PUBLIC ${PROJECT_SOURCE_DIR} include)
quadcover_precompile(quadcover_core)
target_link_libraries(quadcover_core PRIVATE
    TBB::tbb hwy::hwy PkgConfig::GeographicLib PkgConfig::NLopt ${GLPK_LIBRARY} ${MPFR_LIBRARIES} ${GMPXX_LIBRARIES} ${GMP_LIBRARIES})

# CGAL's arrangements cast their faces to a type that only adds functions, and its checks of itself
# take quadratic time.
if(CMAKE_CXX_FLAGS MATCHES sanitize)
    target_compile_options(quadcover_cgal PRIVATE -fno-sanitize=vptr -DCGAL_NDEBUG)
endif()
