#pragma once

#include "core/inspection/recorded_run.h"

#include <cstdint>

namespace quadcover {

/// A cell of a run.
struct CellRef {
    std::size_t tree = 0;
    std::uint32_t node = 0;

    friend auto operator<=>(const CellRef&, const CellRef&) = default;
};

/// How much of a recorded run has happened.
struct Playhead {
    enum class Mode : std::uint8_t { Finished, Cells, Levels, Parts };

    Mode mode = Mode::Finished;
    /// By cells: the one in hand, and how many of its two steps (classified; split or settled) are
    /// done.
    CellRef cell{};
    int stepsOfCell = 0;
    /// By levels: how many have been classified.
    int levels = 0;
    /// By the parts of a method without a quadtree: the fraction of the steps that are done.
    double fraction = 1;

    friend bool operator==(const Playhead&, const Playhead&) = default;

    [[nodiscard]] bool isClassified(CellRef other, int depth) const {
        return hasDone(1, other, depth);
    }
    /// By levels, a cell is split when its children are classified.
    [[nodiscard]] bool isSplit(CellRef other, int depth) const {
        return hasDone(2, other, depth + 1);
    }

private:
    [[nodiscard]] bool hasDone(int steps, CellRef other, int depth) const {
        if (mode == Mode::Cells) {
            return other < cell || (other == cell && stepsOfCell >= steps);
        }
        return mode == Mode::Finished || depth < levels;
    }
};

} // namespace quadcover
