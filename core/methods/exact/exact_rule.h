#pragma once

#include "core/quadtree/traversal.h"

namespace quadcover {

/// The quadtree stopped where a cell is simple, not where it is small, with closed-form leaves.
class ExactRule : public TreeRule {
public:
    /// `sheet` outlives the rule.
    ExactRule(const Sheet& sheet, int levels);

    Verdict classify(Cell& cell, Arena& arena) const override;
    Settlement settle(const Cell& cell, Tally& tally, Arena& arena) const override;
    [[nodiscard]] bool isHeavy(const Cell& cell) const override;

protected:
    [[nodiscard]] const Sheet& sheet() const { return sheet_; }
    /// Whether no circle changes any level in the cell.
    [[nodiscard]] bool isUniform(const Cell& cell) const {
        return cell.cover >= levels_ || cell.crossing.empty();
    }
    /// Whether a leaf is a speck where many circles meet, to be judged by its centre.
    [[nodiscard]] bool isSpeck(const Cell& cell) const;

private:
    struct RadiusRange {
        double least = Box::kInfinity;
        double most = 0;
    };

    bool needsSplit(Cell& cell, Arena& arena) const;
    [[nodiscard]] RadiusRange radiiOf(const Cell& cell) const;
    [[nodiscard]] bool isNegligible(const Cell& cell, const RadiusRange& radii) const;
    [[nodiscard]] int coverAtCentre(const Cell& cell) const;
    double addUniform(const Cell& cell, int cover, Tally& tally) const;

    const Sheet& sheet_;
    int levels_;
    /// Whether the whole sheet takes long enough to repay waking other threads.
    bool isLarge_;
};

} // namespace quadcover
