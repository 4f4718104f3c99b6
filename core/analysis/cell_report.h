#pragma once

#include "core/geometry/outline.h"
#include "core/job.h"
#include "core/methods/aqbf/paper_rule.h"
#include "core/methods/aqbf/sample_kernel.h"
#include "core/quadtree/cell_tree.h"

#include <optional>

namespace quadcover {

/// All that can be said of one cell of a recorded tree. Shapes are in the sheet's coordinates.
struct CellReport {
    CellTree::Place place;
    CellKind kind = CellKind::Exterior;
    bool isLeaf = false;
    /// For a split cell, the area and the samples of all the leaves under it.
    Settlement settlement{};
    double exactArea = 0;
    /// The area of the region inside the cell, and of the whole square.
    double regionArea = 0;
    double squareArea = 0;
    /// Sensors by their numbers in the scene, from 0.
    std::vector<std::uint32_t> containing{};
    std::vector<std::uint32_t> crossing{};
    /// The distinct circles of `crossing`.
    std::vector<Disk> circles{};
    bool meetsCoast = false;
    std::vector<Ring> region{};
    SampleCount sampleCount{};
    /// For a leaf settled by Green's theorem.
    Outline outline{};
    /// For a sampled leaf: some of its points.
    std::vector<Sample> samples{};
};

/// `tree` is the one that a run with `options` built on `sheet`.
[[nodiscard]] CellReport reportOnCell(const Sheet& sheet, const CellTree& tree, std::uint32_t index,
                                      const Options& options, Job& job);

/// Some of the points of each sampled leaf in `window` whose side is at least `leastSide`. A leaf
/// gives up to `density` points per square unit of the sheet.
[[nodiscard]] std::vector<Sample> samplesInWindow(const Sheet& sheet, const CellTree& tree,
                                                  const Box& window, double leastSide,
                                                  double density, std::uint64_t seed);

} // namespace quadcover
