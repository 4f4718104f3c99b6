# Gives `target` every source file under the listed folders, so that a new file needs no line here.
function(quadcover_add_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${files})
    endforeach()
endfunction()

# Compiles each folder of `target` as one unit, because Qt's headers take longer than the code.
# Names in unnamed namespaces must then differ within a folder.
function(quadcover_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(files ${target} SOURCES)
    list(FILTER files INCLUDE REGEX "^${CMAKE_CURRENT_SOURCE_DIR}/.*\\.cpp$")
    foreach(file IN LISTS files)
        cmake_path(GET file PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# Parses the standard library, and the further headers listed, once for all of `target`.
function(quadcover_precompile target)
    target_precompile_headers(${target} PRIVATE
        <algorithm> <array> <chrono> <cmath> <functional> <map> <memory> <mutex> <optional> <ranges> <span>
        <stop_token> <string> <vector> ${ARGN})
endfunction()
