#pragma once

#include "core/quadtree/cell.h"

#include <cstdint>

namespace quadcover {

// The first level of a leaf with many small disks, with vector instructions.
//
// A disk's power cell in the leaf is the disk cut by half-planes: its radical lines and the leaf's
// sides. Let line j lie at the signed distance dⱼ from the centre, and let its chord, less what the
// other lines cut off, have the length lⱼ and subtend the signed angle θⱼ there. Then
//
//     area = ½ Σ dⱼ lⱼ + ½ r² (2π w - Σ θⱼ),
//
// where w is 1 if the centre is in every half-plane, and else 0. That needs no polygon and no
// branch, and each line takes one lane. forEachPowerCellArea is the plain form of the same.

/// One bit for each disk of Cell::crossing.
using CrossingSet = std::uint64_t;
constexpr std::size_t kMostChordDisks = 64;

/// A disk whose power cell is still to be measured, by PowerCellClipper.
struct UnmeasuredCell {
    DiskIndex disk = 0;
    /// No others bound it.
    CrossingSet neighbours = 0;
};

struct ChordAreas {
    /// Plain area, of the region in the power cells that were measured.
    double area = 0;
    /// The disks that the region's boundary passes, and those for which the formula would lose
    /// digits: two lines nearly coincide, or meet near the centre.
    std::span<const UnmeasuredCell> unmeasured;
};

/// For a cell with up to kMostChordDisks disks, none much larger than itself. Unless `isPlainArea`,
/// it measures nothing and only finds the neighbours. Every instruction set gives the same bits.
[[nodiscard]] ChordAreas chordAreas(const Cell& cell, const DiskSet& disks, bool isPlainArea,
                                    Arena& arena);

} // namespace quadcover
