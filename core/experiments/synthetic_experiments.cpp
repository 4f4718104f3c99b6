// The paper's section 4.1: its Table 1, and its Cases 1 and 2 with their tests of significance.
// Each trial draws a new scene, so that the methods without chance in them vary too.

#include "core/base/message.h"
#include "core/experiments/claims.h"
#include "core/experiments/experiment_context.h"
#include "core/experiments/paper_scenes.h"
#include "core/experiments/statistics.h"
#include "core/reports/comparison_reports.h"

namespace quadcover {
namespace {

/// The paper's six methods, the paper's ground truth, and the exact quadtree.
std::vector<std::string_view> everyMethod() {
    std::vector<std::string_view> names(kPaperMethods.begin(), kPaperMethods.end());
    names.insert(names.end(), {"boundary", "exact"});
    return names;
}

/// One score for each method.
std::vector<Score> scoresOn(int vertices, int circles, int trials, std::size_t allTrials,
                            const ExperimentContext& context) {
    const std::vector<std::string_view> methods = everyMethod();
    std::vector<Score> scores(methods.size());
    for (int trial = 0; trial < trials; ++trial) {
        const Scene scene = syntheticScene(vertices, circles, context.optionsFor("", trial).seed);
        const Coverage truth = context.run(scene, context.optionsFor("boundary", trial));
        for (std::size_t i = 0; i < methods.size(); ++i) {
            Options options = context.optionsFor(methods[i], trial);
            if (options.method == "aqbf") {
                // As the paper runs it here: cells by 1e-6, and samples by Algorithm 2's own 1e-4.
                options.sampleEpsilon = std::exchange(options.epsilon, 1e-6);
            }
            scores[i].add(context.run(scene, options), truth, trials);
        }
        context.step(allTrials);
    }
    return scores;
}

Table significanceOf(const std::vector<std::vector<Score>>& sweep) {
    Table table{
        "significance",
        Message::tr(
            "Friedman's test of the six methods, and Wilcoxon's of the paper's against each")
            .text(),
        {"metric", "test", "against", "statistic", "p", "share_won_by_aqbf"}};
    for (const auto& [metric, quantity] :
         {std::pair("relative_error", &Score::relativeError), {"seconds", &Score::seconds}}) {
        std::vector<std::vector<double>> blocks(sweep.size());
        std::vector<std::vector<double>> byMethod(kPaperMethods.size());
        for (std::size_t block = 0; block < sweep.size(); ++block) {
            for (std::size_t i = 0; i < kPaperMethods.size(); ++i) {
                blocks[block].push_back(sweep[block][i].*quantity);
                byMethod[i].push_back(sweep[block][i].*quantity);
            }
        }
        const TestResult overall = friedmanTest(blocks);
        table.rows.push_back(
            {metric, "friedman", "all", overall.statistic, overall.p, std::nan("")});
        for (std::size_t i = 1; i < kPaperMethods.size(); ++i) {
            const TestResult paired = wilcoxonTest(byMethod[0], byMethod[i]);
            // A small p says that two methods differ, and not which is the better.
            const auto wins = std::ranges::count_if(
                blocks, [&](const auto& block) { return block[0] < block[i]; });
            table.rows.push_back({metric, "wilcoxon", std::string(kPaperMethods[i]),
                                  paired.statistic, paired.p,
                                  static_cast<double>(wins) / static_cast<double>(blocks.size())});
        }
    }
    return table;
}

Claim claimAtEverySize(const std::string& statement, const std::vector<std::vector<Score>>& sweep,
                       double Score::* quantity, std::vector<std::string> results) {
    const auto wins = static_cast<std::size_t>(
        std::ranges::count_if(sweep, [&](const std::vector<Score>& scores) {
            return std::ranges::min_element(std::span(scores).first(kPaperMethods.size()), {},
                                            quantity) == std::span(scores).begin();
        }));
    // A quick run has so few trials that chance may take a size or two.
    const bool isClose = wins < sweep.size() && 10 * wins >= 8 * sweep.size();
    return {statement, isClose ? Claim::Verdict::Unclear : Claim::verdictOf(wins == sweep.size()),
            Message::tr("at %1 of %2 sizes").with(wins, sweep.size()), std::move(results)};
}

Findings sweepOf(const ExperimentContext& context, bool variesVertices) {
    const std::string column = variesVertices ? "vertices" : "circles";
    const std::string axis = variesVertices ? Message::tr("Vertices of the polygon").text()
                                            : Message::tr("Circles").text();
    std::vector<int> sizes;
    for (int size = variesVertices ? 3 : 1; size <= (variesVertices ? 50 : 30); ++size) {
        sizes.push_back(size);
    }
    const int trials = context.trials(100, 3);
    const std::vector<std::string_view> methods = everyMethod();

    Table means{"means",
                Message::tr("Means of %1 trials").with(trials),
                {column, "method", "relative_error", "seconds"}};
    Plot errors{"error",
                Message::tr("Mean error of %1 trials").with(trials),
                Plot::Kind::Lines,
                {axis},
                {Message::tr("Relative error").text(), true}};
    Plot times{"time",
               Message::tr("Mean time of %1 trials").with(trials),
               Plot::Kind::Lines,
               {axis},
               {Message::tr("Time").text(), true, true}};
    for (const std::string_view name : methods) {
        times.series.push_back({std::string(name)});
    }
    errors.series.assign(times.series.begin(), times.series.begin() + kPaperMethods.size());

    std::vector<std::vector<Score>> sweep;
    for (const int size : sizes) {
        sweep.push_back(scoresOn(variesVertices ? size : 50, variesVertices ? 30 : size, trials,
                                 sizes.size() * static_cast<std::size_t>(trials), context));
        for (std::size_t i = 0; i < methods.size(); ++i) {
            const Score& score = sweep.back()[i];
            means.rows.push_back(
                {1.0 * size, std::string(methods[i]), score.relativeError, score.seconds});
            times.series[i].points.push_back({1.0 * size, score.seconds});
            if (i < errors.series.size()) {
                errors.series[i].points.push_back({1.0 * size, score.relativeError});
            }
        }
    }
    // One circle is measured exactly, and its rounding would squeeze all the rest.
    constexpr double kLeastErrorShown = 1e-10;
    if (std::ranges::min(errors.series.front().points, {}, &Point::y).y < kLeastErrorShown) {
        errors.y.least = kLeastErrorShown;
    }
    return {
        {means, significanceOf(sweep)},
        {errors, times},
        {},
        {claimAtEverySize(
             variesVertices ? Message::tr("It has the least error at any number of vertices").text()
                            : Message::tr("It has the least error at any number of circles").text(),
             sweep, &Score::relativeError, {"error", "significance"}),
         claimAtEverySize(variesVertices
                              ? Message::tr("It is the fastest at any number of vertices").text()
                              : Message::tr("It is the fastest at any number of circles").text(),
                          sweep, &Score::seconds, {"time", "means"})}};
}

} // namespace

Findings tableExperiment(ExperimentContext& context) {
    const int trials = context.trials(100, 10);
    const std::vector<Score> scores =
        scoresOn(50, 30, trials, static_cast<std::size_t>(trials), context);
    const std::vector<std::string_view> methods = everyMethod();
    Comparison means;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        means.methods.push_back(
            {std::string(methods[i]),
             {},
             Estimate{scores[i].seconds, scores[i].area, scores[i].relativeError},
             true});
    }
    Table table = resultsReport(means).view(Report::View::File);
    table.title = Message::tr("50 vertices and 30 circles: means of %1 trials").with(trials);
    for (std::size_t i = 0; i < scores.size(); ++i) {
        table.rows[i][2] =
            scores[i].absoluteError; // The mean of the errors, not the error of the mean.
    }
    return {{table},
            {errorBars(means), timeBars(means)},
            {{"table", syntheticScene(50, 30, context.setup().seed)}},
            {claimOfError(7e-5, means, {"results"}),
             claimOfLeast(Message::tr("It has the least error of the six methods").text(), means,
                          &Estimate::relativeError, std::span(kPaperMethods).subspan(1), {"error"}),
             claimOfLeast(Message::tr("It is the fastest of the six methods").text(), means,
                          &Estimate::seconds, std::span(kPaperMethods).subspan(1), {"time"})}};
}

Findings verticesExperiment(ExperimentContext& context) {
    return sweepOf(context, true);
}

Findings circlesExperiment(ExperimentContext& context) {
    return sweepOf(context, false);
}

} // namespace quadcover
