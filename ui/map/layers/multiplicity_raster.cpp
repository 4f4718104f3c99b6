#include "ui/map/layers/multiplicity_raster.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace quadcover {

void MultiplicityRaster::start(const Camera& camera, int linesPerRow) {
    camera_ = camera;
    window_ = camera.window(1);
    linesPerRow_ = linesPerRow;
    const QSize size = camera.deviceSize();
    lines_ = size.height() * linesPerRow;
    stride_ = static_cast<std::size_t>(size.width()) + 2;
    everywhere_ = 0;
    values_.assign(stride_ * static_cast<std::size_t>(size.height()), 0);
}

Point MultiplicityRaster::toRaster(Point onMap) const {
    const QPointF device = camera_.toScreen(onMap) * camera_.pixelRatio;
    return {device.x(), device.y() * linesPerRow_ - 0.5};
}

int MultiplicityRaster::firstLineFrom(double y) const {
    return static_cast<int>(std::ceil(std::clamp(y, 0.0, 1.0 * lines_)));
}

inline void MultiplicityRaster::step(int line, double x, int sign) {
    const int shift = std::countr_zero(static_cast<unsigned>(linesPerRow_));
    const int weight = kOne >> shift;
    const int times = times_ * sign;
    const double inside = std::clamp(x, 0.0, static_cast<double>(stride_ - 2));
    const int column = static_cast<int>(inside);
    const int later = static_cast<int>((inside - column) * weight);
    const std::size_t index =
        static_cast<std::size_t>(line >> shift) * stride_ + static_cast<std::size_t>(column);
    values_[index] += times * (weight - later);
    values_[index + 1] += times * later;
}

void MultiplicityRaster::add(std::span<const Point> ring) {
    Point from = toRaster(ring.back());
    for (const Point vertex : ring) {
        const Point to = toRaster(vertex);
        const int end = firstLineFrom(std::max(from.y, to.y));
        for (int line = firstLineFrom(std::min(from.y, to.y)); line < end; ++line) {
            step(line, from.x + (line - from.y) / (to.y - from.y) * (to.x - from.x),
                 to.y > from.y ? 1 : -1);
        }
        from = to;
    }
}

void MultiplicityRaster::add(const RingSet& rings) {
    for (const RingView& ring : rings.views()) {
        if (ring.bounds.meets(window_)) {
            add(ring.points);
        }
    }
}

void MultiplicityRaster::add(const MapDisk& disk) {
    if (!disk.bounds().meets(window_)) {
        return;
    }
    if (disk.rings) {
        for (const Ring& ring : *disk.rings) {
            add(ring);
        }
        return;
    }
    const Point far{
        std::max(disk.centre.x - window_.min.x, window_.max.x - disk.centre.x) / disk.radii.x,
        std::max(disk.centre.y - window_.min.y, window_.max.y - disk.centre.y) / disk.radii.y};
    if (squaredLength(far) < 1) {
        everywhere_ += times_ * kOne;
        return;
    }
    const Point centre = toRaster(disk.centre);
    const double zoom = camera_.scale * camera_.pixelRatio;
    const double height = zoom * disk.radii.y * linesPerRow_;
    const double aspect = zoom * disk.radii.x / height;
    const int end = firstLineFrom(centre.y + height);
    for (int line = firstLineFrom(centre.y - height); line < end; ++line) {
        const double rise = line - centre.y;
        const double half = aspect * std::sqrt(std::max(0.0, (height - rise) * (height + rise)));
        step(line, centre.x - half, 1);
        step(line, centre.x + half, -1);
    }
}

void MultiplicityRaster::finish() {
    sumRows(0, lines_ / linesPerRow_);
}

void MultiplicityRaster::amend(const MapDisk& disk, int times) {
    const int first = std::max(0, firstLineFrom(toRaster(disk.bounds().max).y) / linesPerRow_ - 1);
    const int end = std::min(lines_ / linesPerRow_,
                             firstLineFrom(toRaster(disk.bounds().min).y) / linesPerRow_ + 2);
    for (int y = first; y < end; ++y) {
        const std::span<std::int32_t> values =
            std::span(values_).subspan(static_cast<std::size_t>(y) * stride_, stride_);
        std::adjacent_difference(values.begin(), values.end(), values.begin());
    }
    times_ = times;
    add(disk);
    times_ = 1;
    sumRows(first, end);
}

void MultiplicityRaster::sumRows(int first, int end) {
    for (int y = first; y < end; ++y) {
        std::int32_t sum = everywhere_;
        for (std::int32_t& value :
             std::span(values_).subspan(static_cast<std::size_t>(y) * stride_, stride_)) {
            sum += value;
            value = sum;
        }
    }
    everywhere_ = 0;
}

} // namespace quadcover
