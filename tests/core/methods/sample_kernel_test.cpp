#include "core/methods/aqbf/sample_kernel.h"
#include "tests/core/assertions.h"
#include "tests/core/instruction_sets.h"

#include <numbers>

namespace quadcover::test {

TEST(SampleKernelTest, everyInstructionSetGivesTheSameBits) {
    const SampleBand band{.edges = {{-0.3F, 0.4F, 0.1F, 0.5F}},
                          .smallDisks = {{0.1F, 0.1F, 0.04F}},
                          .wideDisks = {{20, 3, 1}},
                          .excess = {{1e-3F, -2e-3F, 1e-5F, 0, 1e-5F}}};
    const BandHits expected = countHits(band, 100'003, 7);
    ASSERT_TRUE(expected.count > 0 && expected.excess != 0);
    expectSameBitsOnEveryTarget([&] { return countHits(band, 100'003, 7); });
}

TEST(SampleKernelTest, drawsExactlyTheCountAskedFor) {
    const SampleBand covered{.smallDisks = {{0, 0, 1}}};
    for (std::int64_t samples = 0; samples < 50; ++samples) {
        ASSERT_EQ(countHits(covered, samples, 1).count, samples);
    }
}

TEST(SampleKernelTest, pointsAreUniform) {
    const SampleBand band{.smallDisks = {{0.2F, -0.1F, 0.0625F}}};
    const double fraction =
        static_cast<double>(countHits(band, kLargestBand, 3).count) / kLargestBand;
    ASSERT_NEAR(fraction, std::numbers::pi / 16, 8e-4); // Four standard deviations.
}

} // namespace quadcover::test
