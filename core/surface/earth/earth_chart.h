#pragma once

#include "core/geometry/chart.h"
#include "core/surface/earth/earth_measure.h"
#include "core/surface/earth/sphere.h"
#include "quadcover/scene.h"

namespace quadcover {

/// The conformal stereographic chart of WGS 84 around any point, with north up at that point.
/// The hemisphere around it fills the unit disk, and only its antipode has no place.
class EarthChart final : public Chart {
public:
    explicit EarthChart(Vector3 centre) : centre_(centre), measure_(centre_) {}

    [[nodiscard]] Point toSheet(Point lonLat) const override { return project(toSphere(lonLat)); }
    [[nodiscard]] Point toScene(Point onSheet) const override;
    void toSheet(std::span<const Point> lonLat, std::span<Point> onSheet) const {
        projectPoints(centre_, lonLat, onSheet);
    }
    [[nodiscard]] Integrator integrator() const override { return Integrator(measure_); }

    [[nodiscard]] Vector3 centre() const { return centre_.up; }
    [[nodiscard]] Point project(Vector3 position) const;
    [[nodiscard]] Vector3 unproject(Point onSheet) const;
    /// The radius is negative for a cap that holds the antipode.
    [[nodiscard]] Disk project(const Cap& cap) const;

private:
    Compass centre_;
    EarthMeasure measure_;
};

} // namespace quadcover
