#include "core/methods/aqbf/sampler.h"

#include "core/base/mix_bits.h"
#include "core/methods/aqbf/sample_kernel.h"

#include <boost/random/binomial_distribution.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <bit>
#include <cmath>

namespace quadcover {
namespace {

float single(double value) {
    return static_cast<float>(value);
}

/// The quadratic through the density at the centre and at points around it.
SampleBand::Excess fitExcess(const Measure& measure, const Box& box) {
    // With this step the fit also matches the cubic terms in the mean.
    constexpr double kStep = 0.3873;
    const double centre = measure.density(box.centre());
    const auto at = [&](double x, double y) {
        return measure.density(box.centre() + kStep * box.longerSide() * Point{x, y}) / centre - 1;
    };
    return {single((at(1, 0) - at(-1, 0)) / (2 * kStep)),
            single((at(0, 1) - at(0, -1)) / (2 * kStep)),
            single((at(1, 0) + at(-1, 0)) / (2 * kStep * kStep)),
            single((at(1, 1) - at(1, -1) - at(-1, 1) + at(-1, -1)) / (4 * kStep * kStep)),
            single((at(0, 1) + at(0, -1)) / (2 * kStep * kStep))};
}

/// A leaf's shapes, from which each band takes those that it needs.
class BandCutter {
public:
    BandCutter(const SampledLeaf& leaf, const Sheet& sheet) : leaf_(leaf), sheet_(sheet) {
        for (const Ring& ring : leaf.rings) {
            forEachEdge(ring, [this](Point from, Point to) { addEdge(from, to); });
        }
        if (const Measure* measure = sheet.integrator.measure()) {
            excess_ = fitExcess(*measure, leaf.box);
        }
    }

    [[nodiscard]] std::size_t shapeCount() const { return edges_.size() + leaf_.crossing.size(); }
    [[nodiscard]] const std::optional<SampleBand::Excess>& excess() const { return excess_; }

    [[nodiscard]] SampleBand band(std::size_t index, std::size_t count) const {
        const Box& box = leaf_.box;
        const double side = box.longerSide();
        const double height = box.height() / side / static_cast<double>(count);
        const double low = static_cast<double>(index) * height - box.height() / side / 2;
        SampleBand band{.centreY = single(low + height / 2),
                        .width = single(box.width() / side),
                        .height = single(height),
                        .startsInside = leaf_.winding % 2 != 0,
                        .excess = excess_};
        for (const SampleBand::Edge& edge : edges_) {
            if (edge.lowX == kBeyondRight && edge.lowY <= low && edge.highY > low + height) {
                band.startsInside = !band.startsInside;
            } else if (edge.lowY <= low + height && edge.highY > low) {
                band.edges.push_back(edge);
            }
        }
        if (leaf_.isInsideDisk) {
            band.smallDisks.push_back({0, 0, 1});
        }
        const Box strip{{box.min.x, box.centre().y + low * side},
                        {box.max.x, box.centre().y + (low + height) * side}};
        for (const DiskIndex disk : leaf_.crossing) {
            if (overlap(sheet_.disks[disk], strip) != Overlap::Misses) {
                addDisk(sheet_.disks[disk], band);
            }
        }
        return band;
    }

private:
    /// Past the cell on any side, so that a sample rounded onto that side is still inside.
    static constexpr float kBeyondRight = 2;

    [[nodiscard]] Point toLocal(Point point) const {
        return 1 / leaf_.box.longerSide() * (point - leaf_.box.centre());
    }

    [[nodiscard]] float localY(Point point) const {
        if (point.y == leaf_.box.min.y || point.y == leaf_.box.max.y) {
            return point.y == leaf_.box.min.y ? -kBeyondRight : kBeyondRight;
        }
        return single(toLocal(point).y);
    }

    void addEdge(Point a, Point b) {
        const auto [low, high] = std::minmax(a, b, [](Point p, Point q) { return p.y < q.y; });
        const float lowY = localY(low);
        const float highY = localY(high);
        const bool isSide = runsAlongSide(a, b, leaf_.box);
        if (lowY == highY || (isSide && a.x == leaf_.box.min.x)) {
            return;
        }
        if (isSide) {
            edges_.push_back({lowY, highY, kBeyondRight, 0});
            return;
        }
        const Point start = toLocal(low);
        const double slope = (high.x - low.x) / (high.y - low.y);
        edges_.push_back({lowY, highY, single(start.x + slope * (lowY - start.y)), single(slope)});
    }

    void addDisk(const Disk& disk, SampleBand& band) const {
        const double side = leaf_.box.longerSide();
        const Point centre = toLocal(disk.centre);
        const double radius = disk.radius / side;
        if (radius < 1) {
            band.smallDisks.push_back(
                {single(centre.x), single(centre.y), single(radius * radius)});
        } else {
            band.wideDisks.push_back({single(-2 * centre.x), single(-2 * centre.y),
                                      single(-power(disk, leaf_.box.centre()) / (side * side))});
        }
    }

    const SampledLeaf& leaf_;
    const Sheet& sheet_;
    std::vector<SampleBand::Edge> edges_;
    std::optional<SampleBand::Excess> excess_;
};

/// Bands are tasks for the threads, and each tests only the few shapes that it meets.
std::size_t bandCount(std::int64_t samples, std::size_t shapes) {
    constexpr std::int64_t kLeastBand = 2048;
    const auto forThreads = static_cast<std::size_t>(4 * samples / kLargestBand);
    const std::size_t forShapes =
        std::min(static_cast<std::size_t>(samples / kLeastBand), 4 * shapes);
    return std::bit_ceil(std::max(forThreads, forShapes));
}

/// How many of `samples` independent uniform points fall into each band. Equal counts would be
/// stratified sampling, which is not the paper's method.
std::vector<std::int64_t> samplesPerBand(std::int64_t samples, std::size_t bands,
                                         std::uint64_t seed) {
    std::vector<std::int64_t> counts(bands);
    counts.front() = samples;
    if (bands == 1) {
        return counts;
    }
    boost::random::mt19937_64 generator(seed);
    for (std::size_t width = bands / 2; width > 0; width /= 2) {
        for (std::size_t first = 0; first < bands; first += 2 * width) {
            counts[first + width] =
                boost::random::binomial_distribution<std::int64_t>(counts[first], 0.5)(generator);
            counts[first] -= counts[first + width];
        }
    }
    return counts;
}

/// Depends on the cell's place, so a cell keeps its points while the scene changes elsewhere.
std::uint64_t seedOf(const SampledLeaf& leaf, std::uint64_t seed) {
    for (const double coordinate : {leaf.box.min.x, leaf.box.min.y}) {
        seed = mixBits(mixBits(seed) ^ std::bit_cast<std::uint64_t>(coordinate));
    }
    return seed;
}

} // namespace

SampledLeaf::SampledLeaf(const Cell& cell)
    : box(cell.box), winding(cell.region.winding), isInsideDisk(cell.multiplicity > 0),
      crossing(cell.crossing.begin(), cell.crossing.end()) {
    for (const RingView& ring : cell.region.rings) {
        rings.emplace_back(ring.points.begin(), ring.points.end());
    }
}

std::vector<Sample> samplesOf(const SampledLeaf& leaf, const Sheet& sheet, std::int64_t samples,
                              std::uint64_t seed, std::int64_t most) {
    seed = seedOf(leaf, seed);
    const BandCutter cutter(leaf, sheet);
    const std::size_t bands = bandCount(samples, cutter.shapeCount());
    const std::vector<std::int64_t> counts = samplesPerBand(samples, bands, seed);
    std::vector<Sample> shown;
    std::int64_t drawn = 0;
    for (std::size_t i = 0; i < bands; ++i) {
        drawn += counts[i];
        const std::int64_t count = drawn * std::min(most, samples) / samples - std::ssize(shown);
        if (count > 0) {
            for (const auto& [point, isHit] :
                 listSamples(cutter.band(i, bands), count, mixBits(seed + i))) {
                shown.push_back({leaf.box.centre() + leaf.box.longerSide() * point, isHit});
            }
        }
    }
    return shown;
}

LeafHits hitsIn(const SampledLeaf& leaf, const Sheet& sheet, std::int64_t samples,
                std::uint64_t seed, Job& job) {
    seed = seedOf(leaf, seed);
    const BandCutter cutter(leaf, sheet);
    const std::size_t bands = bandCount(samples, cutter.shapeCount());
    const std::vector<std::int64_t> counts = samplesPerBand(samples, bands, seed);
    std::vector<BandHits> hits(bands);
    job.forEach(bands, [&](std::size_t i) {
        job.checkpoint();
        hits[i] = countHits(cutter.band(i, bands), counts[i], mixBits(seed + i));
    });

    LeafHits total;
    for (const BandHits& band : hits) {
        total.count += static_cast<double>(band.count);
        total.excess += band.excess;
    }
    if (const auto& factors = cutter.excess()) {
        total.excessVariance = squaredLength({(*factors)[0], (*factors)[1]}) / 12;
    }
    return total;
}

SampledArea sampleLeaf(const SampledLeaf& leaf, const Sheet& sheet, std::int64_t samples,
                       std::uint64_t seed, Job& job) {
    const auto [count, excess, excessVariance] = hitsIn(leaf, sheet, samples, seed, job);
    const auto n = static_cast<double>(samples);
    // Half a hit and half a miss more keep a cell with none of either from claiming certainty.
    const double hitRate = (count + 0.5) / (n + 1);
    const double variance = hitRate * (1 - hitRate + excessVariance);
    const double cellArea = leaf.box.area() * sheet.integrator.density(leaf.box.centre());
    return {cellArea * (count + excess) / n, cellArea * std::sqrt(variance / n)};
}

} // namespace quadcover
