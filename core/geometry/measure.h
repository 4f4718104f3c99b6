#pragma once

#include "core/base/compensated_sum.h"
#include "core/geometry/arc.h"
#include "core/geometry/rings.h"

namespace quadcover {

/// Area that is not the plane's own, or a demand: a density over the plane, together with the line
/// integrals that Green's theorem makes of it. Only their sum around a closed curve has a meaning.
class Measure {
public:
    virtual ~Measure() = default;

    [[nodiscard]] virtual double density(Point point) const = 0;
    [[nodiscard]] virtual double alongSegment(Point from, Point to) const = 0;
    [[nodiscard]] virtual double alongArc(const Arc& arc) const = 0;
    /// The sum over the edges of a ring that is not empty.
    [[nodiscard]] virtual double aroundRing(std::span<const Point> ring) const {
        CompensatedSum total;
        forEachEdge(ring, [&](Point from, Point to) { total.add(alongSegment(from, to)); });
        return total.value();
    }
    /// The side of the largest square at `point` in which a quadratic can stand for the density.
    [[nodiscard]] virtual double smoothSpan(Point point) const = 0;
};

} // namespace quadcover
