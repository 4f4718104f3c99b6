// Independent uniform points over the bounding box. Every point is drawn and tested; tiles only
// spare it the shapes that are nowhere near.

#include "core/base/message.h"
#include "core/base/mix_bits.h"
#include "core/base/random.h"
#include "core/methods/aqbf/sampler.h"
#include "core/methods/baselines/useful_bounds.h"
#include "core/methods/method.h"

#include <boost/random/binomial_distribution.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <cmath>

namespace quadcover {
namespace {

/// A tile is worth making for this many samples.
constexpr double kSamplesPerTile = 8192;
constexpr std::int64_t kFirstRound = 1024;
constexpr std::int64_t kSketchedSamples = 4096;

struct Tile {
    const Sheet* sheet;
    SampledLeaf leaf;
    /// Its probability, in proportion to its area on the sheet.
    double probability;
};

struct Tiler {
    const Sheet& sheet;
    Box bounds;
    double leastArea;
    std::vector<Tile>& tiles;
    Job& job;
    Arena arena{};

    void add(Cell cell) {
        job.checkpoint();
        const bool isBare =
            cell.region.isEmpty() || (cell.multiplicity == 0 && cell.crossing.empty());
        if (isBare || cell.multiplicity > 0) {
            cell.crossing = {};
            cell.region = isBare ? ClippedRegion() : cell.region;
        }
        const Measure* measure = sheet.integrator.measure();
        const bool isRough =
            measure != nullptr && cell.box.longerSide() > measure->smoothSpan(cell.box.centre());
        const bool isBusy =
            cell.crossing.size() + cell.region.vertexCount() > 0 && cell.box.area() > leastArea;
        if ((isRough && !isBare) || isBusy) {
            const Arena::Scope scope(arena);
            std::ranges::for_each(split(cell, sheet.disks, arena),
                                  [this](const Cell& child) { add(child); });
        } else {
            tiles.push_back({&sheet, SampledLeaf(cell), cell.box.area() / bounds.area()});
        }
    }
};

/// Running sums over one sheet's box. A hit weighs the box's area at the density where it fell.
class Estimator {
public:
    Estimator(const Sheet& sheet, std::int64_t samples, Job& job) {
        const Box bounds = usefulBounds(sheet);
        if (bounds.hasArea()) {
            Tiler tiler{sheet, bounds,
                        bounds.area() * kSamplesPerTile / static_cast<double>(samples), tiles_,
                        job};
            tiler.add(rootCell(sheet, bounds, tiler.arena));
            boxArea_ = bounds.area();
        }
    }

    [[nodiscard]] bool isEmpty() const { return tiles_.empty(); }
    [[nodiscard]] std::int64_t drawn() const { return drawn_; }
    [[nodiscard]] double area() const {
        return boxArea_ * hits_ * unit_ / static_cast<double>(drawn_);
    }

    [[nodiscard]] double deviation() const {
        // Half a hit and half a miss more keep a run with none of either from claiming certainty.
        const auto n = static_cast<double>(drawn_);
        const double mean = (hits_ + 0.5) / (n + 1);
        return boxArea_ * unit_ *
               std::sqrt(std::max(0.0, (squares_ + 0.5) / (n + 1) - mean * mean) / n);
    }

    void draw(std::int64_t samples, std::uint64_t seed, Job& job) {
        const std::vector<std::int64_t> counts = countsFor(samples, seed);
        std::vector<LeafHits> found(tiles_.size());
        job.forEach(tiles_.size(), [&](std::size_t i) {
            found[i] = counts[i] > 0
                           ? hitsIn(tiles_[i].leaf, *tiles_[i].sheet, counts[i], seed, job)
                           : LeafHits();
        });
        unit_ = tiles_.front().sheet->integrator.density(tiles_.front().leaf.box.centre());
        for (std::size_t i = 0; i < tiles_.size(); ++i) {
            const double weight =
                tiles_[i].sheet->integrator.density(tiles_[i].leaf.box.centre()) / unit_;
            hits_ += weight * (found[i].count + found[i].excess);
            squares_ += weight * weight * (found[i].count + 2 * found[i].excess);
        }
        drawn_ += samples;
    }

    /// The points that draw() would test.
    void list(std::int64_t samples, std::uint64_t seed, std::vector<Sample>& points) const {
        const std::vector<std::int64_t> counts = countsFor(samples, seed);
        for (std::size_t i = 0; i < tiles_.size(); ++i) {
            if (counts[i] > 0) {
                std::ranges::copy(
                    samplesOf(tiles_[i].leaf, *tiles_[i].sheet, counts[i], seed, counts[i]),
                    std::back_inserter(points));
            }
        }
    }

private:
    /// How many of the independent points fall into each tile.
    [[nodiscard]] std::vector<std::int64_t> countsFor(std::int64_t samples,
                                                      std::uint64_t seed) const {
        boost::random::mt19937_64 generator(seed);
        std::vector<std::int64_t> counts(tiles_.size());
        double shareLeft = 1;
        for (std::size_t i = 0; i + 1 < tiles_.size() && samples > 0; ++i) {
            const double chance = std::min(1.0, tiles_[i].probability / shareLeft);
            counts[i] =
                boost::random::binomial_distribution<std::int64_t>(samples, chance)(generator);
            samples -= counts[i];
            shareLeft = std::max(shareLeft - tiles_[i].probability, tiles_[i + 1].probability);
        }
        counts.back() += samples;
        return counts;
    }

    std::vector<Tile> tiles_;
    double boxArea_ = 0;
    /// Weights are kept near 1, so that their squares neither overflow nor vanish.
    double unit_ = 1;
    double hits_ = 0;
    double squares_ = 0;
    std::int64_t drawn_ = 0;
};

/// The paper's N = z² / 4ε², which holds the interval within ε of the box's area.
double samplesWanted(const Options& options) {
    return std::ceil(std::pow(kNormal95 / (2 * options.epsilon), 2));
}

std::int64_t samplesPerSheet(const Options& options, std::size_t sheets) {
    const double total = std::min(samplesWanted(options), static_cast<double>(options.maxSamples));
    return std::max<std::int64_t>(1,
                                  static_cast<std::int64_t>(total / static_cast<double>(sheets)));
}

/// Calls draw(count, seed) for rounds that double the total each time, while it returns true.
template <class Draw>
void forEachRound(std::int64_t total, const Options& options, const Draw& draw) {
    std::uint64_t seed = options.seed;
    for (std::int64_t drawn = 0; drawn < total;) {
        const std::int64_t count = std::min(total - drawn, std::max(drawn, kFirstRound));
        seed = mixBits(seed);
        drawn += count;
        if (!draw(count, seed)) {
            return;
        }
    }
}

Coverage runMonteCarlo(std::span<const Sheet> sheets, const Options& options, Job& job) {
    Coverage coverage{.atLeast = {0}, .errorBound = 0};
    const std::int64_t total = samplesPerSheet(options, std::max<std::size_t>(sheets.size(), 1));
    std::vector<Estimator> estimators;
    for (const Sheet& sheet : sheets) {
        estimators.emplace_back(sheet, total, job);
    }
    std::erase_if(estimators, [](const Estimator& estimator) { return estimator.isEmpty(); });

    forEachRound(estimators.empty() ? 0 : total, options,
                 [&](std::int64_t count, std::uint64_t seed) {
                     coverage = {.atLeast = {0}};
                     double deviation = 0;
                     for (Estimator& estimator : estimators) {
                         estimator.draw(count, seed++, job);
                         coverage.atLeast[0] += estimator.area();
                         coverage.samples += estimator.drawn();
                         deviation = std::hypot(deviation, estimator.deviation());
                     }
                     coverage.errorBound = kNormal95 * deviation;
                     job.advance(static_cast<double>(count) / static_cast<double>(total));

                     return true;
                 });
    if (samplesWanted(options) > static_cast<double>(options.maxSamples)) {
        coverage.warnings.push_back(
            Message::tr("this epsilon asks for %1 samples, above the cap of %2, so the interval is "
                        "wider; raise --max-samples to draw them all")
                .with(toText(samplesWanted(options), 3),
                      toText(static_cast<double>(options.maxSamples), 3)));
    }
    return coverage;
}

Sketch sketchMonteCarlo(const Sheet& sheet, const Options& options, Job& job) {
    const std::int64_t total = samplesPerSheet(options, 1);
    const Estimator estimator(sheet, total, job);
    Sketch sketch;
    forEachRound(estimator.isEmpty() ? 0 : total, options,
                 [&](std::int64_t count, std::uint64_t seed) {
                     estimator.list(count, seed, sketch.samples);
                     return std::ssize(sketch.samples) < kSketchedSamples;
                 });
    // They were listed tile by tile.
    Random random(options.seed);
    for (std::size_t left = sketch.samples.size(); left > 1; --left) {
        std::swap(sketch.samples[left - 1],
                  sketch.samples[static_cast<std::size_t>(random.uniform(0, 1) *
                                                          static_cast<double>(left)) %
                                 left]);
    }
    sketch.sampledBox = usefulBounds(sheet);
    double hits = 0;
    for (const Sample& sample : sketch.samples) {
        hits += sample.isHit ? sheet.integrator.density(sample.point) : 0;
        sketch.totals.push_back(sketch.sampledBox.area() * hits /
                                static_cast<double>(sketch.totals.size() + 1));
    }
    return sketch;
}

} // namespace

Method monteCarloMethod() {
    return {.name = "mc",
            .summary = Message::tr("Monte Carlo over the bounding box").text(),
            .parameters = {.epsilon = true, .seed = true, .maxSamples = true},

            .circleTolerance = kApproximateCircleTolerance,
            .run = runMonteCarlo,
            .sketch = sketchMonteCarlo};
}

} // namespace quadcover
