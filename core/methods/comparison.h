#pragma once

#include "quadcover/coverage.h"

#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace quadcover {

constexpr double kUsualBudgetSeconds = 5;

/// A method at one tolerance: its error, and the median time of several warm runs.
struct Estimate {
    double seconds = 0;
    double area = 0;
    double relativeError = 0;
    /// None for an exact method.
    std::optional<double> epsilon{};
    std::int64_t samples = 0;
    /// For a method that samples, `relativeError` is the root mean square over several seeds, and
    /// this is its standard error as a factor.
    double errorSpread = 1;

    [[nodiscard]] std::pair<double, double> errorBand() const {
        return {relativeError / errorSpread, relativeError * errorSpread};
    }
};

struct MethodTrace {
    std::string method;
    /// From rough to fine, and forward in time: a run that is no faster than a finer one is left
    /// out.
    std::vector<Estimate> estimates{};
    /// At the ε and the seed asked for or, if the budget ran out first, at the finest ε reached.
    std::optional<Estimate> answer{};
    /// Whether it got as far as the ε asked for.
    bool isComplete = false;
    /// The p of error ∝ time⁻ᵖ, fitted beyond the fixed costs. NaN with too few estimates there.
    double order = std::numeric_limits<double>::quiet_NaN();
};

struct Comparison {
    /// The exact answer, against which errors are taken.
    Coverage reference{};
    std::vector<MethodTrace> methods{};
    /// Laying the scene flat, which every method needs alike. No method's time includes it.
    double layoutSeconds = 0;
    double budgetSeconds = 0;
    Options options{};
};

/// Relative to the true area, or to the region's where nothing is covered.
[[nodiscard]] double relativeError(double area, const Coverage& reference);

/// Whether the approximate methods go on past the ε asked for, which only their traces need.
enum class Refinement : std::uint8_t { ToEpsilon, Beyond };

/// The options that give a method's estimate at `epsilon`, in a comparison that asked for `asked`.
[[nodiscard]] Options optionsAt(Options asked, const std::string& method,
                                std::optional<double> epsilon);

/// Runs every method on a scene, one after another and on the same threads. One that takes ε is run
/// afresh at 10⁻¹, 10⁻¹·⁵, ... down to options.epsilon. Then each goes on until a run takes half a
/// second (or a sixth of the budget), or its error is rounding. A method gets `budgetSeconds` in
/// all. `onGrowth` gets the comparison whenever it has grown, off the clock.
[[nodiscard]] Comparison
compareMethods(const Scene& scene, const Options& options, double budgetSeconds,
               Refinement refinement, const RunControl& control = {},
               const std::function<void(const Comparison&)>& onGrowth = {});

} // namespace quadcover
