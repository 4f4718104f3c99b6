#include "core/io/demand/grid_cells.h"

#include "core/base/compensated_sum.h"
#include "core/geometry/rings.h"
#include "core/io/demand/windows.h"
#include "core/io/regions/to_degrees.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"
#include "core/surface/distance.h"
#include "quadcover/coverage.h"

namespace quadcover {

namespace {

/// How far a cell may lie off its grid, in cells. Tables round their degrees.
constexpr double kOffGrid = 0.05;

bool isWholeSteps(double distance, double step) {
    return std::abs(std::remainder(distance, step)) <= kOffGrid * step;
}

/// The least step between places along either axis, if all lie on a grid of that step.
std::optional<double> spacingOf(const std::vector<GridCell>& cells) {
    double step = Box::kInfinity;
    std::vector<double> values(cells.size());
    for (const auto axis : {&Point::x, &Point::y}) {
        std::ranges::transform(cells, values.begin(),
                               [axis](const GridCell& cell) { return cell.square.min.*axis; });
        std::ranges::sort(values);
        for (std::size_t i = 1; i < values.size(); ++i) {
            step = values[i] > values[i - 1] ? std::min(step, values[i] - values[i - 1]) : step;
        }
    }
    // Grids are numbered from the origin of their map, which tells neighbours from a few far cells.
    const bool fits =
        std::isfinite(step) && std::ranges::all_of(cells, [&](const GridCell& cell) {
            return isWholeSteps(cell.square.min.x, step) && isWholeSteps(cell.square.min.y, step);
        });
    return fits ? std::optional(step) : std::nullopt;
}

Box boundsOfCells(const std::vector<GridCell>& cells) {
    Box bounds;
    for (const GridCell& cell : cells) {
        bounds.include(cell.square);
    }
    return bounds;
}

/// In degrees, of a square of this many metres at a place.
Point sidesInDegrees(double metres, Point place) {
    constexpr double kStep = 1e-3;
    const Point start{0, std::clamp(place.y, -89.9, 89.9)};
    const auto degreesAlong = [&](Point step) {
        return metres / 1000 * kStep / distanceOn(Surface::Earth, start, start + step);
    };
    return {degreesAlong({kStep, 0}), degreesAlong({0, kStep})};
}

class CellBuilder {
public:
    CellBuilder(std::vector<GridCell> cells, const std::string& crs, const SourceFile& file,
                const DemandRequest& request, ReadDemand& result)
        : cells_(std::move(cells)), file_(file), request_(request), result_(result),
          crs_(systemOfGrid(crs, boundsOfCells(cells_), file, request, result.account)),
          system_(crs_.empty() ? kLonLat : crs_),
          isInDegrees_(!crs_.empty() && !system_.isProjected()) {}

    void build(const CellScheme& scheme) {
        if (!scheme.identifiers) {
            giveSize(scheme);
        }
        if (!addAsPixels()) {
            addAsPolygons();
        }
    }

private:
    [[nodiscard]] double sizeIn(const CellScheme& scheme) const {
        if (scheme.isInDegrees && !isInDegrees_) {
            file_.refuse(Message::tr("its coordinates are not degrees; give --demand-cell as a "
                                     "length, as in 100m")
                             .text());
        }
        const std::optional<double> size = scheme.size > 0 ? scheme.size : spacingOf(cells_);
        if (!size) {
            file_.refuse(Message::tr("its rows are the corners of cells, but do not show their "
                                     "size; give it with --demand-cell, as in 100m or 1km")
                             .text());
        }
        const double side =
            *size / (scheme.isInMetres || scheme.isInDegrees ? system_.unitSize() : 1);
        if (isInDegrees_ && !scheme.isInMetres && side > 45) {
            file_.refuse(
                Message::tr("its coordinates are degrees, and no cell has %1 of them; give "
                            "--demand-cell with its unit, as in 100m or 30arcsec")
                    .with(side));
        }
        return side;
    }

    void giveSize(const CellScheme& scheme) {
        const double size = sizeIn(scheme);
        keepsTrueSize_ = scheme.isInMetres && isInDegrees_;
        for (GridCell& cell : cells_) {
            const Point sides =
                keepsTrueSize_ ? sidesInDegrees(size, cell.square.min) : Point{size, size};
            cell.square.min = cell.square.min - (scheme.isCorner ? 0 : 0.5) * sides;
            cell.square.max = cell.square.min + sides;
        }
        if (keepsTrueSize_) {
            result_.account.cellSize = toText(size, 6) + " m";
        }
    }

    void noteSize(double side) {
        if (crs_.empty()) {
            result_.account.cellSize = toText(side, 6);
        } else {
            result_.account.cellSize =
                toText(side * system_.unitSize(), 6) + (isInDegrees_ ? "°" : " m");
        }
    }

    bool addAsPixels() {
        const Box bounds = boundsOfCells(cells_);
        // A size that is worked out from large coordinates has lost its last digits.
        const double side = parseNumber(toText(cells_.front().square.width(), 10)).value_or(0);
        const auto isAlike = [side](const GridCell& cell) {
            return std::abs(cell.square.width() / side - 1) < 1e-6;
        };
        const auto isOnGrid = [&](const GridCell& cell) {
            return isWholeSteps(cell.square.min.x - bounds.min.x, side) &&
                   isWholeSteps(cell.square.min.y - bounds.min.y, side);
        };
        if (keepsTrueSize_ || !std::ranges::all_of(cells_, isAlike)) {
            return false;
        }
        noteSize(side);
        if (!std::ranges::all_of(cells_, isOnGrid)) {
            request_.warn(file_, Message::tr("its places do not lie on a grid of %1, so its cells "
                                             "may overlap or leave gaps; check --demand-cell")
                                     .with(result_.account.cellSize));
            return false;
        }
        PixelGrid grid =
            placeGrid({bounds.min.x, side, 0, bounds.min.y, 0, side},
                      {std::round(bounds.width() / side), std::round(bounds.height() / side)}, crs_,
                      file_, request_);
        // As a polygon, a cell takes the memory of about a hundred pixels.
        constexpr double kPixelsOfPolygon = 100;
        constexpr double kFewPixels = 16e6;
        if (grid.pixelCount() + request_.pixelsBefore > limits::kPixels ||
            grid.pixelCount() >
                std::max(kFewPixels, kPixelsOfPolygon * static_cast<double>(cells_.size()))) {
            return false;
        }
        fill(grid, bounds.min, side);
        result_.content = std::move(grid);
        return true;
    }

    void fill(PixelGrid& grid, Point origin, double side) {
        grid.isDensity = result_.account.isDensity;
        for (PixelGrid::Window& window : grid.windows) {
            window.values.assign(static_cast<std::size_t>(window.part.pixels.area()), 0);
            for (const GridCell& cell : cells_) {
                if (double* value = window.at(1 / side * (cell.square.centre() - origin))) {
                    *value += cell.value;
                }
            }
        }
        if (grid.isDensity) {
            const Georeference::Areas areas(grid.reference, {{}, grid.reference.size()});
            CompensatedSum total;
            for (const GridCell& cell : cells_) {
                total.add(cell.value * areas.at(1 / side * (cell.square.centre() - origin)));
            }
            result_.account.inFile = total.value();
        }
    }

    void addAsPolygons() {
        std::erase_if(cells_, [](const GridCell& cell) { return cell.value == 0; });
        std::vector<Feature> features;
        features.reserve(cells_.size());
        for (const GridCell& cell : cells_) {
            features.push_back({.shapes = {.polygons = {{ringAround(cell.square)}}}});
        }
        if (!crs_.empty()) {
            toDegrees(features, crs_, file_, request_.reading);
        }
        std::vector<DemandPolygon> polygons;
        CompensatedSum total;
        for (std::size_t i = 0; i < cells_.size(); ++i) {
            request_.reading.checkpoint();
            Region& shape = features[i].shapes.polygons;
            double value = cells_[i].value;
            if (result_.account.isDensity) {
                value *= computeCoverage({request_.surface, shape}, {.threads = 1}).regionArea;
            }
            total.add(value);
            if (meetsAny(boundsOf(shape), request_.windows, request_.surface)) {
                polygons.push_back({std::move(shape), value});
            }
        }
        result_.account.inFile = total.value();
        result_.content = std::move(polygons);
    }

    std::vector<GridCell> cells_;
    const SourceFile& file_;
    const DemandRequest& request_;
    ReadDemand& result_;
    /// Empty on the plane.
    std::string crs_;
    CoordinateSystem system_;
    bool isInDegrees_;
    /// Whether the cells are so many metres wide, and so differ in degrees.
    bool keepsTrueSize_ = false;
};

} // namespace

void addCells(std::vector<GridCell> cells, const CellScheme& scheme, const std::string& crs,
              const SourceFile& file, const DemandRequest& request, ReadDemand& result) {
    CellBuilder(std::move(cells), crs, file, request, result).build(scheme);
}

} // namespace quadcover
