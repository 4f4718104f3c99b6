#pragma once

#include "core/experiments/findings.h"
#include "quadcover/coverage.h"

#include <span>
#include <string_view>

namespace quadcover {

struct ExperimentSetup {
    /// Fewer trials and coarser sweeps.
    bool isQuick = false;
    std::uint64_t seed = 42;
    int threads = 0;
    /// The real scene, which the core cannot read for itself.
    Scene caribbean{};
};

class ExperimentContext;

/// One of the paper's experiments. To add another, define it and list it in experiment.cpp.
struct Experiment {
    std::string_view name;
    /// Roughly its fraction of the time, for the progress of "all".
    double weight = 1;
    Findings (*run)(ExperimentContext& context) = nullptr;
};

[[nodiscard]] std::span<const Experiment> allExperiments();

/// Throws OptionError unless `name` is an experiment's, or "all".
void validateExperiment(std::string_view name);

/// The names of the tables and plots begin with their experiment's. `onFindings` gets those of each
/// experiment as it ends, so that a stop loses only the one under way. Throws Cancelled.
void runExperiment(std::string_view name, const ExperimentSetup& setup, const RunControl& control,
                   const std::function<void(const Findings&)>& onFindings);

} // namespace quadcover
