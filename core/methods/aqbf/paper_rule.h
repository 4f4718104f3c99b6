#pragma once

#include "core/methods/aqbf/sample_count.h"
#include "core/methods/aqbf/sampler.h"
#include "core/quadtree/traversal.h"

namespace quadcover {

/// The paper's Algorithm 1 (classify) and Algorithm 2 (evaluate) as a TreeRule. docs/algorithm.md
/// gives each departure from the printed text with its reason.
class PaperRule {
public:
    struct Result {
        AreaSums analytic{1};
        /// They are sampled once every count is known, because the cap applies to the total.
        LeafList<SampledLeaf> sampled{};

        void append(Result later) {
            analytic.append(later.analytic);
            sampled.append(std::move(later.sampled));
        }
    };

    PaperRule(const Sheet& sheet, const Options& options);

    /// The square around the region and every circle that reaches its bounds.
    [[nodiscard]] Box root() const;

    [[nodiscard]] Result emptyResult() const { return {}; }
    Classification classify(Cell& cell, Arena& arena) const;
    LeafResult evaluate(const Cell& cell, Result& result, Arena& arena) const;
    [[nodiscard]] bool isWorthForking(const Cell& cell) const;

    [[nodiscard]] SampleCount sampleCount(const Box& cell,
                                          std::span<const DiskIndex> crossing) const;

private:
    [[nodiscard]] CellKind kindOf(const Cell& cell) const;
    [[nodiscard]] bool isSmallEnough(const Cell& cell) const;

    const Sheet& sheet_;
    const Options& options_;
    /// L = diam(P).
    double diameter_;
    /// δ = √ε L.
    double leafSide_;
};

} // namespace quadcover
