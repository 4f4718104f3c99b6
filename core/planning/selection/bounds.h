#pragma once

// Upper bounds and proofs for the maximal covering problem.

#include "core/planning/selection/set_system.h"

#include <stop_token>

namespace quadcover {

struct Relaxation {
    /// No choice of that many sets holds more.
    double bound = 0;
    /// For each set: no choice that has it holds more than the bound less this.
    std::vector<double> penalties{};
};

/// Lagrange's relaxation of "an element counts only if a chosen set holds it". For any prices λ on
/// the elements,
///
///     weight held ≤ Σ max(0, w - λ) + the sum of the `count` dearest sets,
///
/// and subgradient steps towards `known`, a weight that some choice holds, lower that nearly to the
/// linear programme's.
[[nodiscard]] Relaxation relax(const SetSystem& system, std::size_t count, double known,
                               double work);

struct Proof {
    Choice choice;
    /// No choice of as many sets holds more.
    double bound = 0;
};

/// Looks for a choice like `start` that holds at least `goal`, and then for the best one, by the
/// relaxation and GLPK's branch and bound. It ends once the bound is under the goal, or the work is
/// spent.
[[nodiscard]] Proof branchAndBound(const SetSystem& system, Choice start, double goal, double work,
                                   const std::stop_token& stop);

} // namespace quadcover
