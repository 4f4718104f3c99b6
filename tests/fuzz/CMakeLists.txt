# libFuzzer needs clang, so the readers are compiled by it, as one unit, beside the usual build.
file(GLOB_RECURSE readers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/io/*.cpp)
list(TRANSFORM readers PREPEND "-include;" OUTPUT_VARIABLE included)
set(libraries Qt6::Core QuaZip::QuaZip LibArchive::LibArchive GDAL::GDAL GEOS::geos_c ZLIB::ZLIB)
list(TRANSFORM libraries REPLACE "(.+)" "$<TARGET_FILE:\\1>")
set(fuzzer ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/quadcover_fuzz)
add_custom_command(OUTPUT ${fuzzer} COMMAND_EXPAND_LISTS
    COMMAND clang++-19 -std=c++20 -O1 -gline-tables-only -fPIC -w -D_GLIBCXX_ASSERTIONS
        -fsanitize=fuzzer,address,undefined,float-cast-overflow -fno-sanitize-recover=all
        "-I$<JOIN:$<TARGET_PROPERTY:quadcover_io,INCLUDE_DIRECTORIES>,;-I>" ${included}
        ${CMAKE_CURRENT_SOURCE_DIR}/fuzz_readers.cpp $<TARGET_FILE:quadcover_core> ${libraries}
        "$<TARGET_PROPERTY:PkgConfig::ProjAndHdf5,INTERFACE_LINK_LIBRARIES>"
        -luchardet -ltbb -lhwy -lGeographicLib -lnlopt -lglpk -lmpfr -lgmpxx -lgmp -o ${fuzzer}
    DEPENDS fuzz_readers.cpp ${readers} quadcover_core VERBATIM)
add_custom_target(quadcover_fuzz_build DEPENDS ${fuzzer})
