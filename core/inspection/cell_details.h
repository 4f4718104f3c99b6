#pragma once

#include "core/inspection/recorded_run.h"
#include "core/methods/aqbf/sample_count.h"

#include <optional>

namespace quadcover {

/// One disk's term of an exact leaf.
struct PowerCellPart {
    Disk disk;
    /// The part of the leaf where this disk has the least power.
    Ring cell;
    /// Of the region in both.
    double area = 0;
};

/// All that can be said of one cell of a recorded tree. Shapes are in the sheet's coordinates.
struct CellDetails {
    CellTree::Place place;
    CellKind kind = CellKind::Exterior;
    bool isLeaf = false;
    /// For a split cell, the area and the samples of all the leaves under it.
    LeafResult result{};
    double exactArea = 0;
    /// The area of the region inside the cell, and of the whole square.
    double regionArea = 0;
    double squareArea = 0;
    /// Sensors by their numbers in the scene, from 0.
    std::vector<std::uint32_t> containing{};
    std::vector<std::uint32_t> crossing{};
    /// The distinct circles of `crossing`.
    std::vector<Disk> circles{};
    bool meetsRegionBoundary = false;
    std::vector<Ring> region{};
    SampleCount sampleCount{};
    /// For a leaf evaluated by Green's theorem.
    std::vector<Arc> greenPath{};
    /// For a leaf that power cells share out.
    std::vector<PowerCellPart> powerCells{};
    /// For a sampled leaf: some of its points.
    std::vector<Sample> samples{};
};

/// Node `index` of the tree on the sheet at position `sheetIndex`. Throws Cancelled.
[[nodiscard]] CellDetails inspectCell(const RecordedRun& run, std::size_t sheetIndex,
                                      std::uint32_t index, const RunControl& control = {});

/// Some of the points of each sampled leaf in `window` whose side is at least `leastSide`. A leaf
/// gives up to `density` points per square unit of the sheet.
[[nodiscard]] std::vector<Sample> samplesInWindow(const Sheet& sheet, const CellTree& tree,
                                                  const Box& window, double leastSide,
                                                  double density, std::uint64_t seed);

} // namespace quadcover
