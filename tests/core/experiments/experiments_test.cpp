#include "core/experiments/experiment.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <algorithm>
#include <map>

namespace quadcover::test {
namespace {

Findings quickFindings(std::string_view name) {
    Findings all;
    double progress = 0;
    runExperiment(name, {.isQuick = true, .caribbean = caribbeanScene()},
                  {.progress = [&](double done) { progress = done; }},
                  [&](const Findings& found) { all = found; });
    EXPECT_EQ(progress, 1);
    EXPECT_FALSE(all.plots.empty());
    for (const Plot& plot : all.plots) {
        EXPECT_TRUE(plot.name.starts_with(name) && !plot.series.empty()) << plot.name;
        EXPECT_TRUE(std::ranges::none_of(plot.series, [](const Plot::Series& series) {
            return series.points.empty();
        })) << plot.name;
    }
    return all;
}

/// The numbers of one column, in the rows that have all of the `wanted` cells.
std::vector<double> numbersIn(const Table& table, const std::string& column,
                              const std::map<std::string, Table::Cell>& wanted) {
    const auto positionOf = [&](const std::string& name) {
        return static_cast<std::size_t>(std::ranges::find(table.columns, name) -
                                        table.columns.begin());
    };
    std::vector<double> numbers;
    for (const std::vector<Table::Cell>& row : table.rows) {
        if (std::ranges::all_of(wanted, [&](const auto& cell) {
                return row.at(positionOf(cell.first)) == cell.second;
            })) {
            numbers.push_back(std::get<double>(row.at(positionOf(column))));
        }
    }
    return numbers;
}

void verifyRanking(const Table& results) {
    const auto errorOf = [&](const char* method) {
        return numbersIn(results, "relative_error", {{"method", method}}).at(0);
    };
    EXPECT_LT(errorOf("exact"), 1e-9);
    EXPECT_LT(errorOf("boundary"), 1e-9);
    EXPECT_GT(errorOf("aqbf"), 0);
    EXPECT_LT(errorOf("aqbf"), 1e-5);
    EXPECT_GT(errorOf("mc"), errorOf("aqbf"));
}

void verifySweep(const char* name, std::size_t sizes) {
    const Findings findings = quickFindings(name);
    const std::vector<double> errors =
        numbersIn(findings.tables.at(0), "relative_error", {{"method", "exact"}});
    ASSERT_EQ(errors.size(), sizes);
    EXPECT_LT(std::ranges::max(errors), 1e-12);
    EXPECT_EQ(numbersIn(findings.tables.at(0), name, {}).back(),
              name == std::string("circles") ? 30 : 50);
    const std::map<std::string, Table::Cell> againstMonteCarlo{{"metric", "relative_error"},
                                                               {"against", "mc"}};
    EXPECT_LT(numbersIn(findings.tables.at(1), "p", againstMonteCarlo).at(0), 1e-4);
    EXPECT_GT(numbersIn(findings.tables.at(1), "share_won_by_aqbf", againstMonteCarlo).at(0), 0.9);
}

} // namespace

TEST(ExperimentsTest, table) {
    verifyRanking(quickFindings("table").tables.at(0));
}

TEST(ExperimentsTest, vertices) {
    verifySweep("vertices", 48);
}

TEST(ExperimentsTest, circles) {
    verifySweep("circles", 30);
}

TEST(ExperimentsTest, caribbean) {
    const Findings findings = quickFindings("caribbean");
    verifyRanking(findings.tables.at(0));
    double total = 0;
    std::ranges::for_each(numbersIn(findings.tables.at(2), "area", {}),
                          [&](double area) { total += area; });
    ASSERT_RELATIVE(total, computeCoverage(caribbeanScene()).regionArea, 1e-12);
}

TEST(ExperimentsTest, sensitivity) {
    const Table means = quickFindings("sensitivity").tables.at(0);
    // With fine sampling C alone sets the work. With coarse sampling and a small C, N_min does.
    const std::vector<double> byConstant =
        numbersIn(means, "samples_and_leaves", {{"sample_epsilon", 1e-4}, {"min_samples", 450.0}});
    EXPECT_TRUE(std::ranges::is_sorted(byConstant));
    EXPECT_GT(byConstant.back(), 10 * byConstant.front());
    const std::vector<double> byFloor =
        numbersIn(means, "samples_and_leaves", {{"sample_epsilon", 1e-3}, {"constant", 0.1}});
    EXPECT_GT(byFloor.back(), byFloor.front());
}

TEST(ExperimentsTest, tolerance) {
    const Table exponents = quickFindings("tolerance").tables.at(1);
    const auto fitted = [&](const char* method, const char* quantity) {
        return numbersIn(exponents, "fitted", {{"method", method}, {"quantity", quantity}}).at(0);
    };
    EXPECT_NEAR(fitted("mc", "work"), -2, 0.01);
    EXPECT_NEAR(fitted("mc", "error"), 1, 0.3);
    EXPECT_NEAR(fitted("aqbf", "error"), 1.5, 0.3);
    EXPECT_NEAR(fitted("aqbf", "work"), -1, 0.3);
}

} // namespace quadcover::test
