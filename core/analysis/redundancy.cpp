// Wherever a sensor without ground of its own covers, some claim names two sensors that cover
// there. So any number of them can go at once if no claim loses both of its sensors. Each disk is
// in few claims, so a round removes a good share of those in doubt.

#include "core/analysis/claims.h"
#include "core/planning.h"
#include "core/sheets.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace quadcover {
namespace {

using SensorPair = std::pair<std::uint32_t, std::uint32_t>;

struct Dependence {
    std::vector<bool> hasOwnGround;
    /// Each pair stands in both orders.
    std::vector<SensorPair> pairs{};
};

void addDependence(const Sheet& sheet, Job& job, Dependence& dependence) {
    const Tally tally = claimsOn(sheet, job, 0);
    const std::vector<double> unique = uniqueAreas(sheet, tally.claims());
    // Of a disk's copies, the first two speak for it.
    std::vector<SensorPair> speakers(unique.size(), {kNoDisk, kNoDisk});
    for (const auto& [sensor, disk] : sheet.disks.members()) {
        auto& [first, second] = speakers[disk];
        (first == kNoDisk ? first : second) = second == kNoDisk ? sensor : second;
        if (unique[disk] > 0) {
            dependence.hasOwnGround[sensor] = true;
        }
    }
    for (const auto& [first, second, area] : tally.claims()) {
        if (second != kNoDisk && unique[first] == 0 && unique[second] == 0) {
            const std::uint32_t one = speakers[first].first;
            const std::uint32_t other =
                first == second ? speakers[first].second : speakers[second].first;
            dependence.pairs.insert(dependence.pairs.end(), {{one, other}, {other, one}});
        }
    }
}

} // namespace

std::vector<std::size_t> findRedundantSensors(const Scene& scene, int threads,
                                              const RunControl& control) {
    Job job(control, threads);
    const SheetMaker maker(scene.surface, scene.region);
    std::vector<Disk> disks = scene.disks;
    std::vector<std::size_t> redundant;
    // Of equals the later goes first, so that the first of a repeated row is the one that stays.
    std::vector<std::uint32_t> doubtful(disks.size());
    std::iota(doubtful.rbegin(), doubtful.rend(), 0);
    checkDisks(disks, scene.surface);
    std::ranges::stable_sort(doubtful, {}, [&](std::uint32_t i) { return disks[i].radius; });
    for (double left = 1; !doubtful.empty(); left *= 0.8) {
        Dependence dependence{std::vector<bool>(disks.size())};
        for (const Sheet& sheet : maker.make(disks, kExactCircleTolerance, job)) {
            addDependence(sheet, job, dependence);
        }
        std::ranges::sort(dependence.pairs);
        std::vector<bool> isRelied(disks.size());
        std::vector<std::uint32_t> later;
        for (const std::uint32_t sensor : doubtful) {
            if (dependence.hasOwnGround[sensor]) {
                continue;
            }
            if (isRelied[sensor]) {
                later.push_back(sensor);
                continue;
            }
            redundant.push_back(sensor);
            disks[sensor].radius = 0;
            for (const SensorPair& pair :
                 std::ranges::equal_range(dependence.pairs, sensor, {}, &SensorPair::first)) {
                isRelied[pair.second] = true;
            }
        }
        doubtful = std::move(later);
        job.advance(0.2 * left);
    }
    std::ranges::sort(redundant);
    job.finish();
    return redundant;
}

} // namespace quadcover
