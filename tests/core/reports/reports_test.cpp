#include "core/reports/comparison_reports.h"
#include "core/reports/planning_reports.h"
#include "tests/core/assertions.h"

#include <array>

namespace quadcover::test {
namespace {

using Headings = std::vector<std::string>;

Headings headingsOf(const Report& report, Report::View view) {
    return report.view(view).columns;
}

} // namespace

TEST(ReportsTest, eachViewKeepsItsReleasedHeadings) {
    using enum Report::View;
    const Report zones = zonesReport({}, {}, 0, Surface::Earth);
    EXPECT_EQ(headingsOf(zones, Json),
              (Headings{"name", "region_area", "covered_area", "covered_fraction"}));
    EXPECT_EQ(headingsOf(zones, File), (Headings{"name", "area_km2", "cover_km2", "fraction"}));
    EXPECT_EQ(headingsOf(gapsReport({}, 1, Surface::Earth), Json), (Headings{"area", "x", "y"}));
    EXPECT_EQ(headingsOf(gapsReport({}, 1, Surface::Earth), File),
              (Headings{"rank", "area_km2", "fraction", "lon", "lat"}));
    EXPECT_EQ(headingsOf(sensorSharesReport({}, {}, Surface::Plane), File),
              (Headings{"area", "unique"}));
    EXPECT_EQ(headingsOf(placedSensorsReport({}, {}, {}, Surface::Earth), Json),
              (Headings{"name", "x", "y", "radius"}));
    EXPECT_EQ(headingsOf(placedSensorsReport({}, {}, {}, Surface::Earth), Terminal),
              (Headings{"name", "lon", "lat", "radius_km"}));
    EXPECT_EQ(headingsOf(resultsReport({}), Json),
              (Headings{"name", "covered_area", "relative_error", "seconds", "order"}));
    EXPECT_EQ(headingsOf(resultsReport({}), File),
              (Headings{"method", "area", "absolute_error", "relative_error", "seconds"}));
}

TEST(ReportsTest, aViewHasTheCellsOfItsColumns) {
    const Report gaps = gapsReport(std::array{Gap{2, {3, 4}}}, 8, Surface::Plane);
    EXPECT_EQ(gaps.view(Report::View::Json).rows.at(0), rowOf(2.0, 3.0, 4.0));
    EXPECT_EQ(gaps.view(Report::View::File).rows.at(0), rowOf(1.0, 2.0, 0.25, 3.0, 4.0));
}

TEST(ReportsTest, zonesWarnWhenTheyDoNotAddUp) {
    const std::array<std::string, 2> names{"north", "south"};
    const std::array zones{Coverage{.regionArea = 3, .atLeast = {1}},
                           Coverage{.regionArea = 2, .atLeast = {2 - 1e-15}}};
    EXPECT_TRUE(zonesReport(names, zones, 5, Surface::Plane).warnings.empty());
    const Report report = zonesReport(names, zones, 4, Surface::Plane);
    EXPECT_CONTAINS(report.warnings.at(0), "125%");
    EXPECT_EQ(report.number(0, "uncovered_area"), 2);
    EXPECT_EQ(report.number(1, "uncovered_area"), 0);
}

} // namespace quadcover::test
