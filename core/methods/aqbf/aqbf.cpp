// The paper's adaptive quadtree with boundary focusing: partition, then sample what is left.

#include "core/base/message.h"
#include "core/methods/aqbf/paper_rule.h"
#include "core/methods/aqbf/sampler.h"
#include "core/methods/method.h"

#include <cmath>

namespace quadcover {
namespace {

/// The fraction of the job's progress that the partition stands for.
constexpr double kPartitionProgress = 0.2;

struct Partition {
    const Sheet& sheet;
    Box root;
    Subtree<PaperRule::Result> tree;
};

/// A leaf that several circles cross.
struct Draw {
    const Sheet& sheet;
    const SampledLeaf& leaf;
    double wanted;
    std::int64_t samples = 0;
    SampledArea result{};
};

/// Sets every draw's count, scaled down alike where the total would pass the cap.
void allotSamples(std::vector<Draw>& draws, const Options& options, Coverage& coverage) {
    double wanted = 0;
    for (const Draw& draw : draws) {
        wanted += draw.wanted;
    }
    const auto cap = static_cast<double>(options.maxSamples);
    const double scale = wanted > cap ? cap / wanted : 1;
    for (Draw& draw : draws) {
        draw.samples = std::max<std::int64_t>(1, static_cast<std::int64_t>(draw.wanted * scale));
        coverage.samples += draw.samples;
    }
    if (wanted > cap) {
        coverage.warnings.push_back(
            Message::tr(
                "the sampled cells ask for %1 samples, above the cap of %2, so each got %3% of its "
                "count and the interval is wider; raise --max-samples to draw them all")
                .with(toText(wanted, 3), toText(cap, 3), toText(100 * scale, 3)));
    }
}

Coverage runAqbf(std::span<const Sheet> sheets, const Options& options, Job& job) {
    std::vector<Partition> partitions;
    partitions.reserve(sheets.size());
    std::vector<Draw> draws;
    for (const Sheet& sheet : sheets) {
        const PaperRule rule(sheet, options);
        const Box root = rule.root();
        const double progress = kPartitionProgress / static_cast<double>(sheets.size());
        partitions.push_back({sheet, root, traverse(sheet, root, rule, job, progress)});
        for (const SampledLeaf& leaf : partitions.back().tree.result.sampled) {
            draws.push_back({sheet, leaf, rule.sampleCount(leaf.box, leaf.crossing).wanted});
        }
    }

    Coverage sampling;
    allotSamples(draws, options, sampling);
    job.forEach(draws.size(), [&](std::size_t i) {
        Draw& draw = draws[i];

        draw.result = sampleLeaf(draw.leaf, draw.sheet, draw.samples, options.seed, job);
        job.advance((1 - kPartitionProgress) * static_cast<double>(draw.samples) /
                    static_cast<double>(sampling.samples));
    });

    Subtree<AreaSums> total{AreaSums(1)};
    double deviation = 0;
    auto nextDraw = draws.begin();
    for (Partition& partition : partitions) {
        std::vector<LeafResult> sampled(partition.tree.result.sampled.size());
        for (LeafResult& result : sampled) {
            const Draw& draw = *nextDraw++;
            result = {LeafRule::Sampled, draw.result.area, draw.samples};
            total.result.addArea(0, 1, draw.result.area);
            deviation = std::hypot(deviation, draw.result.deviation);
        }
        partition.tree.events.deliver(partition.sheet, partition.root, sampled, job);
        total.append({partition.tree.result.analytic, partition.tree.cells});
    }

    Coverage coverage{.atLeast = total.result.atLeast(), .cells = total.cells};
    coverage.errorBound = kNormal95 * deviation;
    coverage.samples = sampling.samples;
    coverage.warnings = std::move(sampling.warnings);
    return coverage;
}

} // namespace

Method aqbfMethod() {
    return {.name = "aqbf",
            .summary = Message::tr("the paper's boundary-focused adaptive quadtree").text(),
            .parameters = {.epsilon = true, .seed = true, .maxSamples = true, .sampleCount = true},
            .circleTolerance = kApproximateCircleTolerance,
            .run = runAqbf};
}

} // namespace quadcover
