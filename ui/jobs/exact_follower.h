#pragma once

#include "quadcover/coverage_tracker.h"
#include "ui/jobs/snapshot.h"

namespace quadcover {

/// The exact answers for one state of a scene after another. Where a few of many sensors have
/// changed, it computes only what they touch. For one worker.
class ExactFollower {
public:
    /// Of the options it takes the levels and the threads.
    [[nodiscard]] Coverage coverageOf(const Snapshot& scene, const Options& options,
                                      const RunControl& control);

private:
    Snapshot scene_;
    Options options_;
    /// Of `scene_`, or null.
    std::unique_ptr<CoverageTracker> tracker_;
};

} // namespace quadcover
