#pragma once

#include "core/base/compensated_sum.h"
#include "core/index/box_index.h"
#include "core/index/region_tree.h"
#include "core/surface/sheet.h"

#include <unordered_map>

namespace quadcover {

/// An area of which one part after another is exchanged.
class RunningArea {
public:
    explicit RunningArea(double area) { sum_.add(area); }

    void exchange(double oldPart, double newPart) {
        sum_.add(-oldPart);
        sum_.add(newPart);
        largestPart_ = std::max({largestPart_, oldPart, newPart});
    }

    [[nodiscard]] double value() const { return sum_.value(); }
    /// False once it is so much smaller than a part has been that the part's rounding would show.
    [[nodiscard]] bool keepsItsDigits() const { return value() >= largestPart_ / 16; }

private:
    CompensatedSum sum_;
    double largestPart_ = 0;
};

/// A sheet whose disks change one at a time. A disk changes nothing outside its bounding box, so
/// the exact method runs in there alone, with the disk and without it.
class EditedSheet {
public:
    /// `sheet` outlives it.
    explicit EditedSheet(const Sheet& sheet);

    /// Gives a sensor a disk in the scene's coordinates, and updates the area of each level. False
    /// where the sheet cannot show that disk, or a whole computation is quicker; the sheet and the
    /// levels are then of no more use.
    [[nodiscard]] bool setDisk(std::uint32_t sensor, const Disk& inScene,
                               std::span<RunningArea> levels, Job& job);

private:
    /// Accounts for a disk that comes or goes beside those in the index.
    [[nodiscard]] bool exchange(const Disk& disk, bool comes, std::span<RunningArea> levels,
                                Job& job) const;

    const Sheet& sheet_;
    RegionTree region_;
    /// By sensor, those that reach the sheet.
    std::unordered_map<std::uint32_t, Disk> disks_;
    /// Of the same, by sensor.
    BoxIndex index_;
};

} // namespace quadcover
