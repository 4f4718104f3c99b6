#include "core/methods/aqbf/sample_kernel.h"
#include "tests/support/suite.h"

#include <hwy/targets.h>

#include <numbers>

namespace quadcover::test {

class SampleKernelTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void everyInstructionSetGivesTheSameBits() {
        const SampleBand band{.edges = {{-0.3F, 0.4F, 0.1F, 0.5F}},
                              .smallDisks = {{0.1F, 0.1F, 0.04F}},
                              .wideDisks = {{20, 3, 1}},
                              .excess = {{1e-3F, -2e-3F, 1e-5F, 0, 1e-5F}}};
        const BandHits expected = countHits(band, 100'003, 7);
        QVERIFY(expected.count > 0 && expected.excess != 0);
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            QVERIFY2(countHits(band, 100'003, 7) == expected, hwy::TargetName(target));
        }
    }

    void drawsExactlyTheCountAskedFor() {
        const SampleBand covered{.smallDisks = {{0, 0, 1}}};
        for (std::int64_t samples = 0; samples < 50; ++samples) {
            QCOMPARE(countHits(covered, samples, 1).count, samples);
        }
    }

    void pointsAreUniform() {
        const SampleBand band{.smallDisks = {{0.2F, -0.1F, 0.0625F}}};
        const double share =
            static_cast<double>(countHits(band, kLargestBand, 3).count) / kLargestBand;
        VERIFY_NEAR(share, std::numbers::pi / 16, 8e-4); // Four standard deviations.
    }
};

QUADCOVER_SUITE(SampleKernelTest)

} // namespace quadcover::test

#include "sample_kernel_test.moc"
