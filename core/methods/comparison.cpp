#include "core/methods/comparison.h"

#include "core/base/message.h"
#include "core/base/option_range.h"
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

/// A run of microseconds is timed by its best of several, as the first finds the caches cold.
Coverage timedRun(std::span<const Sheet> sheets, const Options& options,
                  const RunControl& control) {
    constexpr double kLongEnough = 0.004;
    Coverage best;
    double spent = 0;
    for (int run = 0; run < 5 && spent < kLongEnough; ++run) {
        Job job(control, options.threads);
        Coverage coverage = measureSheets(sheets, options, job);
        spent += coverage.seconds;
        if (run == 0 || coverage.seconds < best.seconds) {
            best = std::move(coverage);
        }
    }
    return best;
}

using AddEstimate = std::function<void(const Coverage&, std::optional<double> epsilon)>;

void traceMethod(const Method& method, std::span<const Sheet> sheets, Options options,
                 const std::stop_token& stop, const AddEstimate& add) {
    options.method = method.name;
    options.levels = 1;
    const RunControl control{stop};
    if (method.reportsEstimates) {
        bool hasReported = false;
        Job job(control, options.threads);
        job.onEstimate([&](const Coverage& coverage) {
            hasReported = true;
            add(coverage, {});
        });
        if (const Coverage last = measureSheets(sheets, options, job); !hasReported) {
            add(last, {});
        }
    } else if (method.parameters.epsilon) {
        const Options asked = options;
        for (const double tried : epsilonsDownTo(asked.epsilon)) {
            options.epsilon = tried;
            if (asked.sampleEpsilon) {
                options.sampleEpsilon =
                    std::min(1.0, *asked.sampleEpsilon * (tried / asked.epsilon));
            }
            add(timedRun(sheets, options, control), tried);
        }
    } else {
        add(timedRun(sheets, options, control), {});
    }
}

} // namespace

double relativeError(double area, const Coverage& reference) {
    const double scale =
        reference.coveredArea() > 0 ? reference.coveredArea() : reference.regionArea;
    return scale > 0 ? std::abs(area - reference.coveredArea()) / scale : 0;
}

Comparison compareMethods(const Scene& scene, const Options& options, double budgetSeconds,
                          const RunControl& control,
                          const std::function<void(const Comparison&)>& onGrowth) {
    Options exact = options;
    exact.method = "exact";
    checkOptions(exact);
    requireRange("budget", budgetSeconds, 1e-3, 1e6);
    const RunControl quiet{control.stop};
    Job job(quiet, options.threads);
    const std::shared_ptr<const Sheets> flat = FlatScene::borrowing(scene).sheets(job);
    const Sheets& sheets = *flat;
    Comparison comparison{.layoutSeconds = job.seconds(), .budgetSeconds = budgetSeconds};
    comparison.reference = measureSheets(sheets, exact, job);
    for (const Method& method : allMethods()) {
        comparison.methods.push_back({std::string(method.name)});
    }

    Job progress(control, 1);
    for (MethodTrace& trace : comparison.methods) {
        try {
            const Deadline deadline(budgetSeconds, control.stop);
            traceMethod(findMethod(trace.method), sheets, options, deadline.token(),
                        [&](const Coverage& coverage, std::optional<double> epsilon) {
                            trace.estimates.push_back(
                                {coverage.seconds, coverage.coveredArea(),
                                 relativeError(coverage.coveredArea(), comparison.reference),
                                 epsilon});
                            if (onGrowth) {
                                onGrowth(comparison);
                            }
                        });
            trace.isComplete = true;
        } catch (const Cancelled&) {
            progress.checkpoint(); // Otherwise it was only the budget.
        }
        progress.advance(1 / static_cast<double>(comparison.methods.size()));
    }
    return comparison;
}

} // namespace quadcover
