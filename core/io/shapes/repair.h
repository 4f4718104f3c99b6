#pragma once

#include "core/geometry/box.h"
#include "quadcover/coverage.h"
#include "quadcover/scene.h"

#include <span>
#include <string>

namespace quadcover {

struct RepairedRegion {
    Region region;
    /// How many polygons were invalid in themselves. Overlapping one another is no fault.
    std::size_t faultCount = 0;
    Point firstFault{};
    std::string firstReason{};
    /// Where the rings of those polygons cross.
    std::vector<Point> crossings{};
};

/// Makes a region fit for the methods out of any polygons with finite coordinates. It keeps all
/// that an outline encloses, whichever way and however often it winds, less what that outline's
/// holes enclose. A hole wholly outside its outline is taken for a part. Overlaps count once. With
/// windows, only what lies in them is kept.
[[nodiscard]] RepairedRegion repairRegion(Region polygons, std::span<const Box> windows = {},
                                          const RunControl& control = {});

/// The part of a region on the earth that lies in `window`, with its longitudes brought within
/// ±180°. A part that is given at two turns of longitude counts once.
[[nodiscard]] Region foldedOntoOneTurn(const Region& region, const Box& window);

/// Whether a ring that is not empty encloses some area, and neither crosses nor touches itself.
[[nodiscard]] bool isSimpleRing(const Ring& ring);

/// Whether what two rings enclose has any area in common.
[[nodiscard]] bool ringsOverlap(const Ring& a, const Ring& b);

/// Gives each hole to the outlines that it meets, but for those that lie inside it as islands. No
/// ring may be empty. Returns how many holes meet none.
std::size_t cutHoles(Region& outlines, const std::vector<Ring>& holes);

/// Folds a repaired region on the earth only if it is wider than one turn.
[[nodiscard]] Region withinOneTurn(Region region, Surface surface);

} // namespace quadcover
