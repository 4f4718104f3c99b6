#pragma once

#include "core/io/formats/data_layer.h"

namespace quadcover {

/// Brings features from their coordinate system to WGS 84 longitude and latitude. An edge is
/// straight in the file's own coordinates, so vertices are added where it would bend. Longitudes
/// run on past ±180° where a ring crosses the antimeridian, and a ring around a pole is closed over
/// it. Throws InputError where the coordinates have no place on the earth. `crs` is that of the
/// features that name none. Returns the codes of the systems used.
std::string toDegrees(std::vector<Feature>& features, const std::string& crs,
                      const SourceFile& file, const Reading& reading);

} // namespace quadcover
