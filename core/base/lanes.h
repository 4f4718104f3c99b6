// What the vector kernels on doubles share. Highway compiles a kernel's file once for each
// instruction set, and this header with it, so its guard is one that toggles.
//
// Every instruction set must give the same bits. So nothing fuses a multiplication with an
// addition, and sums are taken in an order that does not depend on the number of lanes.
#if defined(QUADCOVER_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef QUADCOVER_LANES_H
#undef QUADCOVER_LANES_H
#else
#define QUADCOVER_LANES_H
#endif

#include "quadcover/point.h"

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <numbers>
#include <span>

HWY_BEFORE_NAMESPACE();
namespace quadcover::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Lists are padded to a multiple of this.
constexpr std::size_t kMostLanes = 8;
using DoubleTag = hn::CappedTag<double, kMostLanes>;
using Doubles = hn::Vec<DoubleTag>;
using Truths = hn::Mask<DoubleTag>;

HWY_INLINE std::size_t laneCount() {
    return hn::Lanes(DoubleTag());
}
HWY_INLINE Doubles splat(double value) {
    return hn::Set(DoubleTag(), value);
}
HWY_INLINE Doubles loadFrom(const double& first) {
    return hn::LoadU(DoubleTag(), &first);
}
HWY_INLINE void storeAt(double& first, Doubles values) {
    hn::StoreU(values, DoubleTag(), &first);
}

/// A point in each lane.
struct Points {
    Doubles x;
    Doubles y;
};

/// The points from `first` on. Lanes past the end repeat the last.
HWY_INLINE Points loadPoints(std::span<const Point> points, std::size_t first) {
    Points loaded;
    if (first + laneCount() <= points.size()) {
        hn::LoadInterleaved2(DoubleTag(), &points[first].x, loaded.x, loaded.y);
        return loaded;
    }
    std::array<Point, kMostLanes> padded;
    for (std::size_t i = 0; i < laneCount(); ++i) {
        padded[i] = points[std::min(first + i, points.size() - 1)];
    }
    hn::LoadInterleaved2(DoubleTag(), &padded[0].x, loaded.x, loaded.y);
    return loaded;
}

/// Lanes past the end are dropped.
HWY_INLINE void storePoints(std::span<Point> points, std::size_t first, Points values) {
    if (first + laneCount() <= points.size()) {
        hn::StoreInterleaved2(values.x, values.y, DoubleTag(), &points[first].x);
        return;
    }
    std::array<Point, kMostLanes> padded;
    hn::StoreInterleaved2(values.x, values.y, DoubleTag(), &padded[0].x);
    for (std::size_t i = first; i < points.size(); ++i) {
        points[i] = padded[i - first];
    }
}

/// Lane i as bit i.
HWY_INLINE std::uint64_t bitsOf(Truths truths) {
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(DoubleTag(), truths, bytes.data());
    return bytes[0];
}

template <std::size_t count>
HWY_INLINE Doubles polynomial(Doubles x, const std::array<double, count>& fromHighest) {
    Doubles sum = splat(fromHighest[0]);
    for (std::size_t i = 1; i < count; ++i) {
        sum = sum * x + splat(fromHighest[i]);
    }
    return sum;
}

struct SineAndCosine {
    Doubles sine;
    Doubles cosine;
};

/// To a rounding, since whole right angles come off exactly.
HWY_INLINE SineAndCosine ofDegrees(Doubles degrees) {
    const Doubles rightAngles = hn::Round(degrees * splat(1.0 / 90));
    const Doubles x = (degrees - splat(90) * rightAngles) * splat(std::numbers::pi / 180);
    constexpr std::array kSine{
        -1 / 1307674368000.0, 1 / 6227020800.0, -1 / 39916800.0, 1 / 362880.0,
        -1 / 5040.0,          1 / 120.0,        -1 / 6.0};
    constexpr std::array kCosine{
        1 / 20922789888000.0, -1 / 87178291200.0, 1 / 479001600.0, -1 / 3628800.0,
        1 / 40320.0,          -1 / 720.0,         1 / 24.0,        -1 / 2.0};
    const Doubles sine = x + x * x * x * polynomial(x * x, kSine);
    const Doubles cosine = splat(1) + x * x * polynomial(x * x, kCosine);
    // From -2 to 2.
    const Doubles turn = rightAngles - splat(4) * hn::Round(rightAngles * splat(0.25));
    const Doubles turnSine = hn::IfThenElseZero(hn::Abs(turn) == splat(1), turn);
    const Doubles turnCosine = splat(1) - hn::Abs(turn);
    return {sine * turnCosine + cosine * turnSine, cosine * turnCosine - sine * turnSine};
}

/// atan2(y, x) for y ≥ 0, to a few roundings. Not both are zero.
HWY_INLINE Doubles upperAngle(Doubles y, Doubles x) {
    constexpr double kPi = std::numbers::pi;
    const Doubles small = hn::Min(y, hn::Abs(x));
    const Doubles large = hn::Max(y, hn::Abs(x));
    // Turning back by 0, π/8 or π/4 leaves a tangent under 0.2, for which Taylor's series is short.
    const Truths isPastFirst = small > splat(0.2) * large;
    const Truths isPastSecond = small > splat(0.668) * large;
    const Doubles turn = hn::IfThenElse(isPastSecond, splat(kPi / 4),
                                        hn::IfThenElseZero(isPastFirst, splat(kPi / 8)));
    const Doubles slope = hn::IfThenElse(
        isPastSecond, splat(1), hn::IfThenElseZero(isPastFirst, splat(0.41421356237309505)));
    const Doubles rest = (small - slope * large) / (large + slope * small);
    constexpr std::array kSeries{1.0 / 21,  -1.0 / 19, 1.0 / 17, -1.0 / 15, 1.0 / 13,
                                 -1.0 / 11, 1.0 / 9,   -1.0 / 7, 1.0 / 5,   -1.0 / 3};
    Doubles angle = turn + (rest + rest * rest * rest * polynomial(rest * rest, kSeries));
    angle = hn::IfThenElse(y > hn::Abs(x), splat(kPi / 2) - angle, angle);
    return hn::IfThenElse(x < splat(0), splat(kPi) - angle, angle);
}

} // namespace quadcover::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
