#include "core/quadtree/traversal.h"

#include <cmath>

namespace quadcover {
namespace {

/// What every task of one traversal shares.
struct Plan {
    const Sheet& sheet;
    const TreeRule& rule;
    int levels;
    Job& job;
    double share;
};

/// Builds one subtree on one thread, or hands the children of its top cell to four more.
class Walk {
public:
    explicit Walk(const Plan& plan) : plan_(plan), subtree_{Tally(plan.levels)} {}

    void run(Cell& top) {
        if (!examine(top)) {
            reportDone(top);
        } else if (plan_.rule.isHeavy(top)) {
            fork(top);
        } else {
            descend(top);
            reportDone(top);
        }
    }

    [[nodiscard]] Subtree take() { return std::move(subtree_); }

private:
    /// Classifies a cell and settles it if it is a leaf. Returns whether it is to be split.
    bool examine(Cell& cell) {
        const bool isObserved = plan_.job.isObserved();
        if (isObserved) {
            subtree_.events.open(cell, plan_.sheet.disks);
            plan_.job.countHeldCells(1);
        }
        const Arena::Scope scope(arena_);
        const TreeRule::Verdict verdict = plan_.rule.classify(cell, arena_);
        if (verdict.split) {
            if (isObserved) {
                subtree_.events.closeAsSplit(verdict.kind);
            }
            return true;
        }
        subtree_.tally.countLeaf(verdict.kind);
        const Settlement settlement = verdict.kind == CellKind::Exterior
                                          ? Settlement{}
                                          : plan_.rule.settle(cell, subtree_.tally, arena_);
        if (isObserved) {
            subtree_.events.closeAsLeaf(verdict.kind, settlement);
        }
        return false;
    }

    void descend(const Cell& parent) {
        plan_.job.checkpoint();
        const Arena::Scope scope(arena_);
        for (Cell& child : split(parent, plan_.sheet.disks, arena_)) {
            if (examine(child)) {
                descend(child);
            }
        }
    }

    void fork(const Cell& parent) {
        plan_.job.checkpoint();
        const Arena::Scope scope(arena_);
        std::array<Cell, 4> children = split(parent, plan_.sheet.disks, arena_);
        std::array<std::optional<Subtree>, 4> parts;
        plan_.job.forEach(children.size(), [&](std::size_t q) {
            Walk walk(plan_);
            walk.run(children[q]);
            parts[q] = walk.take();
        });
        for (std::optional<Subtree>& part : parts) {
            if (part) {
                subtree_.tally.append(std::move(part->tally));
                subtree_.events.append(std::move(part->events));
            }
        }
    }

    void reportDone(const Cell& cell) const {
        plan_.job.advance(std::ldexp(plan_.share, -2 * cell.depth));
    }

    const Plan& plan_;
    Arena arena_;
    Subtree subtree_;
};

} // namespace

Subtree traverse(const Sheet& sheet, const Box& root, const TreeRule& rule, int levels, Job& job,
                 double share) {
    Arena arena;
    Cell top = rootCell(sheet, root, arena);
    const Plan plan{sheet, rule, levels, job, share};
    Walk walk(plan);
    walk.run(top);
    return walk.take();
}

Coverage traverseAll(std::span<const Sheet> sheets, int levels, Job& job,
                     const std::function<std::unique_ptr<TreeRule>(const Sheet&)>& ruleFor) {
    Tally total(levels);
    for (const Sheet& sheet : sheets) {
        const Box root = sheet.rings.bounds().enclosingSquare();
        Subtree tree = traverse(sheet, root, *ruleFor(sheet), levels, job,
                                1 / static_cast<double>(sheets.size()));
        tree.events.deliver(sheet, root, {}, job);
        total.append(std::move(tree.tally));
    }
    return total.coverage();
}

bool isHeavyDownTo(double leafSide, const Cell& cell) {
    const double leavesAcross = cell.box.longerSide() / leafSide;
    const auto curves = static_cast<double>(cell.crossing.size() + cell.piece.rings.size());
    return leavesAcross * curves + static_cast<double>(cell.piece.vertexCount()) / 4 > 2048;
}

} // namespace quadcover
