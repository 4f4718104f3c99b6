#include "core/methods/aqbf/sample_kernel.h"

#include "core/methods/aqbf/sample_streams.h"

#include <span>

// Highway compiles this file once for each instruction set. Nothing here fuses a multiplication
// with an addition, because only some of those sets can.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/methods/aqbf/sample_kernel.cpp"
#include <hwy/foreach_target.h> // IWYU pragma: keep
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace quadcover::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using FloatTag = hn::CappedTag<float, SampleStreams::kCount>;
using WordTag = hn::RebindToUnsigned<FloatTag>;
using IntTag = hn::RebindToSigned<FloatTag>;
using Floats = hn::Vec<FloatTag>;
using Words = hn::Vec<WordTag>;
using Flags = hn::Mask<FloatTag>;

HWY_INLINE Floats all(float value) {
    return hn::Set(FloatTag(), value);
}

/// a * b + c, rounded twice.
HWY_INLINE Floats timesPlus(Floats a, Floats b, Floats c) {
    return hn::Add(hn::Mul(a, b), c);
}

HWY_INLINE Words nextDraw(Words& s0, Words& s1, Words& s2, Words& s3) {
    const Words draw = hn::Add(hn::RotateRight<25>(hn::Add(s0, s3)), s0);
    const Words shifted = hn::ShiftLeft<9>(s1);
    s2 = hn::Xor(s2, s0);
    s3 = hn::Xor(s3, s1);
    s1 = hn::Xor(s1, s2);
    s0 = hn::Xor(s0, s3);
    s2 = hn::Xor(s2, shifted);
    s3 = hn::RotateRight<21>(s3);
    return draw;
}

HWY_INLINE Floats signedValue(Words bits) {
    return hn::ConvertTo(FloatTag(), hn::BitCast(IntTag(), bits));
}

template <class WideDisks>
HWY_INLINE Flags inAnyDisk(const WideDisks& wideDisks,
                           std::span<const SampleBand::SmallDisk> smallDisks, Floats x, Floats y) {
    Flags inside = hn::FirstN(FloatTag(), 0);
    const Floats square = timesPlus(x, x, hn::Mul(y, y));
    for (const SampleBand::WideDisk& disk : wideDisks) {
        const Floats value = timesPlus(all(disk.slopeX), x, timesPlus(all(disk.slopeY), y, square));
        inside = hn::Or(inside, hn::Lt(value, all(disk.limit)));
    }
    for (const SampleBand::SmallDisk& disk : smallDisks) {
        const Floats dx = hn::Sub(x, all(disk.centreX));
        const Floats dy = hn::Sub(y, all(disk.centreY));
        inside =
            hn::Or(inside, hn::Lt(timesPlus(dx, dx, hn::Mul(dy, dy)), all(disk.squaredRadius)));
    }
    return inside;
}

/// Ray casting towards +x.
HWY_INLINE Flags inRegion(std::span<const SampleBand::Edge> edges, Flags inside, Floats x,
                          Floats y) {
    for (const SampleBand::Edge& edge : edges) {
        const Flags level = hn::And(hn::Ge(y, all(edge.lowY)), hn::Lt(y, all(edge.highY)));
        const Floats edgeX = timesPlus(all(edge.slope), hn::Sub(y, all(edge.lowY)), all(edge.lowX));
        inside = hn::Xor(inside, hn::And(level, hn::Lt(x, edgeX)));
    }
    return inside;
}

HWY_INLINE Floats excessAt(const SampleBand::Excess& factors, Floats x, Floats y) {
    const Floats byX =
        timesPlus(all(factors[2]), x, timesPlus(all(factors[3]), y, all(factors[0])));
    const Floats byY = timesPlus(all(factors[4]), y, all(factors[1]));
    return timesPlus(byX, x, hn::Mul(byY, y));
}

void store(Floats x, Floats y, Flags hit, std::span<Sample> target) {
    std::array<std::array<float, SampleStreams::kCount>, 3> lanes{};
    hn::StoreU(x, FloatTag(), lanes[0].data());
    hn::StoreU(y, FloatTag(), lanes[1].data());
    hn::StoreU(hn::IfThenElseZero(hit, all(1)), FloatTag(), lanes[2].data());
    for (std::size_t i = 0; i < std::min(target.size(), hn::Lanes(FloatTag())); ++i) {
        target[i] = {{lanes[0][i], lanes[1][i]}, lanes[2][i] != 0};
    }
}

/// Runs the generators from `first` on, as many as one vector holds.
/// Most bands have only a few wide disks. Told their number as `kWide`, it runs without inner
/// loops.
template <bool kLists, std::size_t kWide = std::dynamic_extent>
void runStreams(const SampleBand& band, const SampleStreams& streams, std::size_t first,
                std::size_t samples, BandHits& hits, std::span<Sample> list) {
    const auto load = [first](const SampleStreams::Words& words)
                          HWY_ATTR { return hn::LoadU(WordTag(), &words[first]); };
    Words s0 = load(streams.state[0]);
    Words s1 = load(streams.state[1]);
    Words s2 = load(streams.state[2]);
    Words s3 = load(streams.state[3]);
    const Words fineX = load(streams.fineX);
    const Words fineY = load(streams.fineY);
    const Words upperHalf = hn::Set(WordTag(), 0xFFFF0000U);
    const std::size_t lanes = hn::Lanes(FloatTag());
    const Flags startsInside = hn::FirstN(FloatTag(), band.startsInside ? lanes : 0);
    const Floats scaleX = all(band.width * 0x1p-32F);
    const Floats scaleY = all(band.height * 0x1p-32F);
    constexpr bool kIsPlain = kWide != std::dynamic_extent;
    const std::span<const SampleBand::WideDisk, kWide> wideDisks(band.wideDisks);
    const auto smallDisks = std::span(band.smallDisks).first(kIsPlain ? 0 : band.smallDisks.size());
    const auto edges = std::span(band.edges).first(kIsPlain ? 0 : band.edges.size());
    Floats excess = hn::Zero(FloatTag());
    std::size_t count = 0;

    for (std::size_t done = first; done < samples; done += SampleStreams::kCount) {
        const Words draw = nextDraw(s0, s1, s2, s3);
        const Floats x = hn::Mul(signedValue(hn::OrAnd(fineX, draw, upperHalf)), scaleX);
        const Floats y = timesPlus(signedValue(hn::Or(fineY, hn::ShiftLeft<16>(draw))), scaleY,
                                   all(band.centreY));
        Flags hit =
            hn::And(inAnyDisk(wideDisks, smallDisks, x, y), inRegion(edges, startsInside, x, y));
        if (HWY_UNLIKELY(samples - done < lanes)) {
            hit = hn::And(hit, hn::FirstN(FloatTag(), samples - done));
        }
        count += hn::CountTrue(FloatTag(), hit);
        if constexpr (kLists) {
            store(x, y, hit, list.subspan(done));
        }
        if (band.excess) {
            excess = hn::Add(excess, hn::IfThenElseZero(hit, excessAt(*band.excess, x, y)));
        }
    }

    std::array<float, SampleStreams::kCount> sums{};
    hn::StoreU(excess, FloatTag(), sums.data());
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        hits.excess += static_cast<double>(sums[lane]);
    }
    hits.count += static_cast<std::int64_t>(count);
}

BandHits countHitsOnTarget(const SampleBand& band, std::int64_t samples, std::uint64_t seed,
                           std::span<Sample> list) {
    constexpr std::array kPlainRuns{runStreams<false, 0>, runStreams<false, 1>,
                                    runStreams<false, 2>, runStreams<false, 3>};
    auto run = list.empty() ? runStreams<false> : runStreams<true>;
    if (list.empty() && band.edges.empty() && band.smallDisks.empty() &&
        band.wideDisks.size() < kPlainRuns.size()) {
        run = kPlainRuns[band.wideDisks.size()];
    }
    const SampleStreams streams(seed);
    BandHits hits;
    for (std::size_t first = 0; first < SampleStreams::kCount; first += hn::Lanes(FloatTag())) {
        run(band, streams, first, static_cast<std::size_t>(samples), hits, list);
    }
    return hits;
}

} // namespace
} // namespace quadcover::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace quadcover {

HWY_EXPORT(countHitsOnTarget);

BandHits countHits(const SampleBand& band, std::int64_t samples, std::uint64_t seed) {
    return HWY_DYNAMIC_DISPATCH(countHitsOnTarget)(band, samples, seed, {});
}

std::vector<Sample> listSamples(const SampleBand& band, std::int64_t samples, std::uint64_t seed) {
    std::vector<Sample> list(static_cast<std::size_t>(samples));
    HWY_DYNAMIC_DISPATCH(countHitsOnTarget)(band, samples, seed, list);
    return list;
}

} // namespace quadcover
#endif
