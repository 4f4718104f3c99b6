#pragma once

#include "core/geometry/measure.h"
#include "core/surface/earth/earth_kernel.h"
#include "core/surface/earth/sphere.h"

#include <array>

namespace quadcover {

/// True area on WGS 84, in km², over the stereographic chart centred on `centre.up`.
class EarthMeasure final : public Measure {
public:
    explicit EarthMeasure(const Compass& centre);

    [[nodiscard]] double density(Point point) const override;
    [[nodiscard]] double alongSegment(Point from, Point to) const override;
    [[nodiscard]] double alongArc(const Arc& arc) const override;
    [[nodiscard]] double aroundRing(std::span<const Point> ring) const override;
    [[nodiscard]] double smoothSpan(Point point) const override;

private:
    /// The vector field whose curl is the density.
    /// `Number` is a double, or a vector of them.
    template <class Number>
    [[nodiscard]] std::array<Number, 2> field(Number x, Number y) const;
    template <class Number>
    [[nodiscard]] Number sineOfLatitude(Number y, Number inverse) const;
    [[nodiscard]] double arcRemainder(const Arc& arc, Point baseField, double start,
                                      double end) const;

    AreaField field_;
};

/// Lambert's cylindrical equal-area map of WGS 84, in km, from the conformal sphere.
[[nodiscard]] Point toEqualArea(Vector3 position);
/// The width of a degree of longitude on that map.
[[nodiscard]] double equalAreaDegree();

} // namespace quadcover
