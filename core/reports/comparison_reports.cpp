#include "core/reports/comparison_reports.h"

#include "core/base/message.h"
#include "core/base/tolerances.h"
#include "core/methods/registry.h"

#include <cmath>

namespace quadcover {
namespace {

Plot barsOf(const Comparison& comparison, Plot plot, double Estimate::* quantity) {
    plot.kind = Plot::Kind::Bars;
    for (const MethodTrace& trace : comparison.methods) {
        if (trace.answer) {
            plot.series.push_back({trace.method, {{0, (*trace.answer).*quantity}}});
        }
    }
    return plot;
}

/// Labels and areas, without the empty levels at the top.
std::vector<std::pair<std::string, double>> areasByMultiplicity(const Coverage& coverage) {
    std::vector<std::pair<std::string, double>> levels;
    double atLeast = coverage.regionArea;
    for (std::size_t k = 0;
         k <= coverage.atLeast.size() && (k < 2 || atLeast > kNegligibleArea * coverage.regionArea);
         ++k) {
        const bool isLast = k == coverage.atLeast.size();
        const double more = isLast ? 0 : coverage.atLeast[k];
        levels.emplace_back(toText(k).append(isLast ? "+" : ""), atLeast - more);
        atLeast = more;
    }
    return levels;
}

} // namespace

Report resultsReport(const Comparison& comparison) {
    Report report{"results",
                  Message::tr("Each method's answer").text(),
                  {{"method", "name", "method", "method"},
                   {"area", "covered_area", "area", "area"},
                   {"absolute_error", {}, "absolute_error", "absolute_error"},
                   {"relative_error", "relative_error", "relative_error", "relative_error"},
                   {"seconds", "seconds", "seconds", "seconds"},
                   {"order", "order", "order"}}};
    for (const MethodTrace& trace : comparison.methods) {
        const double none = std::nan("");
        const Estimate last = trace.answer.value_or(Estimate{none, none, none});
        report.rows.push_back(rowOf(trace.method, last.area,
                                    std::abs(last.area - comparison.reference.coveredArea()),
                                    last.relativeError, last.seconds, trace.order));
        if (!trace.isComplete) {
            report.warnings.push_back(
                Message::tr("%1 did not finish within %2 s; raise --budget to let it")
                    .with(trace.method, comparison.budgetSeconds));
        }
    }
    return report;
}

Table traceTable(const Comparison& comparison) {
    Table table{"traces",
                Message::tr("Every estimate of every method").text(),
                {"method", "epsilon", "area", "relative_error", "seconds"}};
    for (const MethodTrace& trace : comparison.methods) {
        for (const Estimate& estimate : trace.estimates) {
            table.rows.push_back({trace.method, estimate.epsilon.value_or(std::nan("")),
                                  estimate.area, estimate.relativeError, estimate.seconds});
        }
    }
    return table;
}

Table multiplicityTable(const Coverage& coverage) {
    Table table{"multiplicity", Message::tr("Area by multiplicity").text(), {"sensors", "area"}};
    for (const auto& [label, area] : areasByMultiplicity(coverage)) {
        table.rows.push_back({label, area});
    }
    return table;
}

Plot errorTimePlot(const Comparison& comparison) {
    Plot plot{.name = "error-time",
              .title = Message::tr("Error against time").text(),
              .x = {Message::tr("Time").text(), true, true},
              .y = {Message::tr("Relative error").text(), true}};
    for (const MethodTrace& trace : comparison.methods) {
        Plot::Series& series = plot.series.emplace_back(Plot::Series{
            .name = trace.method, .isExact = !findMethod(trace.method).parameters.epsilon});
        series.slope = std::isnan(trace.order) ? std::nullopt : std::optional(-trace.order);
        const bool hasBand = std::ranges::any_of(
            trace.estimates, [](const Estimate& estimate) { return estimate.errorSpread > 1; });
        for (const Estimate& estimate : trace.estimates) {
            series.points.push_back({estimate.seconds, estimate.relativeError});
            if (hasBand) {
                series.band.push_back(estimate.errorBand());
            }
        }
    }
    return plot;
}

Plot errorBars(const Comparison& comparison) {
    return barsOf(comparison,
                  {.name = "error",
                   .title = Message::tr("Error of each method").text(),
                   .y = {Message::tr("Relative error").text(), true}},
                  &Estimate::relativeError);
}

Plot timeBars(const Comparison& comparison) {
    return barsOf(comparison,
                  {.name = "time",
                   .title = Message::tr("Time of each method").text(),
                   .y = {Message::tr("Time").text(), true, true}},
                  &Estimate::seconds);
}

Plot multiplicityBars(const Coverage& coverage, bool isEarth) {
    Plot plot{"multiplicity",
              Message::tr("Area by multiplicity").text(),
              Plot::Kind::Bars,
              {Message::tr("Sensors").text()},
              {isEarth ? Message::tr("Area (km²)").text() : Message::tr("Area").text()}};
    for (const auto& [label, area] : areasByMultiplicity(coverage)) {
        plot.series.push_back({label, {{0, area}}});
    }
    return plot;
}

std::vector<Plot> comparisonPlots(const Comparison& comparison, bool isEarth) {
    return {errorTimePlot(comparison), errorBars(comparison), timeBars(comparison),
            multiplicityBars(comparison.reference, isEarth)};
}

} // namespace quadcover
