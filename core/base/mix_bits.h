#pragma once

#include <cstdint>

namespace quadcover {

/// Scrambles 64 bits so that close inputs give unrelated outputs: one step of SplitMix64.
constexpr std::uint64_t mixBits(std::uint64_t bits) {
    bits += 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
    return bits ^ (bits >> 31U);
}

} // namespace quadcover
