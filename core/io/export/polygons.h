// What lies on sheets, as valid polygons in the scene's coordinates. On the earth their longitudes
// lie within ±180°.
#pragma once

#include "core/boundary/export_chart.h"
#include "core/boundary/faces.h"
#include "quadcover/prepared_scene.h"

#include <optional>
#include <span>

namespace quadcover {

/// Turns the faces of one scene's arrangement into polygons. Several threads may share one.
class PolygonBuilder {
public:
    /// `sheets` are those of `region`, and outlive the builder. An edge may stray from its arc by
    /// `tolerance` times the radius.
    PolygonBuilder(const Region& region, std::span<const Sheet> sheets, double tolerance);

    /// The faces do not overlap.
    [[nodiscard]] Region polygonsOf(std::span<const Face> faces, Job& job) const;

private:
    /// For a scene with seams, by GEOS.
    [[nodiscard]] Region polygonized(const Face& face) const;

    std::span<const Sheet> sheets_;
    double tolerance_;
    /// None for a scene with seams.
    std::optional<ExportChart> chart_;
};

/// The part of the region under as many disks as `range` says, with the disks as round as a map
/// needs them.
[[nodiscard]] Region polygonsIn(MultiplicityRange range, const PreparedScene& scene,
                                double tolerance, const RunControl& control);

/// A cell of a sheet. Where a scene has several sheets, a cell is cut to its own sheet's extent.
[[nodiscard]] Region cellPolygons(const Box& cell, const Sheet& sheet, bool isOneOfSeveral);

} // namespace quadcover
