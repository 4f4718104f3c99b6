#pragma once

#include "core/base/random.h"
#include "core/demand/point_tree.h"
#include "core/planning/placement/layout_search.h"
#include "core/planning/selection/set_system.h"

namespace quadcover {

/// Which of `points` each of `disks` holds. Throws InputError if that is too much to keep.
[[nodiscard]] SetSystem setsOver(const PointTree& points, std::span<const Disk> disks, Job& job);

/// The points of a scene's demand that its sensors leave uncovered.
[[nodiscard]] PointTree uncoveredPoints(const FlatScene& scene);

/// Covers points, which give no gradient. Some best layout has each disk centred on a point or with
/// two points on its circle (Church, 1984). So each round draws such sites, many near the layout
/// and some anywhere, and anneals the choice among them.
class PointSearch final : public LayoutSearch {
public:
    PointSearch(SearchSetting& setting, PointTree points)
        : setting_(setting), points_(std::move(points)), random_(setting.seed) {}

    [[nodiscard]] double fractionUnder(const Sites& sites) override;
    [[nodiscard]] Sites grown(Sites sites, std::size_t count, double radius) override;
    [[nodiscard]] Sites trimmed(const Sites& sites, std::size_t count, double goal) override;
    void begin(Sites sites, bool looksElsewhere) override;
    void setRadius(double radius) override;
    double run(const Plan& plan) override;
    [[nodiscard]] const ScoredLayout& best() const override { return best_; }

private:
    /// What `others` leave of the points, with those merged that are very close beside `radius`.
    [[nodiscard]] PointTree pointsFor(double radius, const Sites& others) const;
    /// The disks of `start`, and then more of `radius`.
    [[nodiscard]] std::vector<Disk> drawSites(const PointTree& points, const Sites& start,
                                              double radius, double work);
    [[nodiscard]] Sites improved(const Sites& own, const Sites& others, double work);

    SearchSetting& setting_;
    PointTree points_;
    Random random_;
    ScoredLayout best_;
    /// Of making the sets, since a run last reported it.
    double setUpWork_ = 0;
};

} // namespace quadcover
