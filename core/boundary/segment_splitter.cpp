#include "core/boundary/segment_splitter.h"

#include "core/geometry/segment_disk_intersection.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

Point pointAlong(const Arc& segment, double fraction) {
    return fraction == 1 ? segment.to : segment.at(fraction);
}

} // namespace

void SegmentSplitter::split(Point from, Point to, std::vector<Arrangement::Edge>& edges,
                            std::vector<CircleContact>& contacts) {
    if (from == to) {
        return;
    }
    const Arc segment = Arc::straight(from, to);
    findCuts(segment, contacts);
    const double sameVertex = kTouching / segment.length();
    std::optional<int> previous;
    for (std::size_t i = 1; i < cuts_.size(); ++i) {
        const double start = cuts_[i - 1].position;
        const double end = cuts_[i].position;
        const std::optional<int> multiplicity = multiplicityOf(segment, start, end);
        // Where two circles meet on the segment, a face may be pinched against it.
        cuts_[i].isKept = cuts_[i].isKept || end - start <= sameVertex;
        if (multiplicity && multiplicity == previous && !cuts_[i - 1].isKept) {
            edges.back().arc.to = pointAlong(segment, end);
        } else if (multiplicity) {
            edges.push_back({Arc::straight(pointAlong(segment, start), pointAlong(segment, end)),
                             *multiplicity, Arrangement::Edge::kOutsideRegion});
        }
        previous = multiplicity;
    }
}

void SegmentSplitter::findCuts(const Arc& segment, std::vector<CircleContact>& contacts) {
    leavesAlong_.clear();
    near_.clear();
    chords_.clear();
    cuts_.assign({{0}, {1}});
    leaves_.leavesAlong(segment.from, segment.to, leavesAlong_);
    Box surroundings = Box::around(segment.from, kTouching);
    surroundings.include(Box::around(segment.to, kTouching));
    for (const LeafIndex::Leaf* leaf : leavesAlong_) {
        if (leaf->isCrowded) {
            const Point step = segment.to - segment.from;
            cuts_.push_back({std::clamp(
                dot(step, leaf->box.centre() - segment.from) / squaredLength(step), 0.0, 1.0)});
        } else {
            std::ranges::copy_if(leaf->disks, std::back_inserter(near_), [&](DiskIndex disk) {
                return disks_[disk].radius > kFlatRadius ||
                       overlap(disks_[disk], surroundings) != Overlap::Misses;
            });
        }
    }
    std::ranges::sort(near_);
    near_.erase(std::ranges::unique(near_).begin(), near_.end());
    for (const DiskIndex disk : near_) {
        const auto cutAt = [&](Cut cut) {
            cuts_.push_back(cut);
            contacts.push_back({disk, pointAlong(segment, cut.position)});
        };
        if (const auto chord = intersectSegment(segment.from, segment.to, disks_[disk])) {
            chords_.push_back({disk, chord->entry, chord->exit});
            if (chord->enters) {
                cutAt({chord->entry});
            }
            if (chord->leaves) {
                cutAt({chord->exit});
            }
        } else if (const auto touch = tangencyOnSegment(segment.from, segment.to, disks_[disk])) {
            cutAt({*touch, true});
        }
    }
    std::ranges::sort(cuts_, {}, &Cut::position);
}

std::optional<int> SegmentSplitter::multiplicityOf(const Arc& segment, double start,
                                                   double end) const {
    const LeafIndex::Leaf* leaf =
        leaves_.leafAt(segment.at(std::lerp(start, end, kOffLatticeMiddle)));
    if (leaf == nullptr || leaf->isCrowded) {
        return leaf == nullptr ? std::optional(0) : std::nullopt;
    }
    int multiplicity = leaf->multiplicity;
    for (const DiskIndex disk : leaf->disks) {
        // By the order of the cuts, not by a distance that rounding could contradict.
        const auto chord = std::ranges::lower_bound(chords_, disk, {}, &Chord::disk);
        if (chord != chords_.end() && chord->disk == disk && chord->entry <= start &&
            end <= chord->exit) {
            multiplicity += disks_.copies(disk);
        }
    }
    return std::min(multiplicity, levels_);
}

} // namespace quadcover
