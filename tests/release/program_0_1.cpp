// A program for the headers of release 0.1, which uses all that they declare. It is built against
// the installed tree, and is never to be changed for a later release.

#include <quadcover/coverage.h>
#include <quadcover/errors.h>
#include <quadcover/planning.h>
#include <quadcover/point.h>
#include <quadcover/scene.h>

#include <cmath>
#include <iostream>
#include <numbers>

namespace {

namespace qc = quadcover;

template <class Error, class Action>
bool failsWith(const Action& action) {
    try {
        action();
    } catch (const Error&) {
        return true;
    }
    return false;
}

bool isNear(double actual, double expected) {
    return std::abs(actual - expected) < 1e-6;
}

/// Members are given by position throughout, so their order is under test too.
qc::Scene unitSquare() {
    const qc::Ring outline{qc::Point{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    return {qc::Surface::Plane, qc::Region{qc::Polygon{outline, {}}}, {qc::Disk{{0.5, 0.5}, 0.5}}};
}

bool measures() {
    const qc::Options options{"aqbf", 1, 1e-4, std::nullopt, 4, 450, 1'000'000, 42, 1};
    const auto check = &qc::validate;
    check(options);
    double done = 0;
    const qc::RunControl control{{}, [&](double fraction) { done = fraction; }};
    const qc::Coverage found = qc::computeCoverage(unitSquare(), options, control);
    const qc::Coverage copy{
        found.regionArea,
        found.atLeast,
        found.errorBound,
        found.samples,
        qc::CellCounts{found.cells.interior, found.cells.exterior, found.cells.boundary},
        found.warnings,
        found.seconds};
    return isNear(copy.coveredArea(), std::numbers::pi / 4) &&
           copy.coveredFraction() == copy.coveredArea() && copy.cells == found.cells && done == 1 &&
           options != qc::Options();
}

bool plans() {
    const qc::Scene scene = unitSquare();
    const qc::SensorShare share = qc::computeSensorShares(scene, 1, {}).at(0);
    const qc::Gap gap = qc::findGaps(scene, 1, {}).at(0);
    const qc::PlacementOptions options{1,    0.1, {}, true,
                                       0.01, 7,   1,  [](const std::vector<qc::Disk>&) {}};
    const qc::Placement placement = qc::placeSensors(scene, options, {});
    return share == qc::SensorShare{share.area, share.uniqueArea} &&
           isNear(4 * gap.area, 1 - share.area) &&
           squaredLength(gap.place - scene.disks[0].centre) > 0.25 &&
           qc::findRedundantSensors(scene, 1, {}).empty() &&
           isNear(qc::computeZoneCoverage(scene, {scene.region}, 1, 1, {}).at(0).coveredArea(),
                  share.area) &&
           placement.disks.size() == 2 &&
           placement.after.coveredArea() > placement.before.coveredArea();
}

bool refuses() {
    const std::stop_source stop;
    stop.request_stop();
    return failsWith<qc::InputError>(
               [] { return qc::computeCoverage({qc::Surface::Earth, {}, {{{0, 99}, 1}}}); }) &&
           failsWith<qc::OptionError>([] {
               return qc::placeSensors(unitSquare(), {qc::PlacementOptions::kMostSensors + 1, 1});
           }) &&
           failsWith<qc::Cancelled>(
               [&] { return qc::computeCoverage(unitSquare(), {}, {stop.get_token()}); });
}

static_assert(std::is_base_of_v<std::runtime_error, qc::OutputError>);
static_assert(qc::dot({1, 2}, {3, 4}) == 11 && qc::cross({1, 0}, {0, 1}) == 1);
static_assert(qc::midpoint({0, 0}, {2, 4}) + qc::Point{1, 2} == 2 * qc::Point{1, 2});

} // namespace

int main() {
    std::cout << "measures " << measures() << ", plans " << plans() << ", refuses " << refuses()
              << '\n';
}
