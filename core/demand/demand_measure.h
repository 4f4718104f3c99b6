#pragma once

#include "core/demand/demand_data.h"
#include "core/geometry/measure.h"
#include "core/surface/earth/earth_chart.h"
#include "core/surface/sheet.h"

namespace quadcover {

/// A raster or polygons as a measure on one sheet, so that whatever finds an area there can find
/// the demand.
///
/// On the plane an arc stays a conic on the demand's map, and nothing is approximated. On the earth
/// its image is followed by conics, which are halved until they stray by a small fraction of their
/// length and of a pixel.
class DemandMeasure final : public Measure {
public:
    /// That fraction, before a last halving makes it eight times smaller. The strays lie to both
    /// sides alike.
    static constexpr double kUsualStray = 3e-5;

    /// `extent` holds the region on `chart`, in the scene's coordinates. The demand and the chart
    /// outlive the measure.
    DemandMeasure(const DemandData& demand, const Chart& chart, const Box& extent,
                  double stray = kUsualStray);
    DemandMeasure(const DemandData& demand, const Sheet& sheet)
        : DemandMeasure(demand, *sheet.region->chart, sheet.region->extent) {}

    [[nodiscard]] double density(Point point) const override;
    [[nodiscard]] double alongSegment(Point from, Point to) const override;
    [[nodiscard]] double alongArc(const Arc& arc) const override;
    /// A demand has steps everywhere.
    [[nodiscard]] double smoothSpan(Point /*point*/) const override { return 0; }

    /// The side of a typical pixel or polygon, in the sheet's unit.
    [[nodiscard]] double cellSize() const { return cellSize_; }

private:
    /// One of the demand's maps, as this sheet sees it.
    struct View {
        const DemandMap* map = nullptr;
        /// The fields, each with how far east the map's coordinates lie from its own.
        std::vector<std::pair<const DensityField*, double>> fields{};
        double cellSize = Box::kInfinity;
        /// -1 for a map that is a mirror image.
        double orientation = 1;
        /// On the earth: the x around which longitudes are counted, and on the sheet, a disk that
        /// holds a projection's window.
        double middle = 0;
        Disk window{};
    };

    class Follower;

    [[nodiscard]] View viewOf(const DemandMap& map, const Box& extent) const;
    [[nodiscard]] double along(const Conic& onSheet) const;
    [[nodiscard]] double alongImage(const Conic& onMap, const View& view) const;

    const DemandData& demand_;
    const Chart& chart_;
    /// Null on the plane.
    const EarthChart* earth_;
    Integrator area_;
    double stray_;
    DensityField::Anchor anchor_;
    std::vector<View> views_;
    double cellSize_ = Box::kInfinity;
};

} // namespace quadcover
