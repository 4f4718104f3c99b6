#pragma once

#include "core/coverage.h"
#include "core/geometry/compensated_sum.h"
#include "core/quadtree/cell.h"
#include "core/quadtree/events.h"

#include <vector>

namespace quadcover {

/// A leaf kept beyond the traversal, with its own copy of what the cell only borrowed.
struct DeferredLeaf {
    explicit DeferredLeaf(const Cell& cell);

    Box box;
    int winding;
    bool isHeld;
    std::vector<Ring> rings;
    std::vector<DiskIndex> crossing;
};

/// Ground on which `first` outranks all other disks, or on which `second` also covers behind it.
struct Claim {
    DiskIndex first = kNoDisk;
    DiskIndex second = kNoDisk;
    double area = 0;
};

/// What the leaves of a subtree add up to.
class Tally {
public:
    explicit Tally(int levels) : levels_(static_cast<std::size_t>(levels)) {}

    /// Adds `area` to the levels above `from` up to `to`; levels past the last one are dropped.
    void addArea(int from, int to, double area) {
        const std::size_t end = std::min(static_cast<std::size_t>(to), levels_.size());
        if (from == 0 && end > 0) {
            levels_[end - 1].thisAndBelow.add(area);
            return;
        }
        for (auto level = static_cast<std::size_t>(from); level < end; ++level) {
            levels_[level].thisAlone.add(area);
        }
    }

    void countLeaf(CellKind kind) { ++countOf(cells_, kind); }
    void defer(const Cell& cell) { deferred_.emplace_back(cell); }
    void claim(const Claim& claim) { claims_.push_back(claim); }
    /// Appends a subtree that comes later in the traversal.
    void append(Tally later);

    [[nodiscard]] std::span<const DeferredLeaf> deferred() const { return deferred_; }
    [[nodiscard]] std::span<const Claim> claims() const { return claims_; }
    /// The levels and the cell counts.
    [[nodiscard]] Coverage coverage() const;

private:
    struct Level {
        CompensatedSum thisAlone;
        /// Spares a deep cell a loop over every level under it.
        CompensatedSum thisAndBelow;
    };

    std::vector<Level> levels_;
    CellCounts cells_;
    std::vector<DeferredLeaf> deferred_;
    std::vector<Claim> claims_;
};

} // namespace quadcover
