# RapidJSON 1.1.0 has an unused assignment operator that writes to a constant, which Clang 19 and
# GCC 14 reject. Later versions delete it, and so does the copy of the headers made here.
find_path(RAPIDJSON_HEADERS document.h PATH_SUFFIXES rapidjson REQUIRED)
set(copy ${PROJECT_BINARY_DIR}/rapidjson)
file(COPY ${RAPIDJSON_HEADERS}/ DESTINATION ${copy}/rapidjson PATTERN document.h EXCLUDE)
file(READ ${RAPIDJSON_HEADERS}/document.h document)
string(REPLACE "{ s = rhs.s; length = rhs.length; }" "= delete;" document "${document}")
file(CONFIGURE OUTPUT ${copy}/rapidjson/document.h CONTENT "@document@" @ONLY)

add_library(quadcover_rapidjson INTERFACE IMPORTED GLOBAL)
target_include_directories(quadcover_rapidjson INTERFACE ${copy})
