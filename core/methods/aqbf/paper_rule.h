#pragma once

#include "core/quadtree/traversal.h"

namespace quadcover {

/// N_sub = max(N_min, ⌈C m κ A / ε²⌉) and its terms. Lengths are in units of the region's diameter,
/// so that the count does not depend on the scene's unit.
struct SampleCount {
    double multiplicity = 0;
    double curvature = 0;
    double area = 0;
    double epsilon = 0;
    /// Before the cap on the total. It can exceed every integer type.
    double wanted = 0;
};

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
