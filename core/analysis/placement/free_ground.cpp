#include "core/analysis/placement/free_ground.h"

#include "core/analysis/band_outline.h"
#include "core/earth/earth_chart.h"
#include "core/geometry/disk_frame.h"
#include "core/geometry/outline_rings.h"
#include "core/sheets.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace quadcover {
namespace {

/// Rounder disks would cost sheets, and move no sensor noticeably.
constexpr double kPlacingCircleTolerance = 1e-4;

RingSet uncoveredRings(const Sheet& sheet, Job& job) {
    RingSet rings;
    if (sheet.disks.size() == 0) {
        for (const RingView& ring : sheet.rings.views()) {
            rings.add({ring.points.begin(), ring.points.end()});
        }
        return rings;
    }
    const Outline outline = bandOutline(sheet, {0, 1}, job);
    double sweep = 0;
    for (const Arc& arc : outline.arcs) {
        sweep += std::abs(arc.sweep);
    }
    constexpr double kMostAddedVertices = 3e5;
    const double tolerance = std::clamp(std::pow(sweep / kMostAddedVertices, 2) / 6, 1e-6, 1e-2);
    for (Ring& ring : ringsAlong(outline, tolerance, sheet.rings.bounds().longerSide())) {
        rings.add(std::move(ring));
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

/// Measures one disk's ground within its power cell, where no rival comes first.
class PowerCellMeter {
public:
    PowerCellMeter(const Disk& disk, const Integrator& integrator, const EarthChart* chart,
                   Workshop& workshop)
        : disk_(disk), integrator_(integrator), chart_(chart), workshop_(workshop) {}

    /// The lines are relative to the disk's centre.
    void measure(const PieceTree& tree, std::span<const HalfPlane> lines) {
        tree.walk([&](const PieceTree::Node& node) {
            workshop_.work += 8;
            const Overlap found = overlap(disk_, node.box);
            if (found == Overlap::Misses) {
                return false;
            }
            const Arena::Scope scope(workshop_.arena);
            const std::span<HalfPlane> cutting = workshop_.arena.allocate<HalfPlane>(lines.size());
            const Box box = node.box.relativeTo(disk_.centre);
            std::size_t count = 0;
            workshop_.work += 4.0 * static_cast<double>(lines.size());
            for (const HalfPlane& line : lines) {
                if (line.at(box.centre()) <= -line.swingOver(box)) {
                    return false;
                }
                cutting[count] = line;
                count += line.at(box.centre()) < line.swingOver(box) ? 1U : 0U;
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
    void measureLeaf(const PieceTree::Node& leaf, std::span<HalfPlane> lines) {
        const DiskFrame frame(disk_, leaf.box);
        for (HalfPlane& line : lines) {
            line.offset = line.at(frame.origin() - disk_.centre);
        }
        if (leaf.piece.winding != 0) {
            measureRing(frame.windowOn(leaf.box).corners(), leaf.piece.winding, frame, lines);
        }
        for (const RingView& ring : leaf.piece.rings) {
            if (overlap(disk_, ring.bounds) != Overlap::Misses) {
                const std::span<Point> local = workshop_.arena.allocate<Point>(ring.points.size());
                std::ranges::transform(ring.points, local.begin(),
                                       [&](Point p) { return p - frame.origin(); });
                measureRing(local, 1, frame, lines);
            }
        }
    }

    void measureRing(std::span<const Point> ring, int weight, const DiskFrame& frame,
                     std::span<const HalfPlane> lines) {
        for (const HalfPlane& line : lines) {
            workshop_.work += 12 + 2.0 * static_cast<double>(ring.size());
            ring = clip(ring, line, workshop_.arena);
            if (ring.size() < 3) {
                return;
            }
        }
        workshop_.work += (chart_ != nullptr ? 450 : 60) +
                          (chart_ != nullptr ? 24.0 : 8.0) * static_cast<double>(ring.size());
        area += weight * integrator_.areaInDisk(ring, {}, frame, [&](const Arc& arc) {
            chords = chords +
                     weight * (lifted(frame.origin() + arc.to) - lifted(frame.origin() + arc.from));
        });
    }

    [[nodiscard]] Vector3 lifted(Point point) const {
        return chart_ != nullptr ? chart_->unproject(point) : Vector3{point.x, point.y, 0};
    }

    Disk disk_;
    const Integrator& integrator_;
    const EarthChart* chart_;
    Workshop& workshop_;
};

/// The radical lines of a disk with its neighbours, or nothing if one of them holds it.
std::optional<std::span<const HalfPlane>> linesAround(std::size_t index,
                                                      std::span<const Disk> circles,
                                                      std::span<const std::uint32_t> neighbours,
                                                      Arena& arena) {
    const Disk& disk = circles[index];
    const std::span<HalfPlane> lines = arena.allocate<HalfPlane>(neighbours.size());
    std::size_t count = 0;
    for (const std::uint32_t other : neighbours) {
        const Disk& rival = circles[other];
        const Pairing pairing = rival.radius > 0 ? pairingOf(disk, rival) : Pairing::Apart;
        if (pairing == Pairing::MayCross) {
            lines[count++] = powerGap(disk, rival, disk.centre);
        } else if (pairing == Pairing::Nested &&
                   std::pair(rival.radius, index) > std::pair(disk.radius, std::size_t{other})) {
            return std::nullopt;
        }
    }
    return lines.first(count);
}

} // namespace

FreeGround::FreeGround(const Scene& fixed, double largestRadius, Job& job)
    : surface_(fixed.surface) {
    for (const Sheet& sheet : SheetMaker(fixed.surface, fixed.region)
                                  .make(fixed.disks, kPlacingCircleTolerance, job, largestRadius)) {
        std::shared_ptr<const Chart> chart = sheet.ground->chart;
        RingSet rings = uncoveredRings(sheet, job);
        // A chart cannot show a disk that holds its antipode, so that must lie far from the ground.
        if (const auto* given = dynamic_cast<const EarthChart*>(chart.get());
            given != nullptr &&
            angleBetween(given->centre(), toSphere(sheet.ground->middle)) > 1e-3) {
            const auto centred = std::make_shared<const EarthChart>(toSphere(sheet.ground->middle));
            rings = recharted(rings, *given, *centred);
            chart = centred;
        }
        Tract tract{chart, PieceTree(rings, chart->integrator()),
                    dynamic_cast<const EarthChart*>(chart.get())};
        if (tract.tree.area() > 0) {
            area_ += tract.tree.area();
            tracts_.push_back(std::move(tract));
        }
    }
}

/// With a radius of zero where it misses the tract.
Disk FreeGround::circleOn(const Tract& tract, const Site& site) {
    const Disk circle =
        tract.earthChart != nullptr
            ? tract.earthChart->project(site.cap)
            : Disk{tract.chart->toSheet(site.disk.centre),
                   site.disk.radius / std::sqrt(tract.chart->integrator().density({}))};
    return circle.radius > 0 && overlap(circle, tract.tree.bounds()) != Overlap::Misses ? circle
                                                                                        : Disk();
}

double FreeGround::areaUnder(std::span<const Site> sites, std::span<Vector3> pulls,
                             Workshop& workshop) const {
    const Neighbours neighbours(sites);
    const auto count = static_cast<double>(sites.size());
    workshop.work +=
        300 + count * (60 + 4 * std::sqrt(count) + 20.0 * static_cast<double>(tracts_.size()));
    std::ranges::fill(pulls, Vector3());
    double total = 0;
    std::vector<Disk> circles(sites.size());
    for (const Tract& tract : tracts_) {
        std::ranges::transform(sites, circles.begin(),
                               [&](const Site& site) { return circleOn(tract, site); });
        const Integrator integrator = tract.chart->integrator();
        for (std::size_t i = 0; i < sites.size(); ++i) {
            const Arena::Scope scope(workshop.arena);
            workshop.work += 15.0 * static_cast<double>(neighbours.of(i).size());
            const auto lines = circles[i].radius > 0
                                   ? linesAround(i, circles, neighbours.of(i), workshop.arena)
                                   : std::nullopt;
            if (!lines) {
                continue;
            }
            PowerCellMeter meter(circles[i], integrator, tract.earthChart, workshop);
            meter.measure(tract.tree, *lines);
            total += meter.area;
            if (!pulls.empty()) {
                // Along an arc, the outward normal adds up to the chord turned by a right angle.
                const bool isEarth = tract.earthChart != nullptr;
                const double scale =
                    sites[i].disk.radius / (isEarth ? sites[i].cap.radius : circles[i].radius);
                pulls[i] =
                    pulls[i] + (isEarth ? scale * scale * cross(meter.chords, sites[i].cap.centre)
                                        : scale * cross(meter.chords, {0, 0, 1}));
            }
        }
    }
    return total;
}

Point FreeGround::randomPlace(Random& random) const {
    auto tract = tracts_.begin();
    for (double left = random.uniform(0, area_);
         left >= tract->tree.area() && tract + 1 != tracts_.end(); ++tract) {
        left -= tract->tree.area();
    }
    return tract->chart->toScene(tract->tree.randomPoint(random));
}

} // namespace quadcover
