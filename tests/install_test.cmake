# Installs the build, runs the installed program, and builds the examples of the README and of the
# library's page, and a program for release 0.1, against the installed tree.
set(folder ${BUILD}/install-test)
file(REMOVE_RECURSE ${folder})

function(run expected)
    execute_process(COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C ${ARGN} WORKING_DIRECTORY ${BUILD}
        OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE status)
    if(NOT status EQUAL 0 OR NOT output MATCHES "${expected}")
        message(FATAL_ERROR "${ARGN} should succeed and print \"${expected}\", but gave ${status}:\n${output}")
    endif()
    set(output "${output}" PARENT_SCOPE)
endfunction()

function(save_block page language path)
    file(READ ${SOURCE}/${page} text)
    string(REGEX MATCH "```${language}\n([^`]*)```" block "${text}")
    file(WRITE ${path} "${CMAKE_MATCH_1}")
endfunction()

run("prepared_scene.h" ${CMAKE_COMMAND} --install ${BUILD} --prefix ${folder}/prefix)
if(NOT CORE_ONLY)
    run("" test -d ${folder}/prefix/share/mime/packages)
    run("22.27%" ${folder}/prefix/bin/quadcover area --example caribbean)
endif()

function(check_example name page expected)
    save_block(README.md cmake ${folder}/${name}/CMakeLists.txt)
    if(page MATCHES "cpp$")
        file(COPY_FILE ${SOURCE}/${page} ${folder}/${name}/main.cpp)
    else()
        save_block(${page} cpp ${folder}/${name}/main.cpp)
    endif()
    run("" ${CMAKE_COMMAND} -G Ninja -S ${folder}/${name} -B ${folder}/${name}/build
        -DCMAKE_PREFIX_PATH=${folder}/prefix "-DCMAKE_CXX_FLAGS=${FLAGS} -Wall -Wextra -Werror")
    run("" ${CMAKE_COMMAND} --build ${folder}/${name}/build)
    run("${expected}" ${folder}/${name}/build/example)
    run("libquadcover" ldd ${folder}/${name}/build/example)
    if(output MATCHES "libQt|libgdal")
        message(FATAL_ERROR "The core should need neither Qt nor GDAL:\n${output}")
    endif()
endfunction()

check_example(readme README.md "^3.92699 of 12\n$")
check_example(planning docs/library.md "^4 gaps\n0 redundant\n0.785398 alone\n0.785398 of the zone\n1 covered\nradius is -1")
check_example(release tests/release/program_0_1.cpp "^measures 1, plans 1, refuses 1\n$")
