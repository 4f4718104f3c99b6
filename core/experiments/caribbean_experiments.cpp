// The paper's sections 4.2 and 4.3, on the real coast.

#include "core/base/message.h"
#include "core/base/power_law.h"
#include "core/experiments/claims.h"
#include "core/experiments/experiment_context.h"
#include "core/methods/registry.h"
#include "core/reports/comparison_reports.h"
#include "core/surface/flat_scene.h"

namespace quadcover {
namespace {

/// Error against the ε of the cells, at C = 1 and with Algorithm 2's own ε for the samples.
Plot convergencePlot(const std::vector<Sheet>& sheets, const Coverage& truth,
                     const ExperimentContext& context) {
    const int trials = context.trials(30, 3);
    const RunControl control{context.stop()};
    Plot plot{"epsilon",
              Message::tr("C = 1: means of %1 trials").with(trials),
              Plot::Kind::Lines,
              {Message::tr("Tolerance ε").text(), true},
              {Message::tr("Relative error").text(), true}};
    for (const int floor : {50, 250, 450}) {
        plot.series.push_back({"Nmin = " + toText(floor)});
        for (const double epsilon : {1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7}) {
            Score score;
            for (int trial = 0; trial < trials; ++trial) {
                Options options = context.optionsFor("aqbf", trial);
                options.epsilon = epsilon;
                options.sampleEpsilon = 1e-4;
                options.constant = 1;
                options.minSamples = floor;
                Job job(control, options.threads);
                score.add(measureSheets(sheets, options, job), truth, trials);
            }
            plot.series.back().points.push_back({epsilon, score.relativeError});
        }
    }
    return plot;
}

/// More samples lower the error as C^-1/2, so an error that levels off has an exponent near zero.
Claim claimOfLevellingOff(const Plot& errors) {
    std::vector<double> constants;
    std::vector<double> values;
    for (const Plot::Series& series : errors.series) {
        for (const Point point : series.points) {
            if (point.x >= 4) {
                constants.push_back(point.x);
                values.push_back(point.y);
            }
        }
    }
    const double exponent = fittedExponent(constants, values);
    return {Message::tr("The error levels off from C = 4").text(),
            exponent > -0.4 && exponent < -0.1 ? Claim::Verdict::Unclear
                                               : Claim::verdictOf(exponent >= -0.1),
            Message::tr("from there on it goes as C to the power %1").with(toText(exponent, 2)),
            {"error", "error-coarse"}};
}

/// `work` is at the least C and the paper's ε for sampling, by rising N_min.
Claim claimOfFloor(const std::vector<double>& work) {
    const double ratio = work.back() / work.front();
    return {Message::tr("Below C = 4, Nmin sets the sample counts").text(),
            Claim::verdictOf(ratio > 2),
            Message::tr("twenty times the Nmin multiplies them by %1").with(toText(ratio, 3)),
            {"time", "time-coarse", "means"}};
}

} // namespace

Findings caribbeanExperiment(ExperimentContext& context) {
    Options options = context.optionsFor("exact", 0);
    options.levels = 8;
    double done = 0;
    const RunControl control{context.stop(),
                             [&](double now) { context.advance(now - std::exchange(done, now)); }};
    const Comparison comparison =
        compareMethods(context.setup().caribbean, options, 60, Refinement::Beyond, control);
    return {
        {resultsReport(comparison).view(Report::View::File), traceTable(comparison),
         multiplicityTable(comparison.reference)},
        comparisonPlots(comparison, true),
        {{"caribbean", context.setup().caribbean}},
        {claimOfError(1e-3, comparison, {"results"}),
         claimOfLeast(Message::tr("On the Caribbean it has the least error of the six").text(),
                      comparison, &Estimate::relativeError, std::span(kPaperMethods).subspan(1),
                      {"error"}),
         claimOfLeast(
             Message::tr("There it is faster than Monte Carlo, the grid and subdivision").text(),
             comparison, &Estimate::seconds, std::span(kPaperMethods).subspan(1, 3), {"time"}),
         claimOfLeast(Message::tr("It is faster than exact boundary integration").text(),
                      comparison, &Estimate::seconds, std::array<std::string_view, 1>{"boundary"},
                      {"error-time", "traces"})}};
}

/// The paper's ranges of C and N_min, with its ε of 1e-6 for the cells. With Algorithm 2's 1e-4 for
/// the samples, no cell comes near N_min, so a second sweep at 1e-3 shows where the two trade
/// places.
Findings sensitivityExperiment(ExperimentContext& context) {
    const std::vector<double> constants =
        context.setup().isQuick ? std::vector<double>{0.1, 0.5, 1, 2, 4, 7}
                                : std::vector<double>{0.1, 0.2, 0.4, 0.7, 1, 1.5, 2, 3, 4, 5, 6, 7};
    const std::vector<int> floors = context.setup().isQuick
                                        ? std::vector{50, 450, 1000}
                                        : std::vector{50, 150, 300, 450, 700, 1000};
    const int trials = context.trials(30, 6);
    const std::array sampleEpsilons{1e-4, 1e-3};

    const Scene& scene = context.setup().caribbean;
    const RunControl control{context.stop()};
    Job layout(control, context.setup().threads);
    const std::shared_ptr<const Sheets> flat = FlatScene::borrowing(scene).sheets(layout);
    const Sheets& sheets = *flat;
    const Coverage truth = measureSheets(sheets, {}, layout);

    Findings findings{{{"means",
                        Message::tr("Means of %1 trials").with(trials),
                        {"sample_epsilon", "min_samples", "constant", "relative_error", "seconds",
                         "samples_and_leaves"}}}};
    std::vector<double> workAtLeastConstant;
    for (const double sampleEpsilon : sampleEpsilons) {
        const std::string suffix = sampleEpsilon == sampleEpsilons[0] ? "" : "-coarse";
        const std::string title =
            Message::tr("Sampling by ε = %1: means of %2 trials").with(sampleEpsilon, trials);
        const Plot::Axis axis{Message::tr("Constant C").text()};
        Plot errors{"error" + suffix,
                    title,
                    Plot::Kind::Lines,
                    axis,
                    {Message::tr("Relative error").text(), true}};
        Plot times{"time" + suffix,
                   title,
                   Plot::Kind::Lines,
                   axis,
                   {Message::tr("Time").text(), false, true}};
        for (const int floor : floors) {
            errors.series.push_back({"Nmin = " + toText(floor)});
            times.series.push_back({errors.series.back().name});
            for (const double constant : constants) {
                Score score;
                for (int trial = 0; trial < trials; ++trial) {
                    Options options = context.optionsFor("aqbf", trial);
                    options.epsilon = 1e-6;
                    options.sampleEpsilon = sampleEpsilon;
                    options.constant = constant;
                    options.minSamples = floor;
                    Job job(control, options.threads);
                    score.add(measureSheets(sheets, options, job), truth, trials);
                }
                findings.tables[0].rows.push_back({sampleEpsilon, 1.0 * floor, constant,
                                                   score.relativeError, score.seconds, score.work});
                if (sampleEpsilon == sampleEpsilons[0] && constant == constants.front()) {
                    workAtLeastConstant.push_back(score.work);
                }
                errors.series.back().points.push_back({constant, score.relativeError});
                times.series.back().points.push_back({constant, score.seconds});
                context.step(sampleEpsilons.size() * floors.size() * constants.size());
            }
        }
        findings.plots.insert(findings.plots.end(), {errors, times});
    }
    findings.claims = {claimOfLevellingOff(findings.plots.front()),
                       claimOfFloor(workAtLeastConstant)};
    findings.plots.push_back(convergencePlot(sheets, truth, context));
    return findings;
}

} // namespace quadcover
