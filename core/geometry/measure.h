#pragma once

#include "core/geometry/arc.h"

namespace quadcover {

/// Area that is not the plane's own, or a demand: a density over the plane, together with the line
/// integrals that Green's theorem makes of it. Only their sum around a closed curve has a meaning.
class Measure {
public:
    virtual ~Measure() = default;

    [[nodiscard]] virtual double density(Point point) const = 0;
    [[nodiscard]] virtual double alongSegment(Point from, Point to) const = 0;
    [[nodiscard]] virtual double alongArc(const Arc& arc) const = 0;
    /// The side of the largest square at `point` in which a quadratic can stand for the density.
    [[nodiscard]] virtual double smoothSpan(Point point) const = 0;
};

} // namespace quadcover
