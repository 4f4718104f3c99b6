#include "core/base/message.h"
#include "core/planning/placement/layout_search.h"
#include "core/planning/placement/placement.h"
#include "core/planning/placement/site_choice.h"
#include "quadcover/errors.h"

namespace quadcover {

namespace {

/// Down from `count`, and then up from it. Neither that nor zero is among them.
std::vector<std::size_t> countsAround(std::size_t count, bool goesBeyond) {
    constexpr std::size_t kMostBelow = 20;
    const std::size_t step = (count + kMostBelow - 1) / kMostBelow;
    std::vector<std::size_t> counts;
    for (std::size_t below = (count - 1) / step * step; below > 0; below -= step) {
        counts.push_back(below);
    }
    const std::size_t last = std::min<std::size_t>(count + std::max<std::size_t>(count / 4, 3),
                                                   PlacementOptions::kMostSensors);
    for (std::size_t above = (count / step + 1) * step; goesBeyond && above <= last;
         above += step) {
        counts.push_back(above);
    }
    return counts;
}

} // namespace

std::vector<CurvePoint> searchCurve(const FlatScene& scene, const PlacementOptions& options,
                                    const Placement& placement,
                                    const std::function<void(const CurvePoint&)>& reached,
                                    const RunControl& control) {
    checkSearchOptions(options);
    const auto count = static_cast<std::size_t>(placement.count);
    if (placement.disks.size() != scene.disks().size() + count ||
        (!options.candidates.empty() && placement.chosen.size() != count)) {
        throw OptionError(
            Message::tr("the placement is not one of this scene with these options").text());
    }
    const std::span<const Disk> given = std::span(placement.disks).last(count);
    const FlatScene fixed =
        scene.withDisks({placement.disks.begin(), placement.disks.end() - placement.count});
    std::vector<CurvePoint> curve;
    const auto add = [&](std::vector<Disk> added, std::vector<std::size_t> chosen) {
        Coverage coverage =
            exactCoverage(fixed.withDisks(disksWith(fixed, added)), options.threads, control.stop);
        curve.push_back({std::move(added), std::move(chosen), std::move(coverage)});
        reached ? reached(curve.back()) : void();
    };
    add({}, {});
    if (count == 0) {
        return curve;
    }
    add({given.begin(), given.end()}, placement.chosen);
    const std::vector<std::size_t> counts =
        countsAround(count, !isFullyCovered(coveredOf(placement.after), wholeOf(placement.after),
                                            scene.surface()));
    if (!options.candidates.empty()) {
        chooseForCounts(fixed, options, placement, counts, control, add);
    } else {
        SearchSetting setting(fixed, options, control);
        const std::unique_ptr<LayoutSearch> search =
            makeLayoutSearch(setting, placement.radius, placement.radius);
        const Sites start = sitesOf(given, scene.surface());
        for (Sites last = start; const std::size_t next : counts) {
            const Sites& from = next > count && last.size() < count ? start : last;
            search->begin(next < from.size() ? search->trimmed(from, next, 0)
                                             : search->grown(from, next, placement.radius),
                          false);
            const double part = 1 / static_cast<double>(counts.size());
            search->run({.effort = 0.7 * part * options.effort, .progress = part});
            add(disksOf(last = search->best().sites), {});
        }
    }
    std::ranges::sort(curve, {}, [](const CurvePoint& point) { return point.added.size(); });
    return curve;
}

} // namespace quadcover
