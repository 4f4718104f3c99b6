#pragma once

#include "core/surface/earth/sphere.h"

#include <array>
#include <span>

namespace quadcover {

// The work on every vertex of a coast, with vector instructions. Every instruction set gives the
// same bits, which are within a few roundings of the plain forms that are named here.

/// EarthChart::toSheet for many points, on the chart around `centre`.
void projectPoints(const Compass& centre, std::span<const Point> lonLat, std::span<Point> onSheet);

/// What EarthMeasure's vector field is made of. earth_measure.cpp derives it.
struct AreaField {
    /// Of the authalic sphere, in km².
    double squaredRadius = 0;
    /// The polynomial Q, from the constant term up. The next term is 1e-11 of the density.
    std::array<double, 4> q{};
    /// The sine and the cosine of the conformal latitude of the chart's centre.
    double sine = 0;
    double cosine = 1;
};

using EdgeIntegrals = std::array<double, 256>;

/// EarthMeasure::alongSegment with two Gauss points, for the edge from each point of `path` to the
/// next. There are no more edges than `integrals` has room for.
void integrateShortEdges(const AreaField& field, std::span<const Point> path,
                         EdgeIntegrals& integrals);

} // namespace quadcover
