#pragma once

#include "core/base/job.h"
#include "core/planning/selection/set_system.h"

namespace quadcover {

struct AnnealingPlan {
    /// Of each of a few chains, in about nanoseconds as counted from the steps taken.
    double work = 0;
    /// It ends once it holds this weight.
    double enough = 0;
    std::uint64_t seed = 0;
    /// Ends it with the best so far.
    std::stop_token stop{};
};

/// Improves a choice by simulated annealing over swaps of one set for another. Returns the work
/// that each chain spent.
double anneal(const SetSystem& system, Choice& choice, const AnnealingPlan& plan, Job& job);

} // namespace quadcover
