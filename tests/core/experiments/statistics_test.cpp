#include "core/experiments/statistics.h"
#include "tests/support/suite.h"

namespace quadcover::test {
namespace {

void verifyResult(const TestResult& result, double statistic, double p) {
    VERIFY_RELATIVE(result.statistic, statistic, 1e-13);
    VERIFY_RELATIVE(result.p, p, 1e-12);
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

class StatisticsTest : public QObject {
    Q_OBJECT

private:
    // The expected values are SciPy 1.10.1's.
    std::vector<double> a_{1.83, 0.5, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.3, 0.7};
    std::vector<double> b_{0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.07, 3.14, 1.29, 1.9};
    std::vector<double> c_{5, 3, 4, 4, 7, 2, 6, 5, 5, 8, 1, 4};
    std::vector<double> d_{3, 3, 5, 2, 4, 2, 2, 6, 3, 4, 2, 1};
    std::vector<double> e_{5, 1, 5, 3, 4, 2, 7, 4, 3, 6, 2, 2};

private slots:
    void wilcoxonIsExactForFewDistinctPairs() {
        verifyResult(wilcoxonTest(a_, b_), 15, 0.232421875);
    }

    void wilcoxonHandlesZerosAndTies() {
        verifyResult(wilcoxonTest(c_, d_), 6, 0.027394261949761457);
    }

    void wilcoxonIsNormalForManyPairs() {
        std::vector<double> x;
        std::vector<double> y;
        for (int i = 0; i < 60; ++i) {
            x.push_back(i * 37 % 101 + 0.25 * i * i);
            y.push_back(i * 53 % 89 + 0.25 * i * i + 0.001 * i);
        }
        verifyResult(wilcoxonTest(x, y), 746, 0.29410049977499286);
    }

    void friedmanWithAndWithoutTies() {
        verifyResult(friedmanTest(blocksOf(a_, b_, c_)), 15.8, 0.0003707435404590862);
        verifyResult(friedmanTest(blocksOf(c_, d_, e_)), 3, 0.22313016014842982);
    }

    void equalSamplesDoNotDiffer() {
        verifyResult(wilcoxonTest(a_, a_), 0, 1);
        verifyResult(friedmanTest(blocksOf(a_, a_, a_)), 0, 1);
    }

    void anExponentIsFittedPastZeros() {
        VERIFY_NEAR(
            fittedExponent(std::array{1.0, 4.0, 9.0, 16.0}, std::array{3.0, 24.0, 0.0, 192.0}), 1.5,
            1e-14);
    }
};

QUADCOVER_SUITE(StatisticsTest)

} // namespace quadcover::test

#include "statistics_test.moc"
