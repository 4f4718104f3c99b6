// The tolerances that several files share; any other is a named constant beside its one use.
// Lengths are in a sheet's unit, in which a region on the plane is about 1 across.
#pragma once

#include "quadcover/scene.h"

#include <array>
#include <limits>

namespace quadcover {

/// The relative rounding error of a comparison between two squared distances.
constexpr double kSquareSlack = 8 * std::numeric_limits<double>::epsilon();

/// Rounding moves a circle by 1e-16 of its radius. Above this radius that would show on a sheet, so
/// powers are evaluated in double-double arithmetic.
constexpr double kFlatRadius = 64;

/// Curves closer than this touch, and ends of curves closer than this are one vertex. It is far
/// above the rounding of decimal input, which makes near-tangents of true tangents, and a lens this
/// thin holds under 1e-16 of a disk. Between two circles it is relative to the smaller radius.
constexpr double kTouching = 1e-11;

/// An area below this fraction of the region (or of a disk) is rounding error.
constexpr double kNegligibleArea = 1e-14;

/// The relative error of a sum of signed areas: a few roundings on the plane, and the error of the
/// quadrature on the earth.
constexpr double areaError(Surface surface) {
    return surface == Surface::Earth ? 1e-9 : 1e-13;
}

/// The one meaning of "fully covered": what is left is within the error of the areas.
constexpr bool isFullyCovered(double coveredArea, double wholeArea, Surface surface) {
    return coveredArea >= (1 - areaError(surface)) * wholeArea;
}

/// Not tolerances: fractions far from any simple ratio. A probe or a cut placed by them misses the
/// tangents and the vertices of a lattice, which lie at halves, thirds and tenths.
constexpr double kOffLatticeMiddle = 0.5371;
constexpr double kOffLatticeShift = 0.0137;
constexpr std::array<double, 5> kOffLatticeFractions{0.0937, 0.2819, kOffLatticeMiddle, 0.7193,
                                                     0.9131};

} // namespace quadcover
