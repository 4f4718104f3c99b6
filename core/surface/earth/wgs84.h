#pragma once

namespace quadcover::wgs84 {

constexpr double kEquatorialRadiusKm = 6378.137;
constexpr double kFlattening = 1 / 298.257223563;
constexpr double kEccentricitySquared = kFlattening * (2 - kFlattening);
/// No two points are farther apart.
constexpr double kHalfMeridianKm = 20003.931458625;

} // namespace quadcover::wgs84
