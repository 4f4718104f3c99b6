#include "core/planning/placement/uncovered_region.h"

#include "core/boundary/arrangement.h"
#include "core/demand/demand_coverage.h"
#include "core/geometry/flatten.h"
#include "core/planning/placement/demand_support.h"
#include "core/power_diagram/power_cell.h"
#include "core/surface/earth/earth_chart.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <queue>

namespace quadcover {
namespace {

/// Rounder disks would cost sheets, and move no sensor noticeably.
constexpr double kPlacingCircleTolerance = 1e-4;

/// A chart whose centre is farther than this from the middle of its region is centred anew.
constexpr double kOffCentreRadians = 1e-3;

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
    PowerCellMeter(const Disk& disk, const UncoveredRegion::Part& part, SearchScratch& scratch)
        : disk_(disk), integrator_(part.integrator()), chart_(part.earthChart), part_(part),
          scratch_(scratch) {}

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
            scratch_.work +=
                part_.demand ? 2000 + 250.0 * static_cast<double>(ring.points.size()) : 0;
            area += ring.winding *
                    integrator_.areaInDisk(ring.points, ring.shift, frame, [&](const Arc& arc) {
                        chords = chords + ring.winding * weightedChord(arc, frame.origin());
                    });
        });
        scratch_.work += 12 * static_cast<double>(clipper.effort().clips) +
                         2 * static_cast<double>(clipper.effort().vertices);
    }

    /// Under a demand, each stretch of an arc counts by the density there.
    [[nodiscard]] Vector3 weightedChord(const Arc& arc, Point origin) const {
        if (!part_.demand) {
            return lifted(origin + arc.to) - lifted(origin + arc.from);
        }
        const double cells = arc.length() / part_.demand->cellSize();
        const int steps = static_cast<int>(
            std::clamp(std::ceil(std::max(cells / 2, 4 * std::abs(arc.sweep))), 1.0, 200.0));
        scratch_.work += 330.0 * steps + 50 * cells;
        Vector3 sum;
        for (int i = 0; i < steps; ++i) {
            const Point middle = arc.at((i + 0.5) / steps);
            const Point step =
                arc.sweep / steps / 2 * Point{arc.centre.y - middle.y, middle.x - arc.centre.x};
            const Point place = origin + middle;
            sum = sum + part_.demand->density(place) / part_.chart->integrator().density(place) *
                            (lifted(place + step) - lifted(place - step));
        }
        return sum;
    }

    [[nodiscard]] Vector3 lifted(Point point) const {
        return chart_ != nullptr ? chart_->unproject(point) : Vector3{point.x, point.y, 0};
    }

    Disk disk_;
    Integrator integrator_;
    const EarthChart* chart_;
    const UncoveredRegion::Part& part_;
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

UncoveredRegion::UncoveredRegion(const FlatScene& fixed, double usualRadius, double largestRadius,
                                 Job& job, Goal goal)
    : demand_(fixed.demand()), witnesses_(fixed.surface()), surface_(fixed.surface()) {
    if (hasPointDemand(fixed)) {
        return;
    }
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
        if (demand_ && goal == Goal::All && rings.bounds().hasArea()) {
            const DemandMeasure measure(*demandOf(fixed), *chart, sheet.region->extent);
            rings = supportOf(rings, Integrator(measure), negligibleDemand(*demandOf(fixed)),
                              usualRadius / std::sqrt(chart->integrator().density({})), job);
        }
        // A search needs no more than this of the demand's accuracy.
        constexpr double kSearchStray = 3e-3;
        auto demand = demand_ && goal == Goal::Most
                          ? std::make_unique<const DemandMeasure>(
                                *demandOf(fixed), *chart, sheet.region->extent, kSearchStray)
                          : nullptr;
        RegionTree tree(rings, demand ? Integrator(*demand) : chart->integrator());
        if (tree.area() > (demand ? negligibleDemand(*demandOf(fixed)) : 0)) {
            area_ += tree.area();
            parts_.push_back({chart, std::move(rings), std::move(demand), std::move(tree),
                              dynamic_cast<const EarthChart*>(chart.get())});
        }
    }
    if (demand_ && goal == Goal::Most && area_ > 0) {
        scaleToDemand(usualRadius);
    }
}

void UncoveredRegion::scaleToDemand(double radius) {
    places_ = gathered(radius);
    for (double sum = 0; DemandPoint & place : places_) {
        place.value = sum += place.value;
    }
    constexpr int kProbes = 24;
    Random random(0);
    SearchScratch scratch;
    double held = 0;
    for (int i = 0; i < kProbes; ++i) {
        held += areaUnder(std::array{Site({randomPlace(random), radius}, surface_)}, {}, scratch) /
                kProbes;
    }
    const double scale = held > 0 ? std::numbers::pi * radius * radius / held : 1;
    area_ *= scale;
    std::ranges::for_each(parts_, [scale](Part& part) { part.weight = scale; });
}

std::vector<DemandPoint> UncoveredRegion::gathered(double radius) const {
    struct Square {
        double value;
        const Part* part;
        Box box;
        ClippedRegion region;
    };
    const auto isLighter = [](const Square& a, const Square& b) { return a.value < b.value; };
    std::priority_queue<Square, std::vector<Square>, decltype(isLighter)> queue;
    Arena arena;
    for (const Part& part : parts()) {
        queue.push({part.tree.area(), &part, part.tree.bounds(),
                    clipToBox(part.rings.views(), part.tree.bounds(), arena)});
    }
    constexpr std::size_t kMostSquares = 40'000;
    std::vector<DemandPoint> points;
    while (!queue.empty()) {
        const Square square = queue.top();
        queue.pop();
        const Chart& chart = *square.part->chart;
        if (square.box.width() * std::sqrt(chart.integrator().density(square.box.centre())) <
                radius / 4 ||
            points.size() + queue.size() > kMostSquares) {
            points.push_back({chart.toScene(square.box.centre()), square.value});
            continue;
        }
        const std::array<ClippedRegion, 4> quarters = quarter(square.region, square.box, arena);
        for (unsigned q = 0; q < quarters.size(); ++q) {
            const Box box = square.box.quadrant(q);
            if (const double value = square.part->integrator().area(quarters[q], box);
                value > 1e-9 * square.part->tree.area()) {
                queue.push({value, square.part, box, quarters[q]});
            }
        }
    }
    return points;
}

Disk UncoveredRegion::Part::circleOf(const Site& site) const {
    const Disk circle = earthChart != nullptr
                            ? earthChart->project(site.cap)
                            : Disk{chart->toSheet(site.disk.centre),
                                   site.disk.radius / std::sqrt(chart->integrator().density({}))};
    return circle.radius > 0 ? circle : Disk();
}

double UncoveredRegion::areaUnder(std::span<const Site> sites, std::span<Vector3> gradients,
                                  SearchScratch& scratch) const {
    std::ranges::fill(gradients, Vector3());
    double total = witnesses_.worthUnder(sites, gradients, scratch);
    if (parts_.empty()) {
        return total;
    }
    const Neighbours neighbours(sites);
    const auto count = static_cast<double>(sites.size());
    scratch.work +=
        300 + count * (60 + 4 * std::sqrt(count) + 20.0 * static_cast<double>(parts_.size()));
    SiteCircles circles(sites.size());
    for (const Part& part : parts_) {
        std::ranges::transform(sites, circles.begin(), [&](const Site& site) {
            const Disk circle = part.circleOf(site);
            return overlap(circle, part.tree.bounds()) != Overlap::Misses ? circle : Disk();
        });
        for (DiskIndex i = 0; i < sites.size(); ++i) {
            const Arena::Scope scope(scratch.arena);
            scratch.work += 15.0 * static_cast<double>(neighbours.of(i).size());
            const auto lines = circles[i].radius > 0
                                   ? linesAround(i, circles, neighbours.of(i), scratch.arena)
                                   : std::nullopt;
            if (!lines) {
                continue;
            }
            PowerCellMeter meter(circles[i], part, scratch);
            meter.measure(part.tree, *lines);
            total += part.weight * meter.area;
            if (!gradients.empty()) {
                // Along an arc, the outward normal adds up to the chord turned by a right angle.
                const bool isEarth = part.earthChart != nullptr;
                const double scale =
                    sites[i].disk.radius / (isEarth ? sites[i].cap.radius : circles[i].radius);
                gradients[i] = gradients[i] +
                               part.weight * (isEarth ? scale * scale *
                                                            cross(meter.chords, sites[i].cap.centre)
                                                      : scale * cross(meter.chords, {0, 0, 1}));
            }
        }
    }
    return total;
}

double UncoveredRegion::gainOf(const Site& site, Sites near, SearchScratch& scratch) const {
    const double before = areaUnder(near, {}, scratch);
    near.push_back(site);
    return areaUnder(near, {}, scratch) - before;
}

Point UncoveredRegion::randomPlace(Random& random) const {
    if (!places_.empty()) {
        return std::ranges::lower_bound(places_, random.uniform(0, places_.back().value), {},
                                        &DemandPoint::value)
            ->place;
    }
    if (!witnesses_.isEmpty() && (parts_.empty() || random.integer(0, 3) == 0)) {
        return witnesses_.randomPlace(random);
    }
    auto part = parts_.begin();
    for (double left = random.uniform(0, area_);
         left >= part->weight * part->tree.area() && part + 1 != parts_.end(); ++part) {
        left -= part->weight * part->tree.area();
    }
    return part->chart->toScene(part->tree.randomPoint(random));
}

} // namespace quadcover
