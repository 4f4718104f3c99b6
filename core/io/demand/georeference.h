#pragma once

#include "core/demand/demand_data.h"
#include "core/io/shapes/coordinate_system.h"

#include <array>

namespace quadcover {

/// Where a raster's pixels lie in a scene. A pixel's coordinates are its column and its row,
/// counted from the raster's outer corner.
class Georeference {
public:
    /// `transform` is GDAL's, and can be inverted. `crs` is empty on the plane. Throws OptionError.
    Georeference(const std::array<double, 6>& transform, std::string crs, Point size);

    /// To and from RasterProjection::definition. Throws OptionError.
    [[nodiscard]] std::string definition() const;
    [[nodiscard]] static Georeference defined(const std::string& definition);

    /// In the raster's own system.
    [[nodiscard]] static Box boundsOfGrid(const std::array<double, 6>& transform, Point size);

    [[nodiscard]] Point size() const { return size_; }
    /// Whether its rows and columns run along the scene's own axes.
    [[nodiscard]] bool isUpright() const { return isUpright_; }
    /// If so, from one pixel to the next.
    [[nodiscard]] Point step() const { return {transform_[1], transform_[5]}; }
    [[nodiscard]] bool isOnEarth() const { return !crs_.empty(); }
    [[nodiscard]] const CoordinateSystem& system() const { return system_; }

    /// Each gives NaN where there is no such place. On the earth, an upright raster keeps its own
    /// turn of longitude.
    [[nodiscard]] std::vector<Point> toScene(std::vector<Point> pixels) const;
    /// At the turn of longitude that lies in the raster, if one does.
    [[nodiscard]] Point toPixelAtAnyTurn(Point place) const;
    /// What is added to its pixels to give those of another raster on the same grid, at each turn
    /// of longitude. None if the grids differ.
    [[nodiscard]] std::vector<Point> shiftsTo(const Georeference& other) const;
    [[nodiscard]] bool projects(const Box& window) const {
        return window.hasArea() && pixelsIn(window).hasArea();
    }
    [[nodiscard]] RasterProjection projectionIn(const Box& window) const {
        return {toPixel_, window, definition()};
    }

    /// Whole pixels, and the box of the scene that they are read for.
    struct Part {
        Box pixels;
        Box window;
    };
    /// The parts of the raster that the windows need. Empty pixels stand for a window in which the
    /// projection fails.
    [[nodiscard]] std::vector<Part> partsIn(const std::vector<Box>& windows) const;

    /// The true areas of the pixels in a box, smooth enough to be interpolated.
    class Areas {
    public:
        Areas(const Georeference& reference, const Box& pixels);

        /// In km² or square units, of a whole pixel at this scale.
        [[nodiscard]] double at(Point pixel) const;
        /// The most that they change from one pixel to the next, as a fraction.
        [[nodiscard]] double variation() const { return variation_; }

    private:
        Box pixels_;
        std::size_t across_ = 1;
        std::vector<double> nodes_;
        double variation_ = 0;
    };

private:
    [[nodiscard]] Box pixelsIn(const Box& window) const;
    [[nodiscard]] std::vector<Box> smoothPartsOf(const Box& window) const;
    [[nodiscard]] std::optional<Box> footprint() const;

    std::array<double, 6> transform_;
    std::string crs_;
    Point size_;
    CoordinateSystem system_;
    bool isUpright_ = false;
    std::function<Point(Point)> toPixel_;
};

} // namespace quadcover
