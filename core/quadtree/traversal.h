#pragma once

#include "core/job.h"
#include "core/quadtree/cell.h"
#include "core/quadtree/event_log.h"
#include "core/quadtree/tally.h"

namespace quadcover {

/// What makes a method of the one traversal: when to stop, and what a leaf is worth.
/// Called from several threads at once.
class TreeRule {
public:
    struct Verdict {
        CellKind kind = CellKind::Exterior;
        bool split = false;
    };

    virtual ~TreeRule() = default;

    /// May drop disks from cell.crossing that add nothing in the cell.
    [[nodiscard]] virtual Verdict classify(Cell& cell, Arena& arena) const = 0;
    /// Adds an interior or a boundary leaf to the tally. A sampled leaf is deferred there instead.
    virtual Settlement settle(const Cell& cell, Tally& tally, Arena& arena) const = 0;
    /// Whether the work under a split cell repays a task for each child. It must not depend on the
    /// number of threads, because it fixes the order of the additions.
    [[nodiscard]] virtual bool isHeavy(const Cell& cell) const = 0;
};

struct Subtree {
    Tally tally;
    /// Empty unless the job is observed.
    EventLog events{};
};

/// Builds the quadtree of `sheet` under `root`, and advances the job by `share` as it goes.
[[nodiscard]] Subtree traverse(const Sheet& sheet, const Box& root, const TreeRule& rule,
                               int levels, Job& job, double share);

/// Builds the tree of each sheet around its region, reports its events and adds all of them up.
[[nodiscard]] Coverage
traverseAll(std::span<const Sheet> sheets, int levels, Job& job,
            const std::function<std::unique_ptr<TreeRule>(const Sheet&)>& ruleFor);

/// TreeRule::isHeavy for a rule that follows every curve down to leaves of one size.
[[nodiscard]] bool isHeavyDownTo(double leafSide, const Cell& cell);

} // namespace quadcover
