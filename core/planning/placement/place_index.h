#pragma once

#include "core/demand/point_tree.h"

#include <span>
#include <vector>

namespace quadcover {

/// Places, known by their positions in a list, for searches around a point.
class PlaceIndex {
public:
    PlaceIndex(Surface surface, std::vector<Point> places);

    [[nodiscard]] const std::vector<Point>& places() const { return places_; }
    /// As `lifted` gives it.
    [[nodiscard]] Vector3 liftedAt(std::size_t position) const { return lifted_[position]; }

    /// Calls visit(position) for each place in the disk.
    template <class Visit>
    void forEachIn(const Disk& disk, const Visit& visit) const {
        for (const auto [first, end] : tree_.rangesIn(disk)) {
            for (std::uint32_t i = first; i < end; ++i) {
                visit(static_cast<std::uint32_t>(tree_.points()[i].value));
            }
        }
    }

    /// The positions of the `count` nearest, the nearest first. The search starts within `guess`,
    /// which is above zero.
    [[nodiscard]] std::vector<std::uint32_t> nearest(Point place, std::size_t count,
                                                     double guess) const;

private:
    std::vector<Point> places_;
    std::vector<Vector3> lifted_;
    /// The value of each point is its position.
    PointTree tree_;
};

/// Those that lie no nearer than `apart` to an earlier one that is kept.
[[nodiscard]] std::vector<Point> spacedOut(std::vector<Point> places, double apart,
                                           Surface surface);

} // namespace quadcover
