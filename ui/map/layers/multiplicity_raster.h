#pragma once

#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quadcover {

/// How many shapes cover each device pixel, anti-aliased. A shape costs its height and not its
/// area, so a hundred thousand overlapping disks take milliseconds.
class MultiplicityRaster {
public:
    /// The value of a pixel that one shape covers wholly.
    static constexpr int kOne = 256;

    /// Each row of pixels is sampled along `linesPerRow` lines: 1, 2 or 4.
    void start(const Camera& camera, int linesPerRow);
    /// The ring has its inside on the left.
    void add(std::span<const Point> ring);
    void add(const RingSet& rings);
    void add(const MapDisk& disk);
    void finish();
    /// Adds a disk to a finished raster, or with -1 `times` takes it away. It touches only the
    /// disk's rows.
    void amend(const MapDisk& disk, int times);

    [[nodiscard]] int linesPerRow() const { return linesPerRow_; }

    [[nodiscard]] std::span<const std::int32_t> row(int y) const {
        return std::span(values_).subspan(static_cast<std::size_t>(y) * stride_, stride_ - 2);
    }

private:
    /// In device pixels along x and sample lines along y, with line i at y = i.
    [[nodiscard]] Point toRaster(Point onMap) const;
    [[nodiscard]] int firstLineFrom(double y) const;
    void step(int line, double x, int sign);
    /// Turns the differences of those rows into values.
    void sumRows(int first, int end);

    Camera camera_;
    /// With a margin.
    Box window_;
    int linesPerRow_ = 1;
    int lines_ = 0;
    std::size_t stride_ = 0;
    /// How often the shape that is being added counts.
    int times_ = 1;
    int everywhere_ = 0;
    /// Differences along each row, until finish() sums them.
    std::vector<std::int32_t> values_;
};

} // namespace quadcover
