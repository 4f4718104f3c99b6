#pragma once

#include "core/coverage.h"
#include "core/geometry/sheet.h"
#include "core/job.h"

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

/// One way to find the covered area. To add another, define one and list it in registry.cpp.
struct Method {
    std::string_view name;
    std::string_view summary;
    /// Whether it can report levels above the first.
    bool givesLevels = false;
    Parameters parameters{};
    /// How far, relative to its size, a geodesic disk may be from the circle that stands for it.
    double circleTolerance = 1e-6;
    /// Fills in all but the region's area and the time.
    Coverage (*run)(std::span<const Sheet> sheets, const Options& options, Job& job) = nullptr;
};

} // namespace quadcover
