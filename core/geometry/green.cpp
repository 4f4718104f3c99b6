#include "core/geometry/green.h"

#include <cmath>

namespace quadcover {
namespace {

/// Sums ½ (x dy - y dx) in a disk's frame.
struct PlainSum {
    const DiskFrame& disk;
    double total = 0;

    void segment(Point from, Point to) { total += cross(from, to - from) / 2; }

    void arc(const Arc& arc) {
        if (disk.isWide()) {
            segment(arc.from, arc.to);
            total += circularSegmentArea(disk.radius(), arc.sweep);
        } else {
            total += disk.radius() * disk.radius() * arc.sweep / 2;
        }
    }
};

/// The same under a linear density: each triangle or sector counts by the density at its centroid.
struct LinearSum {
    const DiskFrame& disk;
    /// At the frame's origin.
    double density;
    Point gradient;
    double total = 0;

    void segment(Point from, Point to) {
        total += cross(from, to - from) / 2 * (density + dot(gradient, from + to) / 3);
    }

    void arc(const Arc& arc) {
        const Point outward{arc.to.y - arc.from.y, arc.from.x - arc.to.x};
        if (disk.isWide()) {
            segment(arc.from, arc.to);
            // The centroid of a flat circular segment lies at two fifths of its height.
            const Point centroid = midpoint(arc.from, arc.to) + arc.sweep / 20 * outward;
            total +=
                circularSegmentArea(disk.radius(), arc.sweep) * (density + dot(gradient, centroid));
        } else {
            total += disk.radius() * disk.radius() *
                     (density * arc.sweep / 2 + dot(gradient, outward) / 3);
        }
    }
};

/// Sums a measure's line integrals, which take the sheet's coordinates.
struct MeasuredSum {
    const Measure& measure;
    Point origin;
    double total = 0;

    void segment(Point from, Point to) {
        total += measure.alongSegment(origin + from, origin + to);
    }

    void arc(const Arc& arc) {
        total +=
            measure.alongArc({origin + arc.centre, origin + arc.from, origin + arc.to, arc.sweep});
    }
};

template <class Sum>
struct WatchedSum {
    Sum sum;
    const std::function<void(const Arc&)>& seeArc;

    void segment(Point from, Point to) { sum.segment(from, to); }
    void arc(const Arc& arc) {
        sum.arc(arc);
        seeArc(arc);
    }
};

} // namespace

double circularSegmentArea(double radius, double sweep) {
    const double halfSquare = radius * radius / 2;
    if (std::abs(sweep) > 0.75) {
        return halfSquare * (sweep - std::sin(sweep));
    }
    // The Taylor series of sweep - sin(sweep), which would cancel if taken as written.
    constexpr std::array kFromHighest{
        -1 / 355687428096000.0, 1 / 1307674368000.0, -1 / 6227020800.0, 1 / 39916800.0,
        -1 / 362880.0,          1 / 5040.0,          -1 / 120.0,        1 / 6.0};
    const double square = sweep * sweep;
    double series = 0;
    for (const double coefficient : kFromHighest) {
        series = series * square + coefficient;
    }
    return halfSquare * sweep * square * series;
}

Integrator Integrator::within(const Box& cell) const {
    // Of Measure::smoothSpan. On the earth it is about 640 m, where the density is then within
    // 3e-9.
    constexpr double kLinearSpan = 1e-3;
    Integrator local = *this;
    if (measure_ != nullptr &&
        cell.longerSide() < kLinearSpan * measure_->smoothSpan(cell.centre())) {
        // At this step the four values have the mean that a quadratic has over the cell.
        const double step = cell.longerSide() / std::sqrt(6.0);
        const auto at = [&](double x, double y) {
            return measure_->density(cell.centre() + step * Point{x, y});
        };
        const Point ahead{at(1, 0), at(0, 1)};
        const Point behind{at(-1, 0), at(0, -1)};
        local.linear_ = {cell.centre(), dot(ahead + behind, {0.25, 0.25}),
                         0.5 / step * (ahead - behind)};
    }
    return local;
}

double Integrator::along(Point from, Point to) const {
    return measure_ != nullptr ? measure_->alongSegment(from, to)
                               : unitArea_ * cross(from, to - from) / 2;
}

double Integrator::along(const Arc& arc) const {
    if (arc.isStraight()) {
        return along(arc.from, arc.to);
    }
    if (measure_ != nullptr) {
        return measure_->alongArc(arc);
    }
    return along(arc.from, arc.to) +
           unitArea_ *
               circularSegmentArea(std::sqrt(squaredLength(arc.from - arc.centre)), arc.sweep);
}

double Integrator::area(std::span<const Point> ring) const {
    return measure_ == nullptr ? unitArea_ * signedArea(ring) : measure_->aroundRing(ring);
}

double Integrator::area(const Box& box) const {
    if (linear_) {
        return box.area() *
               (linear_->atOrigin + dot(linear_->gradient, box.centre() - linear_->origin));
    }
    return measure_ == nullptr ? unitArea_ * box.area() : area(box.corners());
}

double Integrator::area(const ClippedRegion& region, const Box& cell) const {
    double total = region.winding == 0 ? 0 : region.winding * area(cell);
    for (const RingView& ring : region.rings) {
        total += area(ring.points);
    }
    return total;
}

double Integrator::areaInDisk(std::span<const Point> ring, Point shift,
                              const DiskFrame& disk) const {
    if (measure_ == nullptr) {
        PlainSum sum{disk};
        disk.trace(ring, shift, sum);
        return unitArea_ * sum.total;
    }
    if (linear_) {
        LinearSum sum{disk,
                      linear_->atOrigin + dot(linear_->gradient, disk.origin() - linear_->origin),
                      linear_->gradient};
        disk.trace(ring, shift, sum);
        return sum.total;
    }
    MeasuredSum sum{*measure_, disk.origin()};
    disk.trace(ring, shift, sum);
    return sum.total;
}

double Integrator::areaInDisk(std::span<const Point> ring, Point shift, const DiskFrame& disk,
                              const std::function<void(const Arc&)>& seeArc) const {
    const auto total = [&](auto sum) {
        WatchedSum<decltype(sum)> watched{sum, seeArc};
        disk.trace(ring, shift, watched);
        return watched.sum.total;
    };
    return measure_ == nullptr ? unitArea_ * total(PlainSum{disk})
                               : total(MeasuredSum{*measure_, disk.origin()});
}

double Integrator::areaInDisk(const ClippedRegion& region, const Box& cell,
                              const Disk& disk) const {
    const DiskFrame frame(disk, cell);
    const Point shift = -1 * frame.origin();
    double total =
        region.winding == 0 ? 0 : region.winding * areaInDisk(cell.corners(), shift, frame);
    for (const RingView& ring : region.rings) {
        if (overlap(disk, ring.bounds) != Overlap::Misses) {
            total += areaInDisk(ring.points, shift, frame);
        }
    }
    return total;
}

} // namespace quadcover
