#include "core/base/power_law.h"
#include "core/experiments/statistics.h"
#include "tests/core/assertions.h"

namespace quadcover::test {
namespace {

void verifyResult(const TestResult& result, double statistic, double p) {
    ASSERT_RELATIVE(result.statistic, statistic, 1e-13);
    ASSERT_RELATIVE(result.p, p, 1e-12);
}

std::vector<std::vector<double>> blocksOf(std::span<const double> a, std::span<const double> b,
                                          std::span<const double> c) {
    std::vector<std::vector<double>> blocks;
    blocks.reserve(a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        blocks.push_back({a[i], b[i], c[i]});
    }
    return blocks;
}

} // namespace

// The expected values are SciPy 1.10.1's.
constexpr auto kA =
    std::to_array<double>({1.83, 0.5, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.3, 0.7});
constexpr auto kB =
    std::to_array<double>({0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.07, 3.14, 1.29, 1.9});
constexpr auto kC = std::to_array<double>({5, 3, 4, 4, 7, 2, 6, 5, 5, 8, 1, 4});
constexpr auto kD = std::to_array<double>({3, 3, 5, 2, 4, 2, 2, 6, 3, 4, 2, 1});
constexpr auto kE = std::to_array<double>({5, 1, 5, 3, 4, 2, 7, 4, 3, 6, 2, 2});

TEST(StatisticsTest, wilcoxonIsExactForFewDistinctPairs) {
    verifyResult(wilcoxonTest(kA, kB), 15, 0.232421875);
}

TEST(StatisticsTest, wilcoxonHandlesZerosAndTies) {
    verifyResult(wilcoxonTest(kC, kD), 6, 0.027394261949761457);
}

TEST(StatisticsTest, wilcoxonIsNormalForManyPairs) {
    std::vector<double> x;
    std::vector<double> y;
    for (int i = 0; i < 60; ++i) {
        x.push_back(i * 37 % 101 + 0.25 * i * i);
        y.push_back(i * 53 % 89 + 0.25 * i * i + 0.001 * i);
    }
    verifyResult(wilcoxonTest(x, y), 746, 0.29410049977499286);
}

TEST(StatisticsTest, friedmanWithAndWithoutTies) {
    verifyResult(friedmanTest(blocksOf(kA, kB, kC)), 15.8, 0.0003707435404590862);
    verifyResult(friedmanTest(blocksOf(kC, kD, kE)), 3, 0.22313016014842982);
}

TEST(StatisticsTest, equalSamplesDoNotDiffer) {
    verifyResult(wilcoxonTest(kA, kA), 0, 1);
    verifyResult(friedmanTest(blocksOf(kA, kA, kA)), 0, 1);
}

TEST(StatisticsTest, anExponentIsFittedPastZeros) {
    ASSERT_NEAR(fittedExponent(std::array{1.0, 4.0, 9.0, 16.0}, std::array{3.0, 24.0, 0.0, 192.0}),
                1.5, 1e-14);
}

} // namespace quadcover::test
