#include "core/surface/earth_sheets.h"

#include "core/base/large_buffer.h"
#include "core/geometry/boundary_rings.h"
#include "core/geometry/clipped_region.h"
#include "core/surface/earth/earth_chart.h"
#include "core/surface/earth/footprint.h"
#include "core/surface/earth/geodesic_cap.h"

#include <algorithm>
#include <iterator>

namespace quadcover {
namespace {

/// A part of the region this many halvings deep is 1e-9 of the whole, and is not halved again.
constexpr int kMostHalvings = 30;

std::vector<FittedCap> fitCaps(std::span<const Disk> disks, Job& job) {
    std::vector<FittedCap> caps = largeVector<FittedCap>(disks.size());
    // A large disk takes four geodesics, so even a short list is worth sharing.
    job.forEachOf(disks.size(), std::clamp<std::size_t>(disks.size() / 8, 32, 2048), 0,
                  [&](std::size_t i) { caps[i] = fitCap(disks[i]); });
    return caps;
}

/// The sensors that reach one part of the region.
struct NearbyDisks {
    /// Those that hold all of it.
    std::vector<std::uint32_t> containing;
    std::vector<std::uint32_t> crossing;
    /// One for each of `crossing`.
    std::vector<Cap> caps;
    bool areRound = true;
};

class SheetCutter {
public:
    SheetCutter(const EarthRegion& region, std::span<const Disk> disks, double circleTolerance,
                double addedRadius, Job& job)
        : region_(region), disks_(disks), caps_(fitCaps(disks, job)),
          circleTolerance_(circleTolerance),
          widest_(0.98 * std::numbers::pi - 2 * addedRadius / kMeanEarthRadiusKm),
          edgeTolerance_(region.edgeTolerance(disks)), job_(job) {}

    std::vector<Sheet> cut() {
        NearbyDisks all;
        for (std::uint32_t sensor = 0; sensor < disks_.size(); ++sensor) {
            if (disks_[sensor].radius > 0) {
                all.crossing.push_back(sensor);
            }
        }
        return cut({region_.rings().views()}, region_.rings().bounds(), all, 0);
    }

private:
    [[nodiscard]] std::vector<Sheet> cut(const ClippedRegion& clipped, const Box& box,
                                         const NearbyDisks& parent, int halvings) const {
        job_.checkpoint();
        if (clipped.isEmpty()) {
            return {};
        }
        RingSet part;
        if (halvings > 0) {
            std::ranges::for_each(boundaryRingsOf(clipped, box),
                                  [&](Ring& ring) { part.add(std::move(ring)); });
        }
        const std::span<const RingView> rings = halvings == 0 ? clipped.rings : part.views();
        if (rings.empty()) {
            return {};
        }
        const Cap footprint = halvings == 0 ? region_.footprint() : boundingCap(rings);
        const bool isLast = halvings == kMostHalvings;
        NearbyDisks nearby = narrow(parent, footprint);
        std::optional<Vector3> centre =
            chooseChartCentre(footprint, nearby.caps, region_.preferredCentre());
        if (!centre && isLast) {
            judgeByCentre(nearby, footprint.centre);
            centre = footprint.centre;
        }
        // The line integral of a demand can vanish at one pole, but not at both.
        const bool hasBothPoles = box.height() >= 180;
        if (centre &&
            ((nearby.areRound && footprint.radius <= widest_ && !hasBothPoles) || isLast)) {
            return sheetOn(region_.project(rings, box, footprint, *centre, edgeTolerance_, job_),
                           nearby, EarthChart(*centre));
        }

        const double widest = std::cos(std::clamp(0.0, box.min.y, box.max.y) * kRadiansPerDegree);
        const Axis axis = box.width() * widest > box.height() && !hasBothPoles ? Axis::X : Axis::Y;
        Arena arena;
        const std::array<ClippedRegion, 2> parts = halve(clipped, box, axis, arena);
        const std::array<Box, 2> boxes = halves(box, axis);
        nearby.caps = std::vector<Cap>();
        std::array<std::vector<Sheet>, 2> sheets;
        job_.forEach(2, [&](std::size_t half) {
            sheets[half] = cut(parts[half], boxes[half], nearby, halvings + 1);
        });
        std::ranges::move(sheets[1], std::back_inserter(sheets[0]));
        return std::move(sheets[0]);
    }

    [[nodiscard]] NearbyDisks narrow(const NearbyDisks& parent, const Cap& footprint) const {
        NearbyDisks nearby{parent.containing, reservedVector<std::uint32_t>(parent.crossing.size()),
                           reservedVector<Cap>(parent.crossing.size())};
        const double rimChord = 2 * std::sin(std::min(footprint.radius, std::numbers::pi) / 2);
        for (const std::uint32_t sensor : parent.crossing) {
            FittedCap fit = caps_[sensor];
            const Vector3 offset = fit.cap.centre - footprint.centre;
            // Most caps are small and centred in the footprint, which needs no arc tangent to tell.
            const bool isPlain =
                fit.cap.radius < footprint.radius && dot(offset, offset) < rimChord * rimChord;
            const double gap =
                isPlain ? 0 : angleBetween(fit.cap.centre, footprint.centre) - fit.cap.radius;
            const double reach = footprint.radius + 2 * fit.departure;
            if (gap < -reach || fit.cap.radius >= std::numbers::pi) {
                nearby.containing.push_back(sensor);
            } else if (gap < reach) {
                const double allowed =
                    std::max(kFinestAngle, circleTolerance_ * sizeThatCounts(fit.cap, footprint));
                if (fit.departure > allowed) {
                    fit = refitCap(disks_[sensor], fit, footprint);
                }
                nearby.areRound = nearby.areRound && fit.departure <= allowed;
                nearby.crossing.push_back(sensor);
                nearby.caps.push_back(fit.cap);
            }
        }
        return nearby;
    }

    /// The length against which a rim's departure is judged. It does not shrink with the sheets
    /// for ever, or an oval rim would be cut into tens of thousands of them.
    [[nodiscard]] double sizeThatCounts(const Cap& cap, const Cap& footprint) const {
        const double least = std::min(region_.thickness(), std::numbers::pi - cap.radius);
        return std::min(cap.radius, std::max(footprint.radius, least));
    }

    static void judgeByCentre(NearbyDisks& nearby, Vector3 centre) {
        for (std::size_t i = 0; i < nearby.caps.size(); ++i) {
            if (angleBetween(nearby.caps[i].centre, centre) < nearby.caps[i].radius) {
                nearby.containing.push_back(nearby.crossing[i]);
            }
        }
        nearby.crossing.clear();
        nearby.caps.clear();
    }

    /// None where the region has no area.
    [[nodiscard]] std::vector<Sheet> sheetOn(std::shared_ptr<const SheetRegion> flat,
                                             const NearbyDisks& nearby,
                                             const EarthChart& chart) const {
        const Box bounds = flat->rings.bounds();
        std::vector<Sheet> sheets;
        if (bounds.hasArea()) {
            std::vector<std::uint32_t> sensors = nearby.containing;
            sensors.insert(sensors.end(), nearby.crossing.begin(), nearby.crossing.end());
            std::vector<Disk> disks = largeVector<Disk>(sensors.size());
            std::fill_n(disks.begin(), nearby.containing.size(), diskContaining(bounds));
            job_.forEachOf(nearby.caps.size(), 4096, 0, [&](std::size_t i) {
                const Disk disk = chart.project(nearby.caps[i]);
                disks[nearby.containing.size() + i] =
                    overlap(disk, bounds) != Overlap::Misses ? disk : Disk();
            });
            sheets.emplace_back(std::move(flat), DiskSet(std::move(disks), sensors, bounds, job_));
        }
        return sheets;
    }

    const EarthRegion& region_;
    std::span<const Disk> disks_;
    std::vector<FittedCap> caps_;
    double circleTolerance_;
    /// The radius of the widest footprint for which no added disk can reach both it and its
    /// antipode.
    double widest_;
    double edgeTolerance_;
    Job& job_;
};

} // namespace

std::optional<Disk> diskOnEarthSheet(const SheetRegion& region, const Disk& geodesic) {
    const auto [cap, departure] = fitCap(geodesic);
    const auto& chart = dynamic_cast<const EarthChart&>(*region.chart);
    const Box& bounds = region.rings.bounds();
    const bool isRound =
        departure <=
        std::max(kFinestAngle, kExactCircleTolerance * std::min(cap.radius, bounds.longerSide()));
    const bool isClearOfAntipode =
        angleBetween(cap.centre, chart.centre()) + cap.radius < 0.99 * std::numbers::pi;
    if (!isRound || !isClearOfAntipode) {
        return std::nullopt;
    }
    const Disk disk = chart.project(cap);
    return overlap(disk, bounds) != Overlap::Misses ? disk : Disk();
}

std::vector<Sheet> earthSheets(const EarthRegion& region, std::span<const Disk> disks,
                               double circleTolerance, double addedRadius, Job& job) {
    return SheetCutter(region, disks, circleTolerance, addedRadius, job).cut();
}

} // namespace quadcover
