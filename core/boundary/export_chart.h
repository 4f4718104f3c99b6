#pragma once

#include "core/geometry/flatten.h"
#include "core/surface/sheet.h"

#include <optional>
#include <span>
#include <vector>

namespace quadcover {

/// The power of ten by which exported coordinates are whole numbers. It leaves them 14 digits, so
/// that a valid polygon stays valid in any text format.
[[nodiscard]] double exportScale(const Box& bounds, Surface surface);

/// Takes the vertices of a boundary from a sheet to the scene's coordinates, rounded by
/// exportScale.
class ExportChart {
public:
    /// Whether a scene lies on one sheet that keeps clear of the poles and the antimeridian, so
    /// that a ring on the sheet is a ring in the scene.
    [[nodiscard]] static bool suits(std::span<const Sheet> sheets);

    /// `sheet` is the region's only one, passes suits(), and outlives the chart.
    ExportChart(const Region& region, const Sheet& sheet, double tolerance);

    [[nodiscard]] Point toScene(Point onSheet) const;

    /// The vertex where `arc` starts, after `previous`. None where the chart has only bent an edge
    /// of the region, which is straight in the scene.
    [[nodiscard]] std::optional<Point> vertexBetween(const Arc& previous, const Arc& arc) const;

    /// With edges short enough to be nearly straight in the scene too.
    [[nodiscard]] Flattening flatteningOf(const Arc& arc) const;

    /// The most by which the scene's coordinates stretch one direction against another.
    [[nodiscard]] double anisotropy() const { return anisotropy_; }

    /// The spacing of the rounded coordinates.
    [[nodiscard]] double resolution() const { return 1 / scale_; }

private:
    struct RegionVertex {
        Point onSheet;
        Point inScene;
    };

    [[nodiscard]] Point rounded(Point inScene) const;

    const Sheet& sheet_;
    double tolerance_;
    double scale_;
    double anisotropy_ = 1;
    /// On the earth alone, in ascending order of x on the sheet.
    std::vector<RegionVertex> regionVertices_;
};

} // namespace quadcover
