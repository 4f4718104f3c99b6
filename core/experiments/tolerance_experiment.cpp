// Error and cost against ε, with fitted exponents beside those that the paper claims.

#include "core/base/message.h"
#include "core/base/power_law.h"
#include "core/experiments/experiment_context.h"
#include "core/experiments/paper_scenes.h"

namespace quadcover {
namespace {

struct Measurand {
    const char* name;
    double Score::* quantity;
    /// The exponent of ε that the paper claims for its method, and for Monte Carlo and the grid.
    double claimed;
    double claimedOfBaselines;
};

constexpr std::array kMeasurands{Measurand{"error", &Score::relativeError, 1, 1},
                                 Measurand{"work", &Score::work, -1.5, -2},
                                 Measurand{"time", &Score::seconds, -1.5, -2}};

/// From 10⁻² down, by half decades. Monte Carlo stops where its samples would pass the cap.
std::vector<double> tolerancesFor(std::string_view method, bool isQuick) {
    const int finest = method == "mc" ? 8 : 10;
    std::vector<double> tolerances;
    for (int halfDecades = 4; halfDecades <= finest - (isQuick && finest > 8 ? 1 : 0);
         ++halfDecades) {
        tolerances.push_back(std::pow(10.0, -halfDecades / 2.0));
    }
    return tolerances;
}

Score scoreAt(std::string_view method, double epsilon, int trials,
              const ExperimentContext& context) {
    Score score;
    for (int trial = 0; trial < trials; ++trial) {
        Options options = context.optionsFor(method, trial);
        options.epsilon = epsilon;
        options.maxSamples = 1'000'000'000'000;
        const Scene scene = syntheticScene(50, 30, options.seed);
        score.add(context.run(scene, options),
                  context.run(scene, context.optionsFor("boundary", trial)), trials);
    }
    return score;
}

/// Fixed costs hide the growth of time at coarse tolerances, so its fit takes the finest three.
double exponentOf(const Plot::Series& series, const Measurand& measurand) {
    std::vector<double> x;
    std::vector<double> y;
    for (const Point point :
         std::span(series.points)
             .last(measurand.quantity == &Score::seconds ? 3 : series.points.size())) {
        x.push_back(point.x);
        y.push_back(point.y);
    }
    return fittedExponent(x, y);
}

Plot::Series guideFor(const Plot::Series& measured, double exponent) {
    const Point coarse = measured.points.front();
    const Point fine = measured.points.back();
    const double lift = exponent > 0 ? 0.2 : 5;
    return {Message::tr("Claimed: slope %1").with(exponent),
            {{coarse.x, lift * fine.y * std::pow(coarse.x / fine.x, exponent)},
             {fine.x, lift * fine.y}},
            true};
}

} // namespace

Findings toleranceExperiment(ExperimentContext& context) {
    const int trials = context.trials(100, 10);
    const Plot::Axis axis{Message::tr("Tolerance ε").text(), true};
    const std::string title = Message::tr("Means of %1 trials").with(trials);
    std::vector<Plot> plots{
        {"error", title, Plot::Kind::Lines, axis, {Message::tr("Relative error").text(), true}},
        {"work", title, Plot::Kind::Lines, axis, {Message::tr("Samples and leaves").text(), true}},
        {"time", title, Plot::Kind::Lines, axis, {Message::tr("Time").text(), true, true}}};
    Table means{
        "means", title, {"method", "epsilon", "relative_error", "samples_and_leaves", "seconds"}};
    Table exponents{"exponents",
                    Message::tr("Exponents of ε, fitted and as the paper claims them").text(),
                    {"method", "quantity", "fitted", "claimed"}};

    for (const std::string_view method : kPaperMethods) {
        const std::string name(method);
        std::ranges::for_each(plots, [&](Plot& plot) { plot.series.push_back({name}); });
        const std::vector<double> tolerances = tolerancesFor(method, context.setup().isQuick);
        for (const double epsilon : tolerances) {
            const Score score = scoreAt(method, epsilon, trials, context);
            means.rows.push_back({name, epsilon, score.relativeError, score.work, score.seconds});
            for (std::size_t i = 0; i < plots.size(); ++i) {
                plots[i].series.back().points.push_back({epsilon, score.*kMeasurands[i].quantity});
            }
            context.step(kPaperMethods.size() * tolerances.size());
        }
        for (std::size_t i = 0; i < plots.size(); ++i) {
            const Measurand& measurand = kMeasurands[i];
            const double ofBaseline =
                method == "mc" || method == "grid" ? measurand.claimedOfBaselines : std::nan("");
            exponents.rows.push_back({name, measurand.name,
                                      exponentOf(plots[i].series.back(), measurand),
                                      method == "aqbf" ? measurand.claimed : ofBaseline});
        }
    }
    for (std::size_t i = 0; i < plots.size(); ++i) {
        // Triangles are not counted, and a series of zeros would only fill the floor of the plot.
        std::erase_if(plots[i].series,
                      [](const Plot::Series& series) { return series.points.back().y == 0; });
        plots[i].series.push_back(guideFor(plots[i].series.front(), kMeasurands[i].claimed));
    }
    // The paper's orders are bounds, so a higher exponent keeps them. A fit may miss by a little.
    const auto claimOf = [&](const Message& statement, std::size_t measurand,
                             std::vector<std::string> results) {
        const double fitted = exponentOf(plots[measurand].series.front(), kMeasurands[measurand]);
        return Claim{
            statement.text(), Claim::verdictOf(fitted > kMeasurands[measurand].claimed - 0.1),
            Message::tr("the fitted exponent is %1").with(toText(fitted, 3)), std::move(results)};
    };
    return {{means, exponents},
            plots,
            {},
            {claimOf(Message::tr("The error is O(ε)"), 0, {"error", "exponents"}),
             claimOf(Message::tr("The cost grows no faster than ε to the power -1.5"), 1,
                     {"work", "time", "means"})}};
}

} // namespace quadcover
