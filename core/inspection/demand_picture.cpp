#include "core/inspection/demand_picture.h"

#include "core/demand/demand_data.h"
#include "core/geometry/rings.h"
#include "core/surface/earth/earth_measure.h"

namespace quadcover {

namespace {

constexpr int kBlockSide = 8;

/// Paints one of a demand's maps, block by block.
struct DensityPainter {
    const DemandData& demand;
    const DemandMap& map;
    const std::function<Point(Point)>& placeAt;
    std::span<float> picture;
    int width;

    [[nodiscard]] bool isEarth() const { return demand.surface() == Surface::Earth; }

    void paintBlock(int left, int top, int height) const {
        const Box block{{1.0 * left, 1.0 * top}, {1.0 * left + kBlockSide, 1.0 * top + kBlockSide}};
        std::array<Point, 4> corners = block.corners();
        const double middle = map.projection ? map.projection->window.centre().x : 0;
        for (Point& corner : corners) {
            corner = placeAt(corner);
            corner.x = isEarth() ? middle + std::remainder(corner.x - middle, 360) : corner.x;
        }
        const Box bounds = boundsOf(corners);
        const Box window = isEarth() && map.projection ? map.projection->window : bounds;
        if (!bounds.meets(window)) {
            return;
        }
        // Not so at a seam, at a pole or at the side of a window.
        const bool isSmooth =
            !isEarth() || (bounds.width() < 10 && window.intersection(bounds) == bounds);
        const double scale =
            isSmooth && map.projection
                ? std::abs(arealScaleOf(*map.projection, corners[0], demand.surface()))
                : 1;
        for (Point& corner : std::span(corners).first(isSmooth ? corners.size() : 0)) {
            corner = toMap(corner);
        }
        for (int y = top; y < std::min(top + kBlockSide, height); ++y) {
            for (int x = left; x < std::min(left + kBlockSide, width); ++x) {
                const Point offset = 1.0 / kBlockSide * Point{x - left + 0.5, y - top + 0.5};
                const Point onMap =
                    corners[0] + offset.x * (corners[1] - corners[0]) +
                    offset.y * (corners[3] - corners[0]) +
                    offset.x * offset.y * (corners[2] - corners[1] - (corners[3] - corners[0]));
                picture[static_cast<std::size_t>(y) * static_cast<std::size_t>(width) +
                        static_cast<std::size_t>(x)] +=
                    static_cast<float>(isSmooth
                                           ? scale * demand.densityOn(map, onMap)
                                           : demand.densityAt(placeAt({x + 0.5, y + 0.5}), map));
            }
        }
    }

    [[nodiscard]] Point toMap(Point place) const {
        if (map.projection) {
            return map.projection->toRaster(place);
        }
        return isEarth() ? onEqualAreaMap(place) : place - map.origin;
    }
};

} // namespace

std::span<const DemandPoint> pointsOf(const Demand& demand) {
    return demand ? std::span(DemandData::of(demand).points()) : std::span<const DemandPoint>();
}

std::vector<float> densitiesOn(const Demand& demand, int width, int height,
                               const std::function<Point(Point)>& placeAt,
                               const RunControl& control) {
    std::vector<float> picture(static_cast<std::size_t>(width) * static_cast<std::size_t>(height));
    Job job(control, 0);
    for (const DemandMap& map : DemandData::of(demand).maps()) {
        const DensityPainter painter{DemandData::of(demand), map, placeAt, picture, width};
        job.forEachOf(static_cast<std::size_t>((height + kBlockSide - 1) / kBlockSide), 4, 0,
                      [&](std::size_t row) {
                          for (int left = 0; left < width; left += kBlockSide) {
                              painter.paintBlock(left, kBlockSide * static_cast<int>(row), height);
                          }
                      });
    }
    return picture;
}

} // namespace quadcover
