// Greedy independent sets in a conflict graph. Wherever a sensor without unique area covers, some
// OrderTwoArea names two sensors that cover there. So any number of them can go at once if no such
// pair loses both. Each disk is in few pairs, so a round removes a good part of the candidates.

#include "core/planning/redundancy.h"

#include "core/base/check.h"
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

void addConflicts(const Sheet& sheet, Job& job, ConflictGraph& graph) {
    const std::vector<OrderTwoArea> terms = orderTwoAreas(sheet, job, 0);
    const std::vector<double> unique = uniqueAreas(sheet, terms);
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

} // namespace

std::vector<std::size_t> redundantSensors(const FlatScene& scene, Job& job) {
    std::shared_ptr<const Sheets> sheets = scene.sheets(job);
    std::vector<Disk> disks = scene.disks();
    std::vector<std::size_t> redundant;
    // Of equals the later goes first, so that the first of a repeated row is the one that stays.
    std::vector<std::uint32_t> candidates(disks.size());
    std::iota(candidates.rbegin(), candidates.rend(), 0);
    std::ranges::stable_sort(candidates, {}, [&](std::uint32_t i) { return disks[i].radius; });
    for (double progressLeft = 1; !candidates.empty(); progressLeft *= 0.8) {
        ConflictGraph graph{std::vector<bool>(disks.size())};
        for (const Sheet& sheet : *sheets) {
            addConflicts(sheet, job, graph);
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
