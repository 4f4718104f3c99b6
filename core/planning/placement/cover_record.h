#pragma once

#include "core/planning/placement/layout_search.h"
#include "core/planning/placement/minimax.h"

namespace quadcover {

/// The best answer so far to a question of `cover`, and the effort that is left to better it. It
/// takes only what the exact method confirms. A search never learns how much effort there is, but
/// only whether to go on, so more of it never ends with a worse answer.
class CoverRecord {
public:
    /// The setting and the options outlive it. It has that `share` of their effort.
    CoverRecord(SearchSetting& setting, const PlacementOptions& options, double target,
                double share = 1);

    /// Without sites until one has been taken.
    [[nodiscard]] const Covering& best() const { return best_; }

    /// Takes sites that are fewer than the best, and returns whether it did.
    bool offerCount(Sites sites);
    /// Takes sites whose radius is less than the best's. It gives way a little to the exact method.
    bool offerRadius(const Covering& covering);

    /// Even a step that did next to nothing counts, so that every loop ends.
    void spend(double effort);
    [[nodiscard]] bool goesOn() const {
        return spent_ < effort_ && best_.radius > 2 * leastRadius_ &&
               !setting_.stop.stop_requested();
    }

private:
    bool takeIfReaching(Sites sites, double radius);

    SearchSetting& setting_;
    const PlacementOptions& options_;
    double target_;
    double leastRadius_;
    double effort_;
    double spent_;
    Covering best_;
};

} // namespace quadcover
