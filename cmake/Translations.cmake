# Builds the catalogues into quadcover_io.
set(languages es zh_CN)

foreach(language IN LISTS languages)
    set(source ${PROJECT_SOURCE_DIR}/translations/quadcover_${language}.ts)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/quadcover_${language}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source} COMMAND Qt6::lrelease -silent ${source} -qm ${compiled})
    list(APPEND sources ${source})
    list(APPEND catalogues ${compiled})
endforeach()

qt_add_resources(quadcover_io translations BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX /translations FILES ${catalogues})

# Brings the catalogues in line with the source, ready for Qt Linguist.
add_custom_target(update_translations WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND Qt6::lupdate -I . -locations none -no-obsolete app core ui -ts ${sources})
