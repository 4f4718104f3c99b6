#pragma once

#include "quadcover/prepared_scene.h"

#include <memory>

namespace quadcover {

// For a scene that changes by one disk at a time:
//
//     CoverageTracker tracker(prepared);
//     tracker.setDisk(7, {{3, 4}, 2});
//     const double area = tracker.coverage().coveredArea();

/// Keeps a scene's exact coverage up to date. An edit costs about as much as the disks and edges
/// that the old and the new disk touch. It takes a whole computation only if it touches most of the
/// scene or empties a level, and for a disk of over about 200 km on the earth. A demand is always
/// worked out whole.
///
/// The areas are those of computeCoverage to 1e-12 on the plane, and within its error on the earth.
/// The same edits give the same bits. It is for one thread at a time.
class CoverageTracker {
public:
    /// `levels` and `threads` are as in Options. Throws OptionError.
    explicit CoverageTracker(const PreparedScene& scene, int levels = 1, int threads = 0);
    CoverageTracker(const CoverageTracker&) = delete;
    CoverageTracker& operator=(const CoverageTracker&) = delete;
    ~CoverageTracker();

    [[nodiscard]] const std::vector<Disk>& disks() const;

    /// Replaces a disk, or adds one if `index` is their number. A radius of zero switches it off.
    /// Throws InputError for an unusable disk or index, and then changes nothing.
    void setDisk(std::size_t index, const Disk& disk);

    /// It counts no cells. Throws as computeCoverage does.
    [[nodiscard]] Coverage coverage(const RunControl& control = {});

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace quadcover
