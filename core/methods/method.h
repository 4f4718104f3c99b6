#pragma once

#include "core/base/job.h"
#include "core/base/message.h"
#include "core/methods/sketch.h"
#include "core/surface/sheet.h"
#include "quadcover/coverage.h"

#include <span>
#include <string_view>

namespace quadcover {

/// Which of the options a method reads.
struct Parameters {
    bool epsilon = false;
    bool seed = false;
    bool maxSamples = false;
    /// C, N_min and the ε for sampling.
    bool sampleCount = false;
};

/// One way to find the covered area. To add another, define one, and declare and list it in
/// registry.cpp.
struct Method {
    std::string_view name;
    /// For the command line's help.
    std::string summary;
    /// Whether it can report levels above the first.
    bool givesLevels = false;
    Parameters parameters{};

    /// How far, relative to its size, a geodesic disk may be from the circle that stands for it.
    double circleTolerance = kExactCircleTolerance;
    /// Fills in all but the region's area and the time.
    Coverage (*run)(std::span<const Sheet> sheets, const Options& options, Job& job) = nullptr;
    /// For a method whose work the quadtree's events do not show.
    Sketch (*sketch)(const Sheet& sheet, const Options& options, Job& job) = nullptr;
};

/// Says so where a method's budget makes it treat ε as `finestEpsilon`.
inline void warnIfFinerThan(double finestEpsilon, const Options& options, Coverage& coverage) {
    if (options.epsilon < finestEpsilon) {
        coverage.warnings.push_back(
            Message::tr("the method %1 goes no finer than epsilon %2, and was run at that")
                .with(options.method, finestEpsilon));
    }
}

} // namespace quadcover
