#pragma once

#include "core/base/check.h"
#include "core/base/job.h"
#include "core/quadtree/area_sums.h"
#include "core/quadtree/cell.h"
#include "core/quadtree/event_log.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <iterator>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace quadcover {

struct Classification {
    CellKind kind = CellKind::Exterior;
    bool split = false;
};

/// What makes a method of the one traversal. Its functions are called from several threads at once.
template <class Rule>
concept TreeRule =
    requires(const Rule& rule, Cell& cell, Arena& arena, typename Rule::Result& result) {
        // May prune cell.crossing of disks that change nothing in the cell.
        { rule.classify(cell, arena) } -> std::same_as<Classification>;
        // Adds an interior or a boundary leaf to the result of its subtree.
        { rule.evaluate(cell, result, arena) } -> std::same_as<LeafResult>;
        // Whether the work under a split cell repays a task for each child. It fixes the order of
        // the additions, so it must not depend on the number of threads.
        { rule.isWorthForking(cell) } -> std::same_as<bool>;
        result.append(rule.emptyResult());
    };

/// The Result of a rule that lists something for each leaf, in the order of the traversal.
template <class Item>
struct LeafList : std::vector<Item> {
    void append(LeafList later) {
        if (this->empty()) {
            this->swap(later);
        } else {
            std::ranges::move(later, std::back_inserter(*this));
        }
    }
};

template <class Result>
struct Subtree {
    Result result;
    CellCounts cells{};
    /// Empty unless the job is observed.
    EventLog events{};

    void append(Subtree later) {
        result.append(std::move(later.result));
        cells.interior += later.cells.interior;
        cells.exterior += later.cells.exterior;
        cells.boundary += later.cells.boundary;
        events.append(std::move(later.events));
    }
};

namespace detail {

/// Builds one subtree depth first on one thread, or hands the children of its root to four more.
template <TreeRule Rule>
class SubtreeBuilder {
public:
    using Built = Subtree<typename Rule::Result>;

    /// `progress` is that of the whole tree.
    SubtreeBuilder(const DiskSet& disks, const Rule& rule, Job& job, double progress)
        : disks_(disks), rule_(rule), job_(job), progress_(progress), subtree_{rule.emptyResult()} {
    }

    [[nodiscard]] Built build(Cell& root) && {
        const bool isSplit = visit(root);
        if (isSplit && rule_.isWorthForking(root)) {
            fork(root);
        } else {
            if (isSplit) {
                descend(root);
            }
            job_.advance(std::ldexp(progress_, -2 * root.depth));
        }
        return std::move(subtree_);
    }

private:
    /// Classifies a cell, and evaluates it if it is a leaf. Returns whether it is to be split.
    bool visit(Cell& cell) {
        const bool isObserved = job_.isObserved();
        if (isObserved) {
            subtree_.events.open(cell, disks_);
            job_.countHeldCell(job_.observer()->cellLimit());
        }
        const Arena::Scope scope(arena_);
        const Classification classification = rule_.classify(cell, arena_);
        if (classification.split) {
            if (isObserved) {
                subtree_.events.closeAsSplit(classification.kind);
            }
            return true;
        }
        ++countOf(subtree_.cells, classification.kind);
        const LeafResult result = classification.kind == CellKind::Exterior
                                      ? LeafResult{}
                                      : rule_.evaluate(cell, subtree_.result, arena_);
        if (isObserved) {
            subtree_.events.closeAsLeaf(classification.kind, result);
        }
        return false;
    }

    void descend(const Cell& parent) {
        job_.checkpoint();
        const Arena::Scope scope(arena_);
        for (Cell& child : split(parent, disks_, arena_)) {
            if (visit(child)) {
                descend(child);
            }
        }
    }

    void fork(const Cell& parent) {
        job_.checkpoint();
        const Arena::Scope scope(arena_);
        std::array<Cell, 4> children = split(parent, disks_, arena_);
        std::array<std::optional<Built>, 4> parts;
        job_.forEach(children.size(), [&](std::size_t q) {
            parts[q] = SubtreeBuilder(disks_, rule_, job_, progress_).build(children[q]);
        });
        for (std::optional<Built>& part : parts) {
            if (part) {
                subtree_.append(std::move(*part));
            }
        }
    }

    const DiskSet& disks_;
    const Rule& rule_;
    Job& job_;
    double progress_;
    Arena arena_;
    Built subtree_;
};

} // namespace detail

/// Builds the quadtree under `root`, in which lies `region`, and advances the job by `progress` as
/// it goes.
template <TreeRule Rule>
[[nodiscard]] Subtree<typename Rule::Result>
traversePart(const Box& root, const ClippedRegion& region, const DiskSet& disks, const Rule& rule,
             Job& job, double progress) {
    Arena arena;
    Cell cell = rootCell(root, region, disks, arena);
    return detail::SubtreeBuilder<Rule>(disks, rule, job, progress).build(cell);
}

/// The same for all of a sheet.
template <TreeRule Rule>
[[nodiscard]] Subtree<typename Rule::Result> traverse(const Sheet& sheet, const Box& root,
                                                      const Rule& rule, Job& job, double progress) {
    QUADCOVER_CHECK(root.contains(sheet.rings.bounds().min) &&
                    root.contains(sheet.rings.bounds().max));
    Arena arena;
    return traversePart(root, clipToBox(sheet.rings.views(), root, arena), sheet.disks, rule, job,
                        progress);
}

/// Builds the tree of each sheet with the rule that ruleFor(sheet) gives, reports its events, and
/// adds up the areas.
template <class RuleFor>
[[nodiscard]] Coverage traverseAll(std::span<const Sheet> sheets, int levels, Job& job,
                                   const RuleFor& ruleFor) {
    Subtree<AreaSums> total{AreaSums(levels)};
    for (const Sheet& sheet : sheets) {
        const Box root = sheet.rings.bounds().enclosingSquare();
        Subtree<AreaSums> tree =
            traverse(sheet, root, ruleFor(sheet), job, 1 / static_cast<double>(sheets.size()));
        tree.events.deliver(sheet, root, {}, job);
        total.append(std::move(tree));
    }
    return {.atLeast = total.result.atLeast(), .cells = total.cells};
}

/// isWorthForking for a rule that follows every curve down to leaves of one size.
[[nodiscard]] inline bool isWorthForkingDownTo(double leafSide, const Cell& cell) {
    const double leavesAcross = cell.box.longerSide() / leafSide;
    const auto curves = static_cast<double>(cell.crossing.size() + cell.region.rings.size());
    return leavesAcross * curves + static_cast<double>(cell.region.vertexCount()) / 4 > 2048;
}

} // namespace quadcover
