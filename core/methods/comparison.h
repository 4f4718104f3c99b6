#pragma once

#include "quadcover/coverage.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace quadcover {

constexpr double kUsualBudgetSeconds = 5;

/// One answer of a method, and how long it took to reach.
struct Estimate {
    double seconds = 0;
    double area = 0;
    double relativeError = 0;
    /// The tolerance that it was run at, for a method that is run at several.
    std::optional<double> epsilon{};
};

struct MethodTrace {
    std::string method;
    /// From rough to fine; the last is the method's answer. Empty if none came within the budget.
    std::vector<Estimate> estimates{};
    /// Whether it got as far as the ε asked for.
    bool isComplete = false;
};

struct Comparison {
    /// The exact answer, against which errors are taken.
    Coverage reference{};
    std::vector<MethodTrace> methods{};
    /// Laying the scene flat, which every method needs alike. No method's time includes it.
    double layoutSeconds = 0;
    double budgetSeconds = 0;
};

/// Relative to the true area, or to the region's where nothing is covered.
[[nodiscard]] double relativeError(double area, const Coverage& reference);

/// Runs every method on a scene, one after another and on the same threads. A method that refines
/// as it goes is traced as it does; one that takes ε is run afresh at 10⁻¹, 10⁻¹·⁵, ... down to
/// options.epsilon; an exact one gives a point. Each is stopped after `budgetSeconds`.
/// `onGrowth` gets the comparison whenever it has grown, off the clock.
[[nodiscard]] Comparison
compareMethods(const Scene& scene, const Options& options, double budgetSeconds,
               const RunControl& control = {},
               const std::function<void(const Comparison&)>& onGrowth = {});

} // namespace quadcover
