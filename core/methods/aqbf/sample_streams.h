#pragma once

#include "core/base/mix_bits.h"

#include <array>
#include <cstddef>
#include <cstdint>

namespace quadcover {

/// The starting states of sixteen xoshiro128++ generators. Sample i comes from generator i mod 16
/// whatever the width of the processor's vectors.
///
/// One draw gives the upper 16 bits of both coordinates. The lower 16 are random too, but fixed for
/// each generator, so that no lattice is favoured.
struct SampleStreams {
    static constexpr std::size_t kCount = 16;
    using Words = std::array<std::uint32_t, kCount>;

    explicit SampleStreams(std::uint64_t seed) {
        for (std::size_t lane = 0; lane < kCount; ++lane) {
            for (std::size_t word = 0; word < state.size(); word += 2) {
                seed = mixBits(seed);
                state[word][lane] = static_cast<std::uint32_t>(seed);
                state[word + 1][lane] = static_cast<std::uint32_t>(seed >> 32U);
            }
            seed = mixBits(seed);
            fineX[lane] = static_cast<std::uint16_t>(seed);
            fineY[lane] = static_cast<std::uint16_t>(seed >> 16U);
        }
    }

    std::array<Words, 4> state{};
    Words fineX{};
    Words fineY{};
};

} // namespace quadcover
