#pragma once

#include <cstdint>
#include <random>

namespace quadcover {

/// A seeded random stream. It avoids the standard distributions, whose values differ between
/// standard libraries.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// Uniform in [least, most).
    double uniform(double least, double most) {
        return least + (most - least) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
    }

    /// Uniform in [least, most].
    int integer(int least, int most) {
        return least + static_cast<int>(engine_() % static_cast<std::uint64_t>(most - least + 1));
    }

private:
    std::mt19937_64 engine_;
};

} // namespace quadcover
