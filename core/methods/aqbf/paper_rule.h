#pragma once

#include "core/quadtree/traversal.h"

namespace quadcover {

/// The paper's Algorithm 1 (classify) and Algorithm 2 (settle). docs/algorithm.md gives each
/// departure from the printed text with its reason.
class PaperRule final : public TreeRule {
public:
    PaperRule(const Sheet& sheet, const Options& options);

    /// The square around the region and every circle that reaches its bounds.
    [[nodiscard]] Box root() const;

    Verdict classify(Cell& cell, Arena& arena) const override;
    Settlement settle(const Cell& cell, Tally& tally, Arena& arena) const override;
    [[nodiscard]] bool isHeavy(const Cell& cell) const override;

    /// N_sub, before the cap on the total. It can exceed every integer type.
    [[nodiscard]] double wantedSamples(const DeferredLeaf& leaf) const;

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
