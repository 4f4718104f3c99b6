# RapidJSON has had no release since 1.1.0, so the build uses a copy of its headers with two repairs.
find_path(RAPIDJSON_HEADERS document.h PATH_SUFFIXES rapidjson REQUIRED)
set(copy ${PROJECT_BINARY_DIR}/rapidjson)
file(COPY ${RAPIDJSON_HEADERS}/ DESTINATION ${copy}/rapidjson
    PATTERN document.h EXCLUDE PATTERN stack.h EXCLUDE)

function(quadcover_repair_rapidjson header old new)
    file(READ ${RAPIDJSON_HEADERS}/${header} text)
    string(REPLACE "${old}" "${new}" text "${text}")
    file(CONFIGURE OUTPUT ${copy}/rapidjson/${header} CONTENT "@text@" @ONLY)
endfunction()

# An unused assignment to a constant, which Clang 19 and GCC 14 reject.
quadcover_repair_rapidjson(document.h "{ s = rhs.s; length = rhs.length; }" "= delete;")
# Arithmetic on a null pointer, at which UndefinedBehaviorSanitizer stops.
quadcover_repair_rapidjson(internal/stack.h "stackTop_ + sizeof(T) * count > stackEnd_"
    "sizeof(T) * count > static_cast<size_t>(stackEnd_ - stackTop_)")

add_library(quadcover_rapidjson INTERFACE IMPORTED GLOBAL)
target_include_directories(quadcover_rapidjson INTERFACE ${copy})
