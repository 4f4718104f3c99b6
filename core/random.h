#pragma once

#include "core/geometry/box.h"

#include <cstdint>
#include <random>

namespace quadcover {

/// Seeded numbers that are the same with every standard library, as its distributions are not.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// From `least` up to, but not with, `most`.
    double uniform(double least, double most) {
        return least + (most - least) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
    }

    /// From `least` to `most`, both included.
    int integer(int least, int most) {
        return least + static_cast<int>(engine_() % static_cast<std::uint64_t>(most - least + 1));
    }

    Point pointIn(const Box& box) {
        return {uniform(box.min.x, box.max.x), uniform(box.min.y, box.max.y)};
    }

private:
    std::mt19937_64 engine_;
};

} // namespace quadcover
