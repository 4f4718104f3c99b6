#pragma once

#include "core/boundary/export_chart.h"
#include "core/boundary/faces.h"

namespace quadcover {

/// A face of any scene in the scene's coordinates, with no repair. See
/// PreparedScene::coveredPolygons.
class FaceShaper {
public:
    /// `sheets` are those of `region`, and outlive it. Throws OptionError for the tolerance.
    FaceShaper(const Region& region, std::span<const Sheet> sheets, double tolerance);

    /// The faces do not overlap.
    [[nodiscard]] Region shapeOf(std::span<const Face> faces, Job& job) const;

private:
    [[nodiscard]] Region shapeAcrossSheets(const Face& face) const;

    std::span<const Sheet> sheets_;
    double tolerance_;
    /// None for a scene with seams.
    std::optional<ExportChart> chart_;
};

} // namespace quadcover
