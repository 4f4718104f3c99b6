// Greedy independent sets in a conflict graph. Wherever a sensor without unique area covers, some
// OrderTwoArea names two sensors that cover there. So any number of them can go at once if no such
// pair loses both. Each disk is in few pairs, so a round removes a good part of the candidates.

#include "core/planning/redundancy.h"

#include "core/base/check.h"
#include "core/demand/demand_coverage.h"
#include "core/planning/order_two_areas.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace quadcover {
namespace {

using SensorPair = std::pair<std::uint32_t, std::uint32_t>;

struct ConflictGraph {
    std::vector<bool> hasUniqueArea;
    /// Pairs of sensors that must not both go in one round. Each stands in both orders.
    std::vector<SensorPair> conflicts{};
};

void addConflicts(const Sheet& sheet, const DemandData* demand, Job& job, ConflictGraph& graph) {
    const std::vector<OrderTwoArea> terms = orderTwoAreas(sheet, sheet.integrator, job, 0);
    std::vector<double> unique = uniqueAreas(sheet, terms);
    if (demand != nullptr) {
        unique = uniqueDemands(sheet, *demand, unique, job);
    }
    // The first two sensors of each disk.
    std::vector<SensorPair> sensorsOf(unique.size(), {kNoDisk, kNoDisk});
    for (const auto& [sensor, disk] : sheet.disks.members()) {
        auto& [first, second] = sensorsOf[disk];
        (first == kNoDisk ? first : second) = second == kNoDisk ? sensor : second;
        if (unique[disk] > 0) {
            graph.hasUniqueArea[sensor] = true;
        }
    }
    for (const auto& [first, second, area] : terms) {
        if (second != kNoDisk && unique[first] == 0 && unique[second] == 0) {
            const std::uint32_t one = sensorsOf[first].first;
            const std::uint32_t other =
                first == second ? sensorsOf[first].second : sensorsOf[second].first;
            QUADCOVER_CHECK(one != other && other != kNoDisk);
            graph.conflicts.insert(graph.conflicts.end(), {{one, other}, {other, one}});
        }
    }
}

/// With points no graph is needed: a sensor can go if each of its points has another.
std::vector<std::size_t> redundantForPoints(const FlatScene& scene,
                                            std::span<const std::uint32_t> candidates, Job& job) {
    const std::shared_ptr<const PointTree> tree = pointsInRegion(scene);
    std::vector<int> multiplicities = tree->multiplicities(scene.disks());
    const auto of = [&](PointTree::Range range) {
        return std::span(multiplicities).subspan(range.first, range.end - range.first);
    };
    std::vector<std::size_t> redundant;
    for (const std::uint32_t sensor : candidates) {
        job.checkpoint();
        const std::vector<PointTree::Range> ranges = tree->rangesIn(scene.disks()[sensor]);
        if (std::ranges::none_of(ranges, [&](PointTree::Range range) {
                return std::ranges::count(of(range), 1) > 0;
            })) {
            redundant.push_back(sensor);
            for (const PointTree::Range range : ranges) {
                std::ranges::for_each(of(range), [](int& count) { --count; });
            }
        }
    }
    return redundant;
}

} // namespace

std::vector<std::size_t> redundantSensors(const FlatScene& scene, Job& job, std::size_t kept) {
    std::shared_ptr<const Sheets> sheets = scene.sheets(job);
    std::vector<Disk> disks = scene.disks();
    std::vector<std::size_t> redundant;
    // Of equals the later goes first, so that the first of a repeated row is the one that stays.
    std::vector<std::uint32_t> candidates(disks.size() - kept);
    std::iota(candidates.rbegin(), candidates.rend(), static_cast<std::uint32_t>(kept));
    std::ranges::stable_sort(candidates, {}, [&](std::uint32_t i) { return disks[i].radius; });
    if (hasPointDemand(scene)) {
        redundant = redundantForPoints(scene, std::exchange(candidates, {}), job);
    }
    for (double progressLeft = 1; !candidates.empty(); progressLeft *= 0.8) {
        ConflictGraph graph{std::vector<bool>(disks.size())};
        for (const Sheet& sheet : *sheets) {
            addConflicts(sheet, demandOf(scene), job, graph);
        }
        std::ranges::sort(graph.conflicts);
        std::vector<bool> mustWait(disks.size());
        std::vector<std::uint32_t> waiting;
        for (const std::uint32_t sensor : candidates) {
            if (graph.hasUniqueArea[sensor]) {
                continue;
            }
            if (mustWait[sensor]) {
                waiting.push_back(sensor);
                continue;
            }
            redundant.push_back(sensor);
            disks[sensor].radius = 0;
            for (const SensorPair& pair :
                 std::ranges::equal_range(graph.conflicts, sensor, {}, &SensorPair::first)) {
                mustWait[pair.second] = true;
            }
        }
        candidates = std::move(waiting);
        sheets = candidates.empty() ? nullptr : scene.withDisks(disks).sheets(job);
        job.advance(0.2 * progressLeft);
    }
    std::ranges::sort(redundant);
    job.finish();
    return redundant;
}

} // namespace quadcover
