#include "core/earth/earth_sheets.h"

#include "core/earth/earth_chart.h"
#include "core/earth/footprint.h"
#include "core/earth/geodesic_cap.h"
#include "core/geometry/outline_rings.h"
#include "core/geometry/piece.h"
#include "core/large_buffer.h"

#include <algorithm>
#include <iterator>

namespace quadcover {
namespace {

/// A share of the region this many halvings deep is 1e-9 of the whole, and is not halved again.
constexpr int kMostHalvings = 30;

std::vector<FittedCap> fitCaps(std::span<const Disk> disks, Job& job) {
    std::vector<FittedCap> caps = largeVector<FittedCap>(disks.size());
    job.forEachOf(disks.size(), 2048, 0, [&](std::size_t i) { caps[i] = fitCap(disks[i]); });
    return caps;
}

/// The sensors that reach one share of the region.
struct Reaching {
    /// Those that hold all of it.
    std::vector<std::uint32_t> holding;
    std::vector<std::uint32_t> crossing;
    /// One for each of `crossing`.
    std::vector<Cap> caps;
    bool areRound = true;
};

class SheetCutter {
public:
    SheetCutter(const EarthRegion& region, std::span<const Disk> disks, double circleTolerance,
                double room, Job& job)
        : region_(region), disks_(disks), caps_(fitCaps(disks, job)),
          circleTolerance_(circleTolerance),
          widest_(0.98 * std::numbers::pi - 2 * room / kMeanEarthRadiusKm),
          edgeTolerance_(region.edgeTolerance(disks)), job_(job) {}

    std::vector<Sheet> cut() {
        Reaching all;
        for (std::uint32_t sensor = 0; sensor < disks_.size(); ++sensor) {
            if (disks_[sensor].radius > 0) {
                all.crossing.push_back(sensor);
            }
        }
        return cut({region_.rings().views()}, region_.rings().bounds(), all, 0);
    }

private:
    [[nodiscard]] std::vector<Sheet> cut(const Piece& piece, const Box& box, const Reaching& parent,
                                         int halvings) const {
        job_.checkpoint();
        if (piece.isEmpty()) {
            return {};
        }
        RingSet part;
        if (halvings > 0) {
            std::ranges::for_each(ringsWithoutBridges(piece, box),
                                  [&](Ring& ring) { part.add(std::move(ring)); });
        }
        const std::span<const RingView> rings = halvings == 0 ? piece.rings : part.views();
        if (rings.empty()) {
            return {};
        }
        const Cap footprint = halvings == 0 ? region_.footprint() : boundingCap(rings);
        const bool isLast = halvings == kMostHalvings;
        Reaching reaching = narrow(parent, footprint);
        std::optional<Vector3> centre =
            chooseChartCentre(footprint, reaching.caps, region_.preferredCentre());
        if (!centre && isLast) {
            judgeByCentre(reaching, footprint.centre);
            centre = footprint.centre;
        }
        if (centre && ((reaching.areRound && footprint.radius <= widest_) || isLast)) {
            return sheetOn(region_.project(rings, box, footprint, *centre, edgeTolerance_, job_),
                           reaching, EarthChart(*centre));
        }

        const double widest = std::cos(std::clamp(0.0, box.min.y, box.max.y) * kRadiansPerDegree);
        const Axis axis = box.width() * widest > box.height() ? Axis::X : Axis::Y;
        Arena arena;
        const std::array<Piece, 2> pieces = halve(piece, box, axis, arena);
        const std::array<Box, 2> boxes = halves(box, axis);
        reaching.caps = std::vector<Cap>();
        std::array<std::vector<Sheet>, 2> sheets;
        job_.forEach(2, [&](std::size_t half) {
            sheets[half] = cut(pieces[half], boxes[half], reaching, halvings + 1);
        });
        std::ranges::move(sheets[1], std::back_inserter(sheets[0]));
        return std::move(sheets[0]);
    }

    [[nodiscard]] Reaching narrow(const Reaching& parent, const Cap& footprint) const {
        Reaching reaching{parent.holding, vectorWithRoom<std::uint32_t>(parent.crossing.size()),
                          vectorWithRoom<Cap>(parent.crossing.size())};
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
                reaching.holding.push_back(sensor);
            } else if (gap < reach) {
                const double allowed =
                    std::max(kFinestAngle, circleTolerance_ * sizeThatCounts(fit.cap, footprint));
                if (fit.departure > allowed) {
                    fit = refitCap(disks_[sensor], fit, footprint);
                }
                reaching.areRound = reaching.areRound && fit.departure <= allowed;
                reaching.crossing.push_back(sensor);
                reaching.caps.push_back(fit.cap);
            }
        }
        return reaching;
    }

    /// The length against which a rim's departure is judged. It does not shrink with the sheets
    /// for ever, or an oval rim would be cut into tens of thousands of them.
    [[nodiscard]] double sizeThatCounts(const Cap& cap, const Cap& footprint) const {
        const double least = std::min(region_.thickness(), std::numbers::pi - cap.radius);
        return std::min(cap.radius, std::max(footprint.radius, least));
    }

    static void judgeByCentre(Reaching& reaching, Vector3 centre) {
        for (std::size_t i = 0; i < reaching.caps.size(); ++i) {
            if (angleBetween(reaching.caps[i].centre, centre) < reaching.caps[i].radius) {
                reaching.holding.push_back(reaching.crossing[i]);
            }
        }
        reaching.crossing.clear();
        reaching.caps.clear();
    }

    /// None where the ground has no area.
    [[nodiscard]] std::vector<Sheet> sheetOn(std::shared_ptr<const Ground> ground,
                                             const Reaching& reaching,
                                             const EarthChart& chart) const {
        const Box bounds = ground->rings.bounds();
        std::vector<Sheet> sheets;
        if (bounds.hasArea()) {
            std::vector<std::uint32_t> sensors = reaching.holding;
            sensors.insert(sensors.end(), reaching.crossing.begin(), reaching.crossing.end());
            std::vector<Disk> disks = largeVector<Disk>(sensors.size());
            std::fill_n(disks.begin(), reaching.holding.size(), diskHolding(bounds));
            job_.forEachOf(reaching.caps.size(), 4096, 0, [&](std::size_t i) {
                const Disk disk = chart.project(reaching.caps[i]);
                disks[reaching.holding.size() + i] =
                    overlap(disk, bounds) != Overlap::Misses ? disk : Disk();
            });
            sheets.emplace_back(std::move(ground),
                                DiskSet(std::move(disks), sensors, bounds, job_));
        }
        return sheets;
    }

    const EarthRegion& region_;
    std::span<const Disk> disks_;
    std::vector<FittedCap> caps_;
    double circleTolerance_;
    /// A footprint that no disk of the radius to be left room for can join to its antipode.
    double widest_;
    double edgeTolerance_;
    Job& job_;
};

} // namespace

std::vector<Sheet> earthSheets(const EarthRegion& region, std::span<const Disk> disks,
                               double circleTolerance, double room, Job& job) {
    return SheetCutter(region, disks, circleTolerance, room, job).cut();
}

} // namespace quadcover
