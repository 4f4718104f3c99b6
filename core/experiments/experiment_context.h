#pragma once

#include "core/base/job.h"
#include "core/experiments/experiment.h"
#include "core/methods/comparison.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace quadcover {

/// The paper's method first, and then its five baselines.
constexpr std::array<std::string_view, 6> kPaperMethods{
    "aqbf", "mc", "grid", "subdivision", "quadrature", "triangulation"};

/// What an experiment works with.
class ExperimentContext {
public:
    ExperimentContext(const ExperimentSetup& setup, std::stop_token stop,
                      std::function<void(double)> advance)
        : setup_(setup), stop_(std::move(stop)), advance_(std::move(advance)) {}

    [[nodiscard]] const ExperimentSetup& setup() const { return setup_; }
    [[nodiscard]] const std::stop_token& stop() const { return stop_; }
    [[nodiscard]] int trials(int full, int quick) const { return setup_.isQuick ? quick : full; }

    /// The default options of a method, with the seed of one trial.
    [[nodiscard]] Options optionsFor(std::string_view method, int trial) const {
        return {.method = std::string(method),
                .seed = setup_.seed + static_cast<std::uint64_t>(trial),
                .threads = setup_.threads};
    }

    [[nodiscard]] Coverage run(const Scene& scene, const Options& options) const {
        return computeCoverage(scene, options, {stop_});
    }

    /// Notes that one of `steps` equal steps is done.
    void step(std::size_t steps) const { advance_(1 / static_cast<double>(steps)); }
    void advance(double progress) const { advance_(progress); }

private:
    const ExperimentSetup& setup_;
    std::stop_token stop_;
    std::function<void(double)> advance_;
};

/// Means over trials.
struct Score {
    double area = 0;
    double absoluteError = 0;
    double relativeError = 0;
    double seconds = 0;
    /// Samples and leaves.
    double work = 0;

    void add(const Coverage& found, const Coverage& truth, int trials) {
        area += found.coveredArea() / trials;
        absoluteError += std::abs(found.coveredArea() - truth.coveredArea()) / trials;
        relativeError += quadcover::relativeError(found.coveredArea(), truth) / trials;
        seconds += found.seconds / trials;
        work += static_cast<double>(found.samples + found.cells.interior + found.cells.exterior +
                                    found.cells.boundary) /
                trials;
    }
};

} // namespace quadcover
