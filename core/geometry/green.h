#pragma once

#include "core/geometry/clipped_region.h"
#include "core/geometry/disk_frame.h"
#include "core/geometry/measure.h"

#include <functional>
#include <optional>
#include <span>

namespace quadcover {

/// The area between an arc and its chord, signed like the sweep, and accurate for flat arcs too.
[[nodiscard]] double circularSegmentArea(double radius, double sweep);

/// Areas by Green's theorem, in the scene's unit, of shapes given in a sheet's coordinates.
class Integrator {
public:
    /// Plain area, where one square unit of the sheet is `unitArea`.
    explicit Integrator(double unitArea = 1) : unitArea_(unitArea) {}
    /// `measure` outlives the integrator.
    explicit Integrator(const Measure& measure) : measure_(&measure) {}

    /// An integrator for shapes inside `cell` alone. In a small cell it takes the density as
    /// linear,
    /// which is several times faster.
    [[nodiscard]] Integrator within(const Box& cell) const;

    /// Null for plain area.
    [[nodiscard]] const Measure* measure() const { return measure_; }
    [[nodiscard]] double density(Point point) const {
        return measure_ != nullptr ? measure_->density(point) : unitArea_;
    }

    /// Line integrals, whose sum around a closed curve is its area.
    [[nodiscard]] double along(Point from, Point to) const;
    [[nodiscard]] double along(const Arc& arc) const;

    /// Signed: negative for a clockwise ring.
    [[nodiscard]] double area(std::span<const Point> ring) const;
    [[nodiscard]] double area(const Box& box) const;
    [[nodiscard]] double area(const ClippedRegion& region, const Box& cell) const;

    /// The signed area of ring ∩ disk, for a ring whose points plus `shift` are in the disk's
    /// frame.
    [[nodiscard]] double areaInDisk(std::span<const Point> ring, Point shift,
                                    const DiskFrame& disk) const;
    /// The same, and shows each arc of the boundary to `seeArc`.
    double areaInDisk(std::span<const Point> ring, Point shift, const DiskFrame& disk,
                      const std::function<void(const Arc&)>& seeArc) const;
    [[nodiscard]] double areaInDisk(const ClippedRegion& region, const Box& cell,
                                    const Disk& disk) const;

private:
    struct LinearDensity {
        Point origin;
        double atOrigin = 0;
        Point gradient;
    };

    const Measure* measure_ = nullptr;
    std::optional<LinearDensity> linear_;
    double unitArea_ = 1;
};

} // namespace quadcover
