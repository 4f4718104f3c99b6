#include "core/boundary/arrangement.h"

#include "core/base/check.h"
#include "core/boundary/circle_splitter.h"

#include <algorithm>
#include <utility>

namespace quadcover {
namespace {

constexpr std::size_t kSegmentsPerTask = 256;
constexpr std::size_t kCirclesPerTask = 64;

struct SplitSegments {
    std::vector<Arrangement::Edge> edges;
    std::vector<CircleContact> contacts;
};

std::vector<SplitSegments> splitRegionEdges(const Sheet& sheet, const LeafIndex& leaves, int levels,
                                            Job& job, double progress) {
    std::vector<std::pair<Point, Point>> segments;
    for (const RingView& ring : sheet.rings.views()) {
        forEachEdge(ring.points, [&](Point from, Point to) { segments.emplace_back(from, to); });
    }
    return job.collect(
        segments.size(), kSegmentsPerTask, progress, [&](std::size_t first, std::size_t end) {
            std::vector<SplitSegments> batch(1);
            SegmentSplitter splitter(sheet.disks, leaves, levels);
            for (const auto& [from, to] : std::span(segments).subspan(first, end - first)) {
                splitter.split(from, to, batch.front().edges, batch.front().contacts);
            }
            return batch;
        });
}

} // namespace

Arrangement::Arrangement(const Sheet& sheet, int levels, Job& job, double progress)
    : region_(sheet.region), levels_(levels) {
    std::unique_ptr<LeafIndex> leaves;
    std::unique_ptr<RegionRows> region;
    job.forEach(2, [&](std::size_t task) {
        if (task == 0) {
            leaves = std::make_unique<LeafIndex>(sheet, levels, job, progress / 2);
        } else {
            region = std::make_unique<RegionRows>(sheet.rings.views());
        }
    });
    const std::vector<SplitSegments> batches =
        splitRegionEdges(sheet, *leaves, levels, job, progress / 4);
    std::vector<CircleContact> contacts;
    for (const SplitSegments& batch : batches) {
        contacts.insert(contacts.end(), batch.contacts.begin(), batch.contacts.end());
    }
    std::ranges::stable_sort(contacts, {}, &CircleContact::disk);

    edges_ = job.collect(
        sheet.disks.size(), kCirclesPerTask, progress / 4, [&](std::size_t first, std::size_t end) {
            std::vector<Edge> arcs;
            CircleSplitter splitter(sheet.disks, *leaves, *region, levels);
            for (auto disk = static_cast<DiskIndex>(first); disk < end; ++disk) {
                splitter.split(
                    disk, std::ranges::equal_range(contacts, disk, {}, &CircleContact::disk), arcs);
            }
            return arcs;
        });
    for (const SplitSegments& batch : batches) {
        edges_.insert(edges_.end(), batch.edges.begin(), batch.edges.end());
    }
}

std::vector<Loop> Arrangement::loopsAround(MultiplicityRange range) const {
    QUADCOVER_CHECK(range.least >= 0 && range.levels() <= levels_);
    std::vector<Arc> arcs;
    for (const Edge& edge : edges_) {
        if (range.holds(edge.left) != range.holds(edge.right)) {
            arcs.push_back(range.holds(edge.left) ? edge.arc : edge.arc.reversed());
        }
    }
    return linkLoops(std::move(arcs), region_->rings.bounds().longerSide(), region_->chart.get());
}

} // namespace quadcover
