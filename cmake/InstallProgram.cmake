add_dependencies(quadcover quadcover_library)
install(TARGETS quadcover)

set(id org.quadcover.QuadCover)
install(FILES resources/desktop/${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/desktop/${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES resources/desktop/${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/quadcover.svg RENAME ${id}.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

set(manual_page ${PROJECT_BINARY_DIR}/quadcover.1.gz)
add_custom_command(OUTPUT ${manual_page} DEPENDS resources/desktop/quadcover.1
    COMMAND gzip -9n < ${PROJECT_SOURCE_DIR}/resources/desktop/quadcover.1 > ${manual_page})
add_custom_target(quadcover_manual_page DEPENDS ${manual_page})
add_dependencies(quadcover quadcover_manual_page)
install(FILES ${manual_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(doc_folder ${CMAKE_INSTALL_DATADIR}/doc/quadcover)
install(FILES README.md LICENSE resources/desktop/copyright DESTINATION ${doc_folder})
install(DIRECTORY docs DESTINATION ${doc_folder})
