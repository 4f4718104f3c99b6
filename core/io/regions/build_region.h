#pragma once

#include "core/io/regions/districts.h"
#include "core/io/regions/region_data.h"

namespace quadcover {

/// The choices about a region's layer that depend on the options and the sensors, as a plain value.
struct RegionInterpretation {
    Surface surface = Surface::Plane;
    /// The positions of the features to use, ascending.
    std::vector<std::size_t> features{};
    /// That of the features that name none of their own. Empty on the plane.
    std::string crs{};
    bool isCrsAssumed = false;
    std::string crsReason{};
    bool swapsAxes = false;
};

/// A layer that names no coordinate system is taken to be in degrees, or in `sensorsCrs` if it is
/// beyond them. `sensorPlaces` are some sensors that are surely in degrees, which may show the
/// order of its coordinates. Throws InputError if the layer or the features are in doubt.
[[nodiscard]] RegionInterpretation interpretRegion(const RegionData& data, Surface surface,
                                                   const std::string& sensorsCrs,
                                                   std::span<const Point> sensorPlaces,
                                                   const InputOptions& options);

struct BuiltRegion {
    Region region{};
    /// Only if the options keep them.
    Districts districts{};
    RegionAccount account{};
};

/// A region that the methods can take: brought to degrees on the earth, closed if it is lines,
/// repaired and cut to the window.
[[nodiscard]] BuiltRegion buildRegion(RegionData data, const RegionInterpretation& interpretation,
                                      const Reading& reading);

} // namespace quadcover
