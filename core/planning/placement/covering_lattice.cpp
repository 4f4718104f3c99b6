#include "core/planning/placement/covering_lattice.h"

#include "core/index/region_rows.h"
#include "core/surface/earth/wgs84.h"
#include "core/surface/scene_limits.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

namespace {

/// Samples of the ground, as `lifted` gives them. Those of one path follow a boundary.
struct GroundSamples {
    std::vector<Vector3> scattered;
    std::vector<std::vector<Vector3>> paths;
    /// Their middle, and how far the farthest lies from it: on the earth, in radians.
    Vector3 middle;
    double extent = 0;

    [[nodiscard]] std::size_t size() const {
        std::size_t sum = scattered.size();
        for (const std::vector<Vector3>& path : paths) {
            sum += path.size();
        }
        return sum;
    }
};

/// Samples one part of the ground for a lattice of some radius.
class PartSampler {
public:
    PartSampler(const UncoveredRegion::Part& part, Surface surface, double radius, std::size_t most)
        // A chart's scale is least at its centre.
        : part_(part), surface_(surface),
          radius_(radius / std::sqrt(part.chart->integrator().density({}))),
          left_(static_cast<double>(most)) {}

    /// Returns false once the steps of a radius or so that it takes are more than `most`.
    bool addTo(GroundSamples& samples) {
        return std::ranges::all_of(part_.rings.views(),
                                   [&](const RingView& ring) {
                                       return follow(ring.points, samples.paths.emplace_back());
                                   }) &&
               fill(samples.scattered);
    }

private:
    [[nodiscard]] Vector3 lift(Point onSheet) const {
        return part_.earthChart != nullptr ? part_.earthChart->unproject(onSheet)
                                           : lifted(part_.chart->toScene(onSheet), surface_);
    }

    bool follow(std::span<const Point> ring, std::vector<Vector3>& path) {
        Point last = ring.back();
        path.push_back(lift(last));
        for (const Point& point : ring) {
            const double length = std::sqrt(squaredLength(point - last)) / radius_;
            constexpr double kFinestStep = 0.02;
            if (length < kFinestStep && &point != &ring.back()) {
                continue;
            }
            if (left_ -= std::floor(length); left_ < 0) {
                return false;
            }
            const int steps = static_cast<int>(std::ceil(length));
            for (int i = 1; i <= steps; ++i) {
                path.push_back(lift(last + 1.0 * i / steps * (point - last)));
            }
            last = point;
        }
        return true;
    }

    bool fill(std::vector<Vector3>& inside) {
        // Every cell holds a square of this side, whichever way it is turned.
        const double step = 0.95 * radius_;
        const RegionRows rows(part_.rings.views());
        const Box& bounds = part_.rings.bounds();
        if (bounds.height() > 100 * step * left_) {
            return false;
        }
        std::vector<double> xs;
        for (int row = 0; (row + 0.5) * step < bounds.height() && left_ >= 0; ++row) {
            const double y = bounds.min.y + (row + 0.5) * step;
            rows.crossings(y, xs);
            for (std::size_t i = 0; i + 1 < xs.size(); i += 2) {
                const double first = std::ceil(xs[i] / step);
                for (int column = 0; (first + column) * step < xs[i + 1] && --left_ >= 0;
                     ++column) {
                    inside.push_back(lift({(first + column) * step, y}));
                }
            }
        }
        return left_ >= 0;
    }

    const UncoveredRegion::Part& part_;
    Surface surface_;
    /// On the part's chart.
    double radius_;
    double left_;
};

/// None where a lattice would have far more than `most` sites.
std::optional<GroundSamples> sampleGround(const LatticeSearch& search, double radius,
                                          std::size_t most) {
    const Surface surface = search.region.surface();
    GroundSamples samples;
    for (const UncoveredRegion::Part& part : search.region.parts()) {
        if (!PartSampler(part, surface, radius, 50'000 + 20 * most).addTo(samples)) {
            return std::nullopt;
        }
    }
    for (const DemandPoint& point : search.points) {
        samples.scattered.push_back(lifted(point.place, surface));
    }
    std::vector<Vector3> all = samples.scattered;
    for (const std::vector<Vector3>& path : samples.paths) {
        all.insert(all.end(), path.begin(), path.end());
    }
    if (all.empty()) {
        return std::nullopt;
    }
    for (const auto axis : {&Vector3::x, &Vector3::y, &Vector3::z}) {
        const auto [least, greatest] = std::ranges::minmax(all, {}, axis);
        samples.middle.*axis = (least.*axis + greatest.*axis) / 2;
    }
    if (surface == Surface::Earth) {
        samples.middle = length(samples.middle) > 1e-6 ? normalised(samples.middle) : all.front();
    }
    const Vector3 farthest = std::ranges::max(all, {}, [&](Vector3 sample) {
        return dot(sample - samples.middle, sample - samples.middle);
    });
    samples.extent = surface == Surface::Earth ? angleBetween(farthest, samples.middle)
                                               : length(farthest - samples.middle);
    return samples;
}

/// How a lattice lies on the ground.
struct LatticePose {
    double turn = 0;
    /// Of the spacing within a row.
    double stretch = 1;
    /// Of a site from the ground's middle, in the spacings along and across the rows.
    Point shift{};

    [[nodiscard]] static LatticePose any(bool mayAlign, Random& random) {
        if (!mayAlign || random.integer(0, 1) == 0) {
            return {random.uniform(0, std::numbers::pi), 1,
                    randomPointIn(random, Box::around({}, 1))};
        }
        // Borders often run along the axes. A centred lattice that is stretched may then fit them.
        return {std::numbers::pi / 2 * random.integer(0, 1), random.uniform(0.93, 1.07),
                Point{random.integer(0, 3) / 4.0, random.integer(0, 1) / 2.0}};
    }

    /// Its sites within `sites` spacings of the middle move by a small part of a spacing.
    [[nodiscard]] LatticePose nudged(double sites, Random& random) const {
        const double size = random.uniform(0, 0.3);
        const double far = size / std::max(sites, 3.0);
        return {turn + random.integer(0, 1) * random.uniform(-far, far),
                stretch + random.uniform(-far, far),
                shift + randomPointIn(random, Box::around({}, size))};
    }
};

/// Staggered rows of sites that cover the surface. On the earth the rows are the parallels of a
/// tilted equator through the ground. Their sites draw together away from it, and the rows draw
/// apart in return, which costs little: the area for each site is at its maximum, and so
/// stationary.
class CoveringLattice {
public:
    /// A row and a column.
    using Cell = std::pair<double, double>;

    /// `radius` is in the samples' unit.
    CoveringLattice(const GroundSamples& samples, Surface surface, double radius,
                    const LatticePose& pose)
        : isEarth_(surface == Surface::Earth), origin_(samples.middle), radius_(radius) {
        const double widening =
            isEarth_ ? 1 + 0.12 * std::min(1.0, samples.extent * samples.extent) : 1;
        spacing_ = std::clamp(std::numbers::sqrt3 * pose.stretch * widening, 1.0, 1.95) * radius;
        Vector3 east{1, 0, 0};
        Vector3 north{0, 1, 0};
        if (isEarth_) {
            const Compass compass(origin_);
            east = compass.east;
            north = compass.north;
        }
        along_ = std::cos(pose.turn) * east + std::sin(pose.turn) * north;
        across_ = std::cos(pose.turn) * north - std::sin(pose.turn) * east;
        origin_ = origin_ + pose.shift.x * spacing_ * along_ + pose.shift.y * flatRise() * across_;
        if (isEarth_) {
            origin_ = normalised(origin_);
            along_ = normalised(cross(across_, origin_));
            across_ = cross(origin_, along_);
        }
        const double last = std::min(samples.extent + 6 * radius, std::numbers::pi / 2);
        while (isEarth_ && latitudes_.back() < last) {
            latitudes_.push_back(std::min(nextLatitude(latitudes_.back()), std::numbers::pi / 2));
        }
    }

    /// Ascending.
    [[nodiscard]] std::vector<Cell> cellsOver(const GroundSamples& samples) const {
        std::vector<Cell> cells;
        for (const Vector3 sample : samples.scattered) {
            if (const Cell cell = cellOf(sample); cells.empty() || cells.back() != cell) {
                cells.push_back(cell);
            }
        }
        for (const std::vector<Vector3>& path : samples.paths) {
            Cell before = cells.emplace_back(cellOf(path.front()));
            for (std::size_t i = 1; i < path.size(); ++i) {
                const Cell after = cellOf(path[i]);
                constexpr int kHalvings = 7;
                addCellsBetween({path[i - 1], before}, {path[i], after}, kHalvings, cells);
                before = after;
            }
        }
        std::ranges::sort(cells);
        cells.erase(std::ranges::unique(cells).begin(), cells.end());
        return cells;
    }

    [[nodiscard]] Point centreOf(Cell cell) const {
        const double u = offsetOf(cell);
        const double v = heightOf(cell.first);
        if (isEarth_) {
            return toLonLat(std::cos(v) * (std::cos(u) * origin_ + std::sin(u) * along_) +
                            std::sin(v) * across_);
        }
        const Vector3 centre = origin_ + u * along_ + v * across_;
        return {centre.x, centre.y};
    }

private:
    /// From one row to the next on the plane.
    [[nodiscard]] double flatRise() const {
        return radius_ + std::sqrt(radius_ * radius_ - spacing_ * spacing_ / 4);
    }

    /// Two neighbours' rims cross on the meridian between them, one radius short of the next row.
    [[nodiscard]] double nextLatitude(double latitude) const {
        const double sineAside = std::cos(latitude) * std::sin(spacing_ / 2);
        const double foot = std::atan(std::tan(latitude) / std::cos(spacing_ / 2));
        const double squaredSine =
            std::max(0.0, std::pow(std::sin(radius_), 2) - sineAside * sineAside) /
            (1 - sineAside * sineAside);
        return std::max(foot, latitude) + std::asin(std::sqrt(squaredSine)) + radius_;
    }

    [[nodiscard]] double heightOf(double row) const {
        if (isEarth_) {
            return std::copysign(latitudes_[std::min(static_cast<std::size_t>(std::abs(row)),
                                                     latitudes_.size() - 1)],
                                 row);
        }
        return row * flatRise();
    }

    [[nodiscard]] static double staggerOf(double row) { return row / 2 - std::floor(row / 2); }
    [[nodiscard]] double offsetOf(Cell cell) const {
        return (cell.second + staggerOf(cell.first)) * spacing_;
    }

    [[nodiscard]] double rowBelow(double height) const {
        if (!isEarth_) {
            return std::floor(height / heightOf(1));
        }
        const auto beyond = static_cast<double>(
            std::upper_bound(latitudes_.begin(), latitudes_.end() - 1, std::abs(height)) -
            latitudes_.begin());
        return height >= 0 ? beyond - 1 : -beyond;
    }

    /// That of the nearest site.
    [[nodiscard]] Cell cellOf(Vector3 sample) const {
        const double u = isEarth_ ? std::atan2(dot(sample, along_), dot(sample, origin_))
                                  : dot(sample - origin_, along_);
        const double v = isEarth_ ? std::asin(std::clamp(dot(sample, across_), -1.0, 1.0))
                                  : dot(sample - origin_, across_);
        const auto nearestIn = [&](double row) {
            const double height = heightOf(row);
            const bool isPole = isEarth_ && std::abs(height) == std::numbers::pi / 2;
            const Cell cell{row, isPole ? 0 : std::round(u / spacing_ - staggerOf(row))};
            const Point offset{u - offsetOf(cell), v - height};
            const double haversine =
                isEarth_ ? std::pow(std::sin(offset.y / 2), 2) +
                               std::cos(v) * std::cos(height) * std::pow(std::sin(offset.x / 2), 2)
                         : squaredLength(offset);
            return std::pair(haversine, cell);
        };
        const double below = rowBelow(v);
        return std::min(nearestIn(below), nearestIn(below + 1)).second;
    }

    /// A cell is convex, so a segment whose ends share one meets no other.
    void addCellsBetween(const std::pair<Vector3, Cell>& from, const std::pair<Vector3, Cell>& to,
                         int halvings, std::vector<Cell>& cells) const {
        if (from.second == to.second) {
            return;
        }
        if (halvings == 0) {
            cells.push_back(to.second);
            return;
        }
        const Vector3 middle =
            isEarth_ ? normalised(from.first + to.first) : 0.5 * (from.first + to.first);
        const std::pair between(middle, cellOf(middle));
        addCellsBetween(from, between, halvings - 1, cells);
        addCellsBetween(between, to, halvings - 1, cells);
    }

    bool isEarth_;
    Vector3 origin_;
    Vector3 along_;
    Vector3 across_;
    double radius_;
    /// Between the sites of a row; on the earth, in the tilted longitude.
    double spacing_ = 0;
    /// On the earth, of the rows from the tilted equator on.
    std::vector<double> latitudes_{0};
};

/// The centres of the best of as many lattices as the effort allows.
std::vector<Point> bestLattice(LatticeSearch& search, double radius, std::size_t most,
                               double effort) {
    constexpr double kSamplesOfEffort = 1.5e6;
    const double budget = effort * kSamplesOfEffort;
    const Surface surface = search.region.surface();
    const std::optional<GroundSamples> samples = sampleGround(search, radius, most);
    // No cap of the conformal sphere is smaller than one on the equator.
    const double unit = surface == Surface::Earth ? wgs84::kEquatorialRadiusKm : 1;
    const double rows = samples && surface == Surface::Earth ? samples->extent * unit / radius : 0;
    constexpr double kMostRows = 1e6;
    if (!samples || rows > kMostRows) {
        return {};
    }
    const auto tries = static_cast<std::size_t>(
        std::clamp(budget / (rows + static_cast<double>(samples->size()) + 2000), 2.0, 600.0));
    search.work += (surface == Surface::Earth ? 400.0 : 150.0) *
                   static_cast<double>((tries + 2) * samples->size());
    Random random(search.seed);
    LatticePose best;
    std::size_t fewest = SIZE_MAX;
    // Half of the tries go anywhere, and the rest, in a few rounds, near the best so far.
    for (const std::size_t part : {2UL, 6UL, 6UL, 6UL}) {
        std::vector<LatticePose> poses(part == 2 ? std::max(tries / 2, 2UL) : tries / part);
        std::ranges::generate(poses, [&] {
            return part == 2 ? LatticePose::any(search.triesAligned, random)
                             : best.nudged(samples->extent * unit / radius / 2, random);
        });
        std::vector<std::size_t> counts(poses.size());
        search.job.forEach(poses.size(), [&](std::size_t i) {
            counts[i] = CoveringLattice(*samples, surface, radius / unit, poses[i])
                            .cellsOver(*samples)
                            .size();
        });
        for (std::size_t i = 0; i < poses.size(); ++i) {
            if (counts[i] < fewest) {
                fewest = counts[i];
                best = poses[i];
            }
        }
    }
    std::vector<Point> centres;
    if (fewest <= most) {
        const CoveringLattice lattice(*samples, surface, radius / unit, best);
        std::ranges::transform(lattice.cellsOver(*samples), std::back_inserter(centres),
                               [&](CoveringLattice::Cell cell) { return lattice.centreOf(cell); });
    }
    return centres;
}

} // namespace

Sites latticeOfRadius(LatticeSearch& search, double radius, std::size_t most) {
    return sitesAt(bestLattice(search, radius, most, search.effort), radius,
                   search.region.surface());
}

Sites latticeOfCount(LatticeSearch& search, std::size_t count, double guess, double largest) {
    constexpr int kMostTrials = 24;
    double tooSmall = 0;
    double enough = HUGE_VAL;
    std::vector<Point> best;
    double radius = std::min(guess, largest);
    for (int trial = 0; trial < kMostTrials && enough > 1.003 * tooSmall && tooSmall < largest &&
                        radius > kSmallestLength;
         ++trial) {
        std::vector<Point> centres = bestLattice(search, radius, 4 * count + 10, search.effort / 5);
        // The count falls about as the square of the radius.
        const double factor =
            centres.empty()
                ? 3
                : std::sqrt(static_cast<double>(centres.size()) / static_cast<double>(count));
        if (!centres.empty() && centres.size() <= count) {
            enough = radius;
            best = std::move(centres);
        } else {
            tooSmall = radius;
        }
        const double leap = std::pow(1.01, trial * trial + 1);
        if (best.empty()) {
            radius = std::min(radius * factor * leap, largest);
        } else {
            radius = tooSmall > 0 ? std::sqrt(tooSmall * enough) : radius * factor / leap;
        }
    }
    return sitesAt(best, enough, search.region.surface());
}

} // namespace quadcover
