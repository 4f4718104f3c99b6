#pragma once

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace quadcover::test {

/// Checks that `compute` gives the same with each instruction set that this processor has.
template <class Compute>
void expectSameBitsOnEveryTarget(const Compute& compute) {
    const auto expected = compute();
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        EXPECT_TRUE(compute() == expected) << hwy::TargetName(target);
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace quadcover::test
