#include "core/methods/comparison.h"

#include "core/base/message.h"
#include "core/base/option_range.h"
#include "core/base/power_law.h"
#include "core/base/tolerances.h"
#include "core/methods/registry.h"
#include "core/surface/flat_scene.h"

#include <cmath>
#include <condition_variable>
#include <thread>

namespace quadcover {
namespace {

/// A stop that comes after some time, or with another stop.
class Deadline {
public:
    Deadline(double seconds, const std::stop_token& outer)
        : withOuter_(outer, [this] { source_.request_stop(); }),
          timer_([this, seconds](const std::stop_token& ended) {
              std::mutex mutex;
              std::unique_lock lock(mutex);
              std::condition_variable_any().wait_for(
                  lock, ended, std::chrono::duration<double>(seconds), [] { return false; });
              source_.request_stop();
          }) {}

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::stop_callback<std::function<void()>> withOuter_;
    std::jthread timer_;
};

std::vector<double> epsilonsDownTo(double epsilon) {
    std::vector<double> epsilons;
    for (int halfDecades = 2; std::pow(10.0, -halfDecades / 2.0) > 1.5 * epsilon; ++halfDecades) {
        epsilons.push_back(std::pow(10.0, -halfDecades / 2.0));
    }
    epsilons.push_back(epsilon);
    return epsilons;
}

constexpr double kLongestRunSeconds = 0.5;
constexpr double kFinestEpsilon = 1e-12;

/// From the longer runs. Where fixed costs dominate, the error falls at no cost in time and says
/// nothing of the order.
double orderOf(std::span<const Estimate> estimates, double rounding) {
    std::vector<double> times;
    std::vector<double> errors;
    for (const Estimate& estimate : estimates) {
        if (estimate.seconds >
                std::max(1.5 * estimates.front().seconds, estimates.back().seconds / 2000) &&
            estimate.relativeError > rounding) {
            times.push_back(estimate.seconds);
            errors.push_back(estimate.relativeError);
        }
    }
    return times.size() < 3 || times.back() < 3 * times.front() ? std::nan("")
                                                                : -fittedExponent(times, errors);
}

/// Builds one method's trace.
class Tracer {
public:
    Tracer(MethodTrace& trace, const Comparison& comparison, std::span<const Sheet> sheets,
           std::function<void()> onGrowth)
        : trace_(trace), comparison_(comparison), sheets_(sheets), onGrowth_(std::move(onGrowth)),
          method_(findMethod(trace.method)),
          rounding_(areaError(sheets.empty() ? Surface::Plane : sheets.front().surface())) {}

    /// Each throws Cancelled, and keeps what it has measured.
    void reachEpsilon(const std::stop_token& stop) {
        if (!method_.parameters.epsilon) {
            trace_.answer = measure(std::nullopt, stop);
        } else {
            for (const double epsilon : epsilonsDownTo(comparison_.options.epsilon)) {
                trace_.answer = measure(epsilon, stop);
            }
        }
        trace_.isComplete = true;
        onGrowth_();
    }

    void refine(const std::stop_token& stop) {
        const double longest = std::min(kLongestRunSeconds, comparison_.budgetSeconds / 6);
        while (trace_.isComplete && !isAtLimit_) {
            const Estimate last = trace_.estimates.back();
            if (!last.epsilon || *last.epsilon <= kFinestEpsilon ||
                last.relativeError <= rounding_ || last.seconds > longest / 2) {
                return;
            }
            // Half a decade, or less where that would take too long. No method's cost grows faster
            // than 1/ε².
            const double factor =
                std::min(std::sqrt(10.0), std::pow(longest / last.seconds, 1 / costExponent_));
            measure(std::max(kFinestEpsilon, *last.epsilon / factor), stop);
            costExponent_ = std::clamp(std::log(trace_.estimates.back().seconds / last.seconds) /
                                           std::log(factor),
                                       1.0, 2.0);
        }
    }

private:
    /// Short runs are repeated more often. The first finds the caches cold, so its time counts only
    /// if there is no other. A stop after the first ends the repeats.
    [[nodiscard]] std::vector<Coverage> repeatedRuns(Options options,
                                                     const std::stop_token& stop) const {
        constexpr std::size_t kLeastRuns = 3;
        constexpr std::size_t kMostRuns = 12;
        const double longEnough = comparison_.budgetSeconds / 60;
        const RunControl control{stop};
        std::vector<Coverage> runs;
        for (double spent = 0; runs.size() < kMostRuns &&
                               (runs.size() < kLeastRuns || spent < std::min(longEnough, 0.1));
             ++options.seed) {
            try {
                Job job(control, options.threads);
                job.checkpoint();
                runs.push_back(measureSheets(sheets_, options, job));
            } catch (const Cancelled&) {
                if (runs.empty()) {
                    throw;
                }
                break;
            }
            spent += runs.back().seconds;
            if (spent > comparison_.budgetSeconds / 4) {
                break;
            }
        }
        return runs;
    }

    /// Adds to the trace, and returns the estimate of the seed asked for.
    Estimate measure(std::optional<double> epsilon, const std::stop_token& stop) {
        const std::vector<Coverage> runs =
            repeatedRuns(optionsAt(comparison_.options, trace_.method, epsilon), stop);
        std::vector<double> times;
        double squares = 0;
        for (const Coverage& run : runs) {
            times.push_back(run.seconds);
            squares += std::pow(relativeError(run.coveredArea(), comparison_.reference), 2);
        }
        const std::span warm = std::span(times).subspan(times.size() > 1 ? 1 : 0);
        std::ranges::sort(warm);
        const Coverage& first = runs.front();
        const Estimate own{
            (warm[warm.size() / 2] + warm[(warm.size() - 1) / 2]) / 2, first.coveredArea(),
            relativeError(first.coveredArea(), comparison_.reference), epsilon, first.samples};
        Estimate typical = own;
        if (const auto count = static_cast<double>(runs.size());
            method_.parameters.seed && first.samples > 0) {
            typical.relativeError = std::sqrt(squares / count);
            typical.errorSpread = std::exp(1 / std::sqrt(2 * count));
        }
        // A method warns once it has met a limit of its own, past which ε changes nothing.
        isAtLimit_ = !first.warnings.empty();
        while (!trace_.estimates.empty() &&
               trace_.estimates.back().seconds * 1.1 >= typical.seconds) {
            trace_.estimates.pop_back();
        }
        trace_.estimates.push_back(typical);
        trace_.order = orderOf(trace_.estimates, rounding_);
        onGrowth_();
        return own;
    }

    MethodTrace& trace_;
    const Comparison& comparison_;
    std::span<const Sheet> sheets_;
    std::function<void()> onGrowth_;
    const Method& method_;
    double rounding_;
    bool isAtLimit_ = false;
    double costExponent_ = 2;
};

} // namespace

Options optionsAt(Options asked, const std::string& method, std::optional<double> epsilon) {
    const double ratio = epsilon.value_or(asked.epsilon) / asked.epsilon;
    asked.method = method;
    asked.levels = 1;
    asked.epsilon = epsilon.value_or(asked.epsilon);
    if (asked.sampleEpsilon) {
        asked.sampleEpsilon = std::clamp(*asked.sampleEpsilon * ratio, kFinestEpsilon, 1.0);
    }
    // Beyond ε it is the time that limits the samples.
    asked.maxSamples = ratio < 1 ? 1'000'000'000'000 : asked.maxSamples;
    return asked;
}

double relativeError(double area, const Coverage& reference) {
    const double scale =
        reference.coveredArea() > 0 ? reference.coveredArea() : reference.regionArea;
    return scale > 0 ? std::abs(area - reference.coveredArea()) / scale : 0;
}

Comparison compareMethods(const Scene& scene, const Options& options, double budgetSeconds,
                          Refinement refinement, const RunControl& control,
                          const std::function<void(const Comparison&)>& onGrowth) {
    Options exact = options;
    exact.method = "exact";
    checkOptions(exact);
    requireRange("budget", budgetSeconds, 1e-3, 1e6);
    const RunControl quiet{control.stop};
    Job job(quiet, options.threads);
    const std::shared_ptr<const Sheets> flat = FlatScene::borrowing(scene).sheets(job);
    const Sheets& sheets = *flat;
    Comparison comparison{
        .layoutSeconds = job.seconds(), .budgetSeconds = budgetSeconds, .options = options};
    comparison.reference = measureSheets(sheets, exact, job);
    for (const Method& method : allMethods()) {
        comparison.methods.push_back({std::string(method.name)});
    }

    std::vector<Tracer> tracers;
    tracers.reserve(comparison.methods.size());
    for (MethodTrace& trace : comparison.methods) {
        tracers.emplace_back(trace, comparison, sheets, [&] {
            if (onGrowth) {
                onGrowth(comparison);
            }
        });
    }
    // Every method has its answer before any is refined.
    std::vector steps{&Tracer::reachEpsilon, &Tracer::refine};
    steps.resize(refinement == Refinement::Beyond ? 2 : 1);
    std::vector<double> secondsLeft(tracers.size(), budgetSeconds);
    Job progress(control, 1);
    for (const auto step : steps) {
        for (std::size_t i = 0; i < tracers.size(); ++i) {
            const double start = progress.seconds();
            try {
                const Deadline deadline(secondsLeft[i], control.stop);
                (tracers[i].*step)(deadline.token());
            } catch (const Cancelled&) {
                progress.checkpoint(); // Otherwise it was only the budget.
            }
            secondsLeft[i] -= progress.seconds() - start;
            progress.advance(1 / static_cast<double>(steps.size() * tracers.size()));
        }
    }
    progress.checkpoint();
    return comparison;
}

} // namespace quadcover
