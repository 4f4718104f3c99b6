#include "core/boundary/circle_splitter.h"

#include "core/geometry/circle_intersection.h"
#include "core/geometry/power.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace quadcover {
namespace {

/// For a point that is nearly on the circle already.
Point ontoCircle(Point point, const Disk& circle) {
    const Point spoke = point - circle.centre;
    return point - power(circle, point) / (2 * squaredLength(spoke)) * spoke;
}

} // namespace

void CircleSplitter::split(DiskIndex disk, std::span<const CircleContact> contacts,
                           std::vector<Arrangement::Edge>& edges) {
    if (leaves_.leavesOf(disk).empty()) {
        return;
    }
    findCuts(disk, contacts);
    int covering = 0;
    for (const Neighbour& neighbour : neighbours_) {
        covering += neighbour.covers(-Box::kInfinity) ? disks_.copies(neighbour.disk) : 0;
    }
    for (std::size_t i = 0; i < cuts_.size(); ++i) {
        // Most arcs lie under enough neighbours, and need no search for their leaf.
        covering += cuts_[i].change;
        if (covering >= levels_) {
            continue;
        }
        const bool isLast = i + 1 == cuts_.size();
        const Cut& next = cuts_[isLast ? 0 : i + 1];
        const Arc arc{disks_[disk].centre, cuts_[i].point, next.point,
                      next.angle - cuts_[i].angle + (isLast ? 2 * std::numbers::pi : 0)};
        if (const int outside = multiplicityOutside(disk, arc, cuts_[i].angle); outside < levels_) {
            edges.push_back({arc, outside + disks_.copies(disk), outside});
        }
    }
}

void CircleSplitter::findCuts(DiskIndex disk, std::span<const CircleContact> contacts) {
    const Disk& circle = disks_[disk];
    near_.clear();
    neighbours_.clear();
    cuts_.clear();
    for (const CircleContact& contact : contacts) {
        addCut(circle, contact.point);
    }
    for (const LeafIndex::Leaf* leaf : leaves_.leavesOf(disk)) {
        if (leaf->isCrowded) {
            addCut(circle, ontoCircle(leaf->box.centre(), circle));
        } else {
            near_.insert(near_.end(), leaf->disks.begin(), leaf->disks.end());
        }
    }
    std::ranges::sort(near_);
    near_.erase(std::ranges::unique(near_).begin(), near_.end());
    for (const DiskIndex other : near_) {
        if (other != disk) {
            addNeighbour(disk, other);
        }
    }
    if (cuts_.empty()) {
        addCut(circle, circle.centre + Point{circle.radius, 0});
    }
    std::ranges::sort(cuts_, {}, &Cut::angle);
}

void CircleSplitter::addNeighbour(DiskIndex disk, DiskIndex other) {
    const Disk& circle = disks_[disk];
    const bool isSmaller = isLarger(other, disk, disks_);
    const CircleIntersection found = isSmaller ? intersectCircles(circle, disks_[other])
                                               : intersectCircles(disks_[other], circle);
    if (found.kind == CircleIntersection::Kind::Cross) {
        const double entry =
            addCut(circle, isSmaller ? found.entry : found.exit, disks_.copies(other));
        neighbours_.push_back(
            {other, entry,
             addCut(circle, isSmaller ? found.exit : found.entry, -disks_.copies(other))});
        return;
    }
    if (found.kind == CircleIntersection::Kind::Touch) {
        addCut(circle, found.entry);
    }
    if (found.isNested && isSmaller) {
        neighbours_.push_back({other, -Box::kInfinity, Box::kInfinity});
    }
}

double CircleSplitter::addCut(const Disk& circle, Point point, int change) {
    const Point spoke = point - circle.centre;
    // A flat circle's angles count from the sheet's origin, so that the tiny ones keep their
    // digits.
    const double angle = circle.radius > kFlatRadius &&
                                 squaredLength(circle.centre) > circle.radius * circle.radius / 4
                             ? std::atan2(cross(point, circle.centre), -dot(spoke, circle.centre))
                             : std::atan2(spoke.y, spoke.x);
    cuts_.push_back({angle, point, change});
    return angle;
}

int CircleSplitter::multiplicityOutside(DiskIndex disk, const Arc& arc, double startAngle) const {
    // An arc that starts where two circles touch starts on only one of them.
    const Point probe = ontoCircle(arc.at(kOffLatticeMiddle), disks_[disk]);
    const LeafIndex::Leaf* leaf = leaves_.leafAt(probe);
    if (leaf == nullptr || leaf->isCrowded ||
        std::ranges::find(leaf->disks, disk) == leaf->disks.end()) {
        return levels_;
    }
    int multiplicity = leaf->multiplicity;
    for (const DiskIndex other : leaf->disks) {
        // By the order of the cuts, not by a distance that rounding could contradict.
        const auto neighbour = std::ranges::lower_bound(neighbours_, other, {}, &Neighbour::disk);
        if (neighbour != neighbours_.end() && neighbour->disk == other &&
            neighbour->covers(startAngle)) {
            multiplicity += disks_.copies(other);
        }
    }
    return multiplicity >= levels_ || (leaf->meetsRegionBoundary && !region_.contains(probe))
               ? levels_
               : multiplicity;
}

} // namespace quadcover
