#include "ui/jobs/exact_follower.h"

namespace quadcover {

Coverage ExactFollower::coverageOf(const Snapshot& scene, const Options& options,
                                   const RunControl& control) {
    const Snapshot earlier = std::exchange(scene_, scene);
    const bool isAlike = std::exchange(options_, options) == options &&
                         earlier.region == scene.region && earlier.demand == scene.demand;
    const std::optional<Selection> changed =
        isAlike ? scene.sensors->changedSince(*earlier.sensors) : std::nullopt;
    // It is of no use if an edit throws.
    std::unique_ptr<CoverageTracker> tracker = std::move(tracker_);
    if (tracker && changed) {
        for (const std::uint32_t sensor : *changed) {
            tracker->setDisk(sensor, scene.sensors->disk(sensor));
        }
    } else {
        tracker =
            std::make_unique<CoverageTracker>(scene.prepared(), options.levels, options.threads);
    }
    tracker_ = std::move(tracker);
    return tracker_->coverage(control);
}

} // namespace quadcover
