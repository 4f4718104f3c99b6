set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME quadcover)
set(CPACK_PACKAGE_CONTACT "The QuadCover project")
set(CPACK_PACKAGE_DESCRIPTION
    "QuadCover computes the exact area of a region under a set of disks, on the
plane or on the earth, and shows a quadtree working it out cell by cell. It
reads GIS files and mast lists, finds gaps, places sensors and exports figures.
This package holds the window, the command line and the C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# The libraries are read off the binaries. Plug-ins, fonts and Qt's own translations cannot be.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-wqy-microhei | fonts-noto-cjk")
include(CPack)
