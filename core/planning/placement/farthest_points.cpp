#include "core/planning/placement/farthest_points.h"

#include "core/geometry/power.h"
#include "core/surface/distance.h"

#include <numeric>
#include <set>

namespace quadcover {

namespace {

/// Of the peaks that lie in one of so many directions from a site, only the farthest counts.
constexpr std::size_t kDirections = 32;

std::size_t directionOf(Point offset) {
    const double turn = std::atan2(offset.y, offset.x) / (2 * std::numbers::pi) + 0.5;
    return static_cast<std::size_t>(turn * kDirections) % kDirections;
}

} // namespace

std::vector<PointTree::Range> rangesInAny(const PointTree& points, std::span<const Disk> disks) {
    std::vector<PointTree::Range> all;
    for (const Disk& disk : disks) {
        std::ranges::copy(points.rangesIn(disk), std::back_inserter(all));
    }
    std::ranges::sort(all, {}, &PointTree::Range::first);
    std::vector<PointTree::Range> joined;
    for (const PointTree::Range range : all) {
        if (joined.empty() || joined.back().end < range.first) {
            joined.push_back(range);
        }
        joined.back().end = std::max(joined.back().end, range.end);
    }
    return joined;
}

FarthestPoints::IndexedPart::IndexedPart(const UncoveredRegion::Part& itsPart)
    : part(itsPart), rows(part.rings.views()), boxes(cutIntoChains()), index(boxes) {}

std::vector<Box> FarthestPoints::IndexedPart::cutIntoChains() {
    constexpr std::size_t kEdgesOfChain = 24;
    for (const RingView& ring : part.rings.views()) {
        chains.push_back({ring.points.back()});
        for (const Point point : ring.points) {
            if (chains.back().size() > kEdgesOfChain) {
                chains.push_back({chains.back().back()});
            }
            chains.back().push_back(point);
        }
    }
    std::vector<Box> bounds;
    std::ranges::transform(chains, std::back_inserter(bounds),
                           [](const Ring& chain) { return boundsOf(chain); });
    return bounds;
}

FarthestPoints::FarthestPoints(const UncoveredRegion& region, const PointTree& points)
    : surface_(region.surface()), points_(points) {
    for (const UncoveredRegion::Part& part : region.parts()) {
        parts_.emplace_back(part);
    }
    for (const DemandPoint& point : points.points()) {
        lifted_.push_back(lifted(point.place, surface_));
    }
}

/// Goes through the cells on one part. On a chart of the earth equal disks differ in size, and the
/// cells are power cells.
class FarthestPoints::CellScan {
public:
    CellScan(const IndexedPart& part, const Sites& sites, Surface surface, double least,
             std::vector<Peak>& peaks, double& work)
        : indexed_(part), sites_(sites), surface_(surface), least_(least), peaks_(peaks),
          work_(work) {
        for (std::uint32_t i = 0; i < sites.size(); ++i) {
            largest_ =
                std::max(largest_, circles_.emplace_back(part.part.circleOf(sites[i])).radius);
            order_.insert(order_.end(), circles_.back().radius > 0 ? 1 : 0, i);
        }
        std::ranges::sort(order_, {},
                          [this](std::uint32_t i) { return std::pair(circles_[i].centre.x, i); });
    }

    void run() {
        for (std::size_t position = 0; position < order_.size(); ++position) {
            own_ = order_[position];
            buildCell(position);
            if (cell_.size() >= 3) {
                scanCell();
            }
        }
    }

private:
    static constexpr std::uint32_t kNoSite = ~std::uint32_t{0};

    /// With the neighbour across the side that starts there.
    struct Corner {
        Point point;
        std::uint32_t neighbour = kNoSite;
    };

    [[nodiscard]] HalfPlane sideTowards(std::uint32_t other) const {
        return powerDifference(circles_[own_], circles_[other], {});
    }

    void cutBy(std::uint32_t other) {
        const HalfPlane side = sideTowards(other);
        work_ += 30;
        if (side.gradient == Point() && side.offset == 0 && other < own_) {
            cell_.clear();
        }
        if (std::ranges::all_of(cell_,
                                [&](const Corner& corner) { return side.at(corner.point) >= 0; })) {
            return;
        }
        std::vector<Corner> kept;
        for (std::size_t i = 0; i < cell_.size(); ++i) {
            const auto [from, neighbour] = cell_[i];
            const Point to = cell_[(i + 1) % cell_.size()].point;
            const double before = side.at(from);
            const double after = side.at(to);
            kept.insert(kept.end(), before >= 0 ? 1 : 0, cell_[i]);
            if ((before < 0) != (after < 0)) {
                kept.push_back({from + before / (before - after) * (to - from),
                                before < 0 ? neighbour : other});
            }
        }
        cell_ = std::move(kept);
    }

    /// Neighbours are taken outwards along x, until they are too far to cut.
    void buildCell(std::size_t position) {
        cell_.clear();
        for (const Point corner : offLatticeSquare(indexed_.part.rings.bounds()).corners()) {
            cell_.push_back({corner});
        }
        const Disk& own = circles_[own_];
        bool isInReach = true;
        for (std::size_t step = 1; isInReach && !cell_.empty(); ++step) {
            double squaredReach = 0;
            for (const Corner& corner : cell_) {
                squaredReach = std::max(squaredReach, squaredLength(corner.point - own.centre));
            }
            const double reach =
                std::sqrt(squaredReach) +
                std::sqrt(squaredReach + largest_ * largest_ - own.radius * own.radius);
            isInReach = false;
            for (const std::size_t other : {position - step, position + step}) {
                if (other < order_.size() &&
                    std::abs(circles_[order_[other]].centre.x - own.centre.x) <= reach) {
                    isInReach = true;
                    work_ += 5;
                    if (squaredLength(circles_[order_[other]].centre - own.centre) <=
                        reach * reach) {
                        cutBy(order_[other]);
                    }
                }
            }
        }
    }

    void scanCell() {
        const Disk& own = circles_[own_];
        // Distances on a chart are not quite in proportion.
        inner_ = {own.centre, own.radius * least_ / sites_[own_].disk.radius *
                                  (surface_ == Surface::Earth ? 0.97 : 1)};
        Box bounds;
        sides_.clear();
        for (std::uint32_t before = cell_.back().neighbour; const auto& [point, after] : cell_) {
            bounds.include(point);
            if (after != kNoSite) {
                sides_.emplace_back(sideTowards(after), after);
            }
            if (before != kNoSite && after != kNoSite && power(inner_, point) > 0 &&
                indexed_.rows.contains(point)) {
                addCorner(point, before, after);
            }
            before = after;
        }
        vertices_.fill({-1, {}});
        for (const std::size_t chain : indexed_.index.meeting(bounds)) {
            const Ring& points = indexed_.chains[chain];
            work_ += 60;
            for (std::size_t i = 1;
                 i < points.size() && overlap(inner_, indexed_.boxes[chain]) != Overlap::Contains;
                 ++i) {
                scanEdge(points[i - 1], points[i]);
            }
        }
        for (const auto& [excess, point] : vertices_) {
            if (excess >= 0) {
                add(point, {{{own_, 1}}});
            }
        }
    }

    void scanEdge(Point from, Point to) {
        work_ += 25;
        if (power(inner_, from) < 0 && power(inner_, to) < 0) {
            return;
        }
        std::pair entry(0.0, kNoSite);
        std::pair exit(1.0, kNoSite);
        for (const auto& [side, neighbour] : sides_) {
            const double before = side.at(from);
            const double after = side.at(to);
            if (before < 0 && after < 0) {
                return;
            }
            entry = before < 0 ? std::max(entry, {before / (before - after), neighbour}) : entry;
            exit = after < 0 ? std::min(exit, {before / (before - after), neighbour}) : exit;
        }
        // Where an edge enters this cell it has left another, which tells of that point.
        if (const Point end = from + exit.first * (to - from);
            entry.first <= exit.first && power(inner_, end) >= 0) {
            exit.second == kNoSite ? addVertex(end) : addCrossing(end, to - from, exit.second);
        }
    }

    void addVertex(Point point) {
        auto& farthest = vertices_.at(directionOf(point - inner_.centre));
        farthest = power(inner_, point) > farthest.first ? std::pair(power(inner_, point), point)
                                                         : farthest;
    }

    [[nodiscard]] Point wayFrom(std::uint32_t site, Point point) const {
        const Point offset = point - circles_[site].centre;
        return 1 / std::max(std::sqrt(squaredLength(offset)), 1e-300) * offset;
    }

    /// The point slides along the edge, so the weights are those that cancel the two pulls along
    /// it.
    void addCrossing(Point point, Point along, std::uint32_t other) {
        const double own = dot(wayFrom(own_, point), along);
        const double others = dot(wayFrom(other, point), along);
        add(point, {{{own_, others / (others - own)}, {other, own / (own - others)}}});
    }

    /// The weights are those that cancel the three pulls.
    void addCorner(Point point, std::uint32_t first, std::uint32_t second) {
        std::array three{own_, first, second};
        std::ranges::sort(three);
        if (corners_.insert(three).second) {
            const std::array ways{wayFrom(own_, point), wayFrom(first, point),
                                  wayFrom(second, point)};
            const double sum = cross(ways[1] - ways[0], ways[2] - ways[0]);
            add(point, {{{own_, cross(ways[1], ways[2]) / sum},
                         {first, cross(ways[2], ways[0]) / sum},
                         {second, cross(ways[0], ways[1]) / sum}}});
        }
    }

    void add(Point point, const std::array<std::pair<std::uint32_t, double>, 3>& weights) {
        // With a weight well below zero, the distance is greater a little farther on.
        constexpr double kLeastWeight = -0.3;
        if (!std::ranges::all_of(weights,
                                 [](const auto& entry) { return entry.second > kLeastWeight; })) {
            return;
        }
        Peak peak{indexed_.part.chart->toScene(point)};
        for (std::size_t i = 0; i < weights.size(); ++i) {
            const auto [site, weight] = weights[i];
            const Point offset =
                weight != 0 ? offsetOn(surface_, sites_[site].disk.centre, peak.place) : Point();
            const double distance = std::sqrt(squaredLength(offset));
            peak.distance += weight * distance;
            peak.slopes[i] = {site, distance > 0 ? -weight / distance * offset : Point()};
        }
        work_ += surface_ == Surface::Earth ? 4000 : 200;
        peaks_.insert(peaks_.end(), peak.distance >= least_ ? 1 : 0, peak);
    }

    const IndexedPart& indexed_;
    const Sites& sites_;
    Surface surface_;
    double least_;
    std::vector<Peak>& peaks_;
    double& work_;
    std::vector<Disk> circles_;
    double largest_ = 0;
    std::vector<std::uint32_t> order_;
    std::set<std::array<std::uint32_t, 3>> corners_;

    // Of the cell in hand. Nothing inside `inner_` is far enough to count.
    std::uint32_t own_ = 0;
    std::vector<Corner> cell_;
    std::vector<std::pair<HalfPlane, std::uint32_t>> sides_;
    Disk inner_;
    std::array<std::pair<double, Point>, kDirections> vertices_{};
};

std::vector<FarthestPoints::Peak> FarthestPoints::find(const Sites& sites, double least,
                                                       double& work) const {
    std::vector<Peak> peaks;
    for (const IndexedPart& part : parts_) {
        CellScan(part, sites, surface_, least, peaks, work).run();
    }
    if (!points_.points().empty() && !sites.empty()) {
        addFarPoints(sites, least, peaks, work);
    }
    return peaks;
}

std::vector<FarthestPoints::FarPoint> FarthestPoints::farPoints(const Sites& sites, double least,
                                                                double& work) const {
    std::vector<Disk> inner = disksOf(sites);
    std::ranges::for_each(inner, [least](Disk& disk) { disk.radius = least; });
    std::vector<PointTree::Range> near = rangesInAny(points_, inner);
    const auto count = static_cast<std::uint32_t>(points_.points().size());
    near.push_back({count, count});
    std::vector<FarPoint> far;
    for (std::uint32_t next = 0; const auto [first, end] : near) {
        for (; next < first; ++next) {
            far.push_back({next});
        }
        next = end;
    }
    std::vector<Vector3> centres;
    std::ranges::transform(sites, std::back_inserter(centres),
                           [this](const Site& site) { return lifted(site.disk.centre, surface_); });
    // Most have a site not far beyond, and each site finds those at once.
    const double outer = 1.3 * std::max(least, sites.front().disk.radius);
    for (std::uint32_t site = 0; site < sites.size() && !far.empty(); ++site) {
        auto point = far.begin();
        for (const auto [first, end] : points_.rangesIn({sites[site].disk.centre, outer})) {
            point = std::ranges::lower_bound(point, far.end(), first, {}, &FarPoint::point);
            for (; point != far.end() && point->point < end; ++point) {
                const Vector3 offset = lifted_[point->point] - centres[site];
                if (dot(offset, offset) < point->squaredChord) {
                    *point = {point->point, site, dot(offset, offset)};
                }
            }
            work += 200;
        }
    }
    work += 600.0 * static_cast<double>(sites.size()) + 150.0 * static_cast<double>(near.size()) +
            50.0 * static_cast<double>(far.size());
    std::optional<PlaceIndex> index;
    for (FarPoint& point : far) {
        if (point.squaredChord == HUGE_VAL) {
            if (!index) {
                index.emplace(surface_, centresOf(sites));
            }
            point.site = index->nearest(points_.points()[point.point].place, 1, 2 * outer).front();
            const Vector3 offset = lifted_[point.point] - centres[point.site];
            point.squaredChord = dot(offset, offset);
            work += 500;
        }
    }
    return far;
}

void FarthestPoints::addFarPoints(const Sites& sites, double least, std::vector<Peak>& peaks,
                                  double& work) const {
    std::vector<SiteFrame> frames;
    std::ranges::transform(sites, std::back_inserter(frames),
                           [this](const Site& site) { return SiteFrame(site, surface_); });
    std::vector<FarPoint> farthest(sites.size() * kDirections, {0, 0, -1});
    for (const FarPoint& far : farPoints(sites, least, work)) {
        FarPoint& known = farthest[far.site * kDirections +
                                   directionOf(frames[far.site].offsetOf(lifted_[far.point]))];
        known = far.squaredChord > known.squaredChord ? far : known;
    }
    for (const auto& [point, site, squaredChord] : farthest) {
        if (squaredChord >= 0) {
            const Point place = points_.points()[point].place;
            const Point offset = offsetOn(surface_, sites[site].disk.centre, place);
            const double distance = std::sqrt(squaredLength(offset));
            peaks.push_back(
                {place, distance, {{{site, distance > 0 ? -1 / distance * offset : Point()}}}});
            work += surface_ == Surface::Earth ? 1200 : 30;
        }
    }
}

std::vector<Point> FarthestPoints::placesBeyond(const Sites& sites, double least,
                                                double& work) const {
    std::vector<Peak> peaks = find(sites, least, work);
    std::ranges::stable_sort(peaks, std::greater(), &Peak::distance);
    std::vector<Point> places;
    std::ranges::transform(peaks, std::back_inserter(places), &Peak::place);
    return places;
}

double FarthestPoints::greatestDistance(const Sites& sites, double& work) const {
    std::vector<Peak> peaks = find(sites, 0.9 * sites.front().disk.radius, work);
    if (peaks.empty()) {
        peaks = find(sites, 0, work);
    }
    return peaks.empty() ? 0 : std::ranges::max(peaks, {}, &Peak::distance).distance;
}

} // namespace quadcover
