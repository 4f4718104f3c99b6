#include "core/surface/plane_sheet.h"

#include "core/base/large_buffer.h"
#include "core/base/message.h"
#include "core/surface/scene_limits.h"
#include "quadcover/errors.h"

#include <cmath>

namespace quadcover {
namespace {

/// How many times the region's size a circle that passes through it may be. Twice the digits of a
/// double still place such a circle to 1e-16 of the region.
constexpr double kFlattestCircle = 1e12;

class PlaneChart final : public Chart {
public:
    explicit PlaneChart(const Box& bounds)
        : unit_(std::ldexp(1.0, std::ilogb(bounds.longerSide()))), scale_(1 / unit_),
          origin_{originFor(bounds.centre().x), originFor(bounds.centre().y)} {}

    [[nodiscard]] Point toSheet(Point inScene) const override {
        return scale_ * (inScene - origin_);
    }
    [[nodiscard]] Point toScene(Point onSheet) const override { return unit_ * onSheet + origin_; }
    [[nodiscard]] Integrator integrator() const override { return Integrator(unit_ * unit_); }

    [[nodiscard]] Point origin() const { return origin_; }
    [[nodiscard]] double scale() const { return scale_; }

private:
    /// Subtracting a number within a factor of two is exact; nearer zero, nothing is subtracted.
    [[nodiscard]] double originFor(double middle) const {
        return std::abs(middle) < 4 * unit_ ? 0 : std::round(middle * scale_) * unit_;
    }

    double unit_;
    double scale_;
    Point origin_;
};

Disk standIn(const Disk& disk, Overlap found, const Box& frame) {
    if (found == Overlap::Crosses) {
        return disk;
    }
    return found == Overlap::Contains ? diskContaining(frame) : Disk();
}

/// overlap() for a disk whose squared radius may overflow on the sheet.
Overlap overlapOfVast(const Disk& disk, const Box& bounds, std::size_t sensor) {
    const Point offset = disk.centre - bounds.centre();
    const double gap = std::hypot(offset.x, offset.y) - disk.radius;
    if (std::abs(gap) <= bounds.longerSide() + kSquareSlack * disk.radius) {
        throw InputError(
            Message::tr(
                "the circle of sensor %1 passes the region but is over 1e12 times its size, which "
                "cannot be resolved; give it a smaller radius and a nearer centre")
                .with(sensor + 1));
    }
    return gap > 0 ? Overlap::Misses : Overlap::Contains;
}

} // namespace

std::shared_ptr<const SheetRegion> planeRegion(const Region& region, const Box& bounds, Job& job) {
    if (bounds.longerSide() < kSmallestLength) {
        throw InputError(Message::tr("the region is %1 across, too small for its area to be a "
                                     "number; use a smaller unit")
                             .with(toText(bounds.longerSide(), 3)));
    }
    auto chart = std::make_shared<const PlaneChart>(bounds);
    RingSet rings(region, chart->origin(), chart->scale(), &job);
    const double area = chart->integrator().density({}) * rings.givenArea();
    return std::make_shared<SheetRegion>(std::move(chart), std::move(rings), bounds, area);
}

std::optional<Disk> diskOnPlaneSheet(const SheetRegion& region, const Disk& inScene) {
    const PlaneChart chart(region.extent);
    const Box frame{chart.toSheet(region.extent.min), chart.toSheet(region.extent.max)};
    const Disk disk{chart.toSheet(inScene.centre), chart.scale() * inScene.radius};
    if (disk.radius > kFlattestCircle * frame.longerSide()) {
        return std::nullopt;
    }
    return standIn(disk, overlap(disk, frame), frame);
}

Sheet planeSheet(std::shared_ptr<const SheetRegion> region, std::span<const Disk> sceneDisks,
                 Job& job) {
    const PlaneChart chart(region->extent);
    const Box frame{chart.toSheet(region->extent.min), chart.toSheet(region->extent.max)};

    std::vector<Disk> disks = largeVector<Disk>(sceneDisks.size());
    job.forEachOf(disks.size(), 16'384, 0, [&](std::size_t i) {
        const Disk disk{chart.toSheet(sceneDisks[i].centre), chart.scale() * sceneDisks[i].radius};
        const Overlap found = disk.radius > kFlattestCircle * frame.longerSide()
                                  ? overlapOfVast(disk, frame, i)
                                  : overlap(disk, frame);
        disks[i] = standIn(disk, found, frame);
    });
    return {std::move(region), DiskSet(std::move(disks), {}, frame, job)};
}

} // namespace quadcover
