#include "core/planning/placement/uncovered_region.h"

#include "core/boundary/arrangement.h"
#include "core/geometry/flatten.h"
#include "core/power_diagram/power_cell.h"
#include "core/surface/earth/earth_chart.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace quadcover {
namespace {

/// Rounder disks would cost sheets, and move no sensor noticeably.
constexpr double kPlacingCircleTolerance = 1e-4;

/// A chart whose centre is farther than this from the middle of its region is centred anew.
constexpr double kOffCentreRadians = 1e-3;

RingSet uncoveredRings(const Sheet& sheet, Job& job) {
    RingSet rings;
    if (sheet.disks.size() == 0) {
        for (const RingView& ring : sheet.rings.views()) {
            rings.add({ring.points.begin(), ring.points.end()});
        }
        return rings;
    }
    const std::vector<Loop> loops =
        Arrangement(sheet, kUncovered.levels(), job, 0).loopsAround(kUncovered);
    double sweep = 0;
    for (const Loop& loop : loops) {
        std::ranges::for_each(loop, [&](const Arc& arc) { sweep += std::abs(arc.sweep); });
    }
    constexpr double kMostAddedVertices = 3e5;
    const double tolerance = std::clamp(std::pow(sweep / kMostAddedVertices, 2) / 6,
                                        kExactCircleTolerance, kCoarsestArcTolerance);
    for (const Loop& loop : loops) {
        rings.add(flattened(loop, tolerance, sheet.rings.bounds().longerSide()));
    }
    return rings;
}

RingSet recharted(const RingSet& rings, const EarthChart& from, const EarthChart& to) {
    RingSet moved;
    for (const RingView& ring : rings.views()) {
        Ring points;
        std::ranges::transform(ring.points, std::back_inserter(points),
                               [&](Point point) { return to.project(from.unproject(point)); });
        moved.add(std::move(points));
    }
    return moved;
}

/// Measures region ∩ disk ∩ power cell for one disk, with the terms of its gradient.
class PowerCellMeter {
public:
    PowerCellMeter(const Disk& disk, const Integrator& integrator, const EarthChart* chart,
                   SearchScratch& scratch)
        : disk_(disk), integrator_(integrator), chart_(chart), scratch_(scratch) {}

    /// The lines are relative to the disk's centre.
    void measure(const RegionTree& tree, std::span<const RadicalLine> lines) {
        tree.walk([&](const RegionTree::Node& node) {
            scratch_.work += 8;
            const Overlap found = overlap(disk_, node.box);
            if (found == Overlap::Misses) {
                return false;
            }
            const Arena::Scope scope(scratch_.arena);
            const std::span<RadicalLine> cutting =
                scratch_.arena.allocate<RadicalLine>(lines.size());
            const Box box = node.box.relativeTo(disk_.centre);
            std::size_t count = 0;
            scratch_.work += 4.0 * static_cast<double>(lines.size());
            for (const RadicalLine& line : lines) {
                const double middle = line.ownSide.at(box.centre());
                const double variation = line.ownSide.variationOver(box);
                if (middle <= -variation) {
                    return false;
                }
                cutting[count] = line;
                count += middle < variation ? 1U : 0U;
            }
            if (found == Overlap::Contains && count == 0) {
                area += node.area;
                return false;
            }
            if (node.isLeaf()) {
                measureLeaf(node, cutting.first(count));
            }
            return true;
        });
    }

    double area = 0;
    /// The sum of the chords of the exposed arcs.
    Vector3 chords;

private:
    void measureLeaf(const RegionTree::Node& leaf, std::span<RadicalLine> lines) {
        const DiskFrame frame(disk_, leaf.box);
        for (RadicalLine& line : lines) {
            line.ownSide.offset = line.ownSide.at(frame.origin() - disk_.centre);
        }
        PowerCellClipper clipper(disk_, frame, lines, 1, scratch_.arena);
        clipper.clipRegion(leaf.region, leaf.box, {}, [&](const PowerCellRing& ring) {
            scratch_.work +=
                (chart_ != nullptr ? 450 : 60) +
                (chart_ != nullptr ? 24.0 : 8.0) * static_cast<double>(ring.points.size());
            area += ring.winding *
                    integrator_.areaInDisk(ring.points, ring.shift, frame, [&](const Arc& arc) {
                        chords = chords + ring.winding * (lifted(frame.origin() + arc.to) -
                                                          lifted(frame.origin() + arc.from));
                    });
        });
        scratch_.work += 12 * static_cast<double>(clipper.effort().clips) +
                         2 * static_cast<double>(clipper.effort().vertices);
    }

    [[nodiscard]] Vector3 lifted(Point point) const {
        return chart_ != nullptr ? chart_->unproject(point) : Vector3{point.x, point.y, 0};
    }

    Disk disk_;
    const Integrator& integrator_;
    const EarthChart* chart_;
    SearchScratch& scratch_;
};

/// The sites' circles on one part, as powerNeighbours reads them. One that misses has no radius.
struct SiteCircles : std::vector<Disk> {
    using std::vector<Disk>::vector;

    [[nodiscard]] int copies(DiskIndex /*index*/) const { return 1; }
};

/// The radical lines around a circle, relative to its centre. None if its power cell misses it.
std::optional<std::span<const RadicalLine>> linesAround(DiskIndex index, const SiteCircles& circles,
                                                        std::span<const DiskIndex> near,
                                                        Arena& arena) {
    const Disk& disk = circles[index];
    const PowerNeighbours found =
        powerNeighbours(index, near, circles, disk.centre, Box::around({}, disk.radius), 1,
                        arena.allocate<RadicalLine>(near.size()));
    return found.ahead == 0 ? std::optional(found.lines) : std::nullopt;
}

} // namespace

UncoveredRegion::UncoveredRegion(const FlatScene& fixed, double largestRadius, Job& job)
    : surface_(fixed.surface()) {
    for (const Sheet& sheet : fixed.sheetsForPlacing(job, kPlacingCircleTolerance, largestRadius)) {
        std::shared_ptr<const Chart> chart = sheet.region->chart;
        RingSet rings = uncoveredRings(sheet, job);
        // A chart cannot show a disk that holds its antipode, so that must lie far from the region.
        if (const auto* given = dynamic_cast<const EarthChart*>(chart.get());
            given != nullptr &&
            angleBetween(given->centre(), toSphere(sheet.region->middle)) > kOffCentreRadians) {
            const auto centred = std::make_shared<const EarthChart>(toSphere(sheet.region->middle));
            rings = recharted(rings, *given, *centred);
            chart = centred;
        }
        Part part{chart, RegionTree(rings, chart->integrator()),
                  dynamic_cast<const EarthChart*>(chart.get())};
        if (part.tree.area() > 0) {
            area_ += part.tree.area();
            parts_.push_back(std::move(part));
        }
    }
}

/// With a radius of zero where it misses the part.
Disk UncoveredRegion::circleOn(const Part& part, const Site& site) {
    const Disk circle =
        part.earthChart != nullptr
            ? part.earthChart->project(site.cap)
            : Disk{part.chart->toSheet(site.disk.centre),
                   site.disk.radius / std::sqrt(part.chart->integrator().density({}))};
    return circle.radius > 0 && overlap(circle, part.tree.bounds()) != Overlap::Misses ? circle
                                                                                       : Disk();
}

double UncoveredRegion::areaUnder(std::span<const Site> sites, std::span<Vector3> gradients,
                                  SearchScratch& scratch) const {
    const Neighbours neighbours(sites);
    const auto count = static_cast<double>(sites.size());
    scratch.work +=
        300 + count * (60 + 4 * std::sqrt(count) + 20.0 * static_cast<double>(parts_.size()));
    std::ranges::fill(gradients, Vector3());
    double total = 0;
    SiteCircles circles(sites.size());
    for (const Part& part : parts_) {
        std::ranges::transform(sites, circles.begin(),
                               [&](const Site& site) { return circleOn(part, site); });
        const Integrator integrator = part.chart->integrator();
        for (DiskIndex i = 0; i < sites.size(); ++i) {
            const Arena::Scope scope(scratch.arena);
            scratch.work += 15.0 * static_cast<double>(neighbours.of(i).size());
            const auto lines = circles[i].radius > 0
                                   ? linesAround(i, circles, neighbours.of(i), scratch.arena)
                                   : std::nullopt;
            if (!lines) {
                continue;
            }
            PowerCellMeter meter(circles[i], integrator, part.earthChart, scratch);
            meter.measure(part.tree, *lines);
            total += meter.area;
            if (!gradients.empty()) {
                // Along an arc, the outward normal adds up to the chord turned by a right angle.
                const bool isEarth = part.earthChart != nullptr;
                const double scale =
                    sites[i].disk.radius / (isEarth ? sites[i].cap.radius : circles[i].radius);
                gradients[i] = gradients[i] +
                               (isEarth ? scale * scale * cross(meter.chords, sites[i].cap.centre)
                                        : scale * cross(meter.chords, {0, 0, 1}));
            }
        }
    }
    return total;
}

Point UncoveredRegion::randomPlace(Random& random) const {
    auto part = parts_.begin();
    for (double left = random.uniform(0, area_);
         left >= part->tree.area() && part + 1 != parts_.end(); ++part) {
        left -= part->tree.area();
    }
    return part->chart->toScene(part->tree.randomPoint(random));
}

} // namespace quadcover
