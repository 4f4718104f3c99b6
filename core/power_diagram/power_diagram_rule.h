#pragma once

#include "core/quadtree/traversal.h"

namespace quadcover {

/// Splits a cell until the first K ranks of the power diagram are simple in it, whatever its size.
/// A TreeRule derives from this and says what a leaf is worth: an area, or a piece of boundary.
class PowerDiagramRule {
public:
    /// `sheet` outlives the rule. `levels` is K.
    PowerDiagramRule(const Sheet& sheet, int levels);

    Classification classify(Cell& cell, Arena& arena) const;
    [[nodiscard]] bool isWorthForking(const Cell& cell) const;

protected:
    [[nodiscard]] const Sheet& sheet() const { return sheet_; }
    [[nodiscard]] int levels() const { return levels_; }

    /// Whether the multiplicity, counted up to K, is the same all over the cell.
    [[nodiscard]] bool isUniform(const Cell& cell) const {
        return cell.multiplicity >= levels_ || cell.crossing.empty();
    }

    /// Whether a leaf lies on a vertex where too many circles meet for splitting to part them. Its
    /// area is then negligible.
    [[nodiscard]] bool isOnCrowdedVertex(const Cell& cell) const;

private:
    struct RadiusRange {
        double least = Box::kInfinity;
        double most = 0;
    };

    bool needsSplit(Cell& cell, Arena& arena) const;
    [[nodiscard]] RadiusRange radiiOf(const Cell& cell) const;
    [[nodiscard]] bool isNegligible(const Cell& cell, const RadiusRange& radii) const;

    const Sheet& sheet_;
    int levels_;
    /// Whether the whole sheet takes long enough to repay waking other threads.
    bool isLarge_;
};

} // namespace quadcover
